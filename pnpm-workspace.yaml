packages:
  - packages/*
  - apps/*
  - test
  - test/frameworks
  - test/react18
  - test/preact10

# Nothing here needs an install script: every binary arrives as a package.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - esbuild
  - sharp
