packages:
  - packages/*
  - apps/*
  - test
  - test/frameworks
  - test/react18
  - test/preact10
  - test/oldest

# Else every install would bring Next, the package's optional peer.
autoInstallPeers: false
# Once the Next example is installed, `dist` finds Next as it does in a user's app.
publicHoistPattern:
  - next

# Nothing here needs an install script: every binary arrives as a package.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - esbuild
  - sharp
