/** What is left for a person to do, since `init` edits none of their files. */
import { counted, type Bundler, type Survey } from '@loquo/compiler';

export interface Step {
  text: string;
  code?: string[];
}

const GENERATED = 'generated';

const WEBPACK = "import loquo from 'loquo/webpack';";
const PLUGIN_LINES: Record<Bundler['name'], string[]> = {
  Vite: ["import loquo from 'loquo/vite';", 'plugins: [loquo(), /* the others */]'],
  Next: ["import { withLoquo } from 'loquo/next/config';", 'export default withLoquo(nextConfig);'],
  Rsbuild: [WEBPACK, 'tools: { rspack: { plugins: [loquo()] } }'],
  Rspack: [WEBPACK, 'plugins: [loquo()]'],
  webpack: [WEBPACK, 'plugins: [loquo()]'],
};

function buildSteps({ tools: { bundler }, settings }: Survey): Step[] {
  if (!bundler) {
    const out = settings.src === 'src' ? `src/${GENERATED}` : GENERATED;
    const text = 'Compile the catalogs before a build, and with --watch beside your dev server:';
    return [{ text, code: [`npx loquo compile --out ${out}`] }];
  }
  return [{ text: `Add the plugin to ${bundler.configFile}:`, code: PLUGIN_LINES[bundler.name] }];
}

/** An upgrade can break a build by itself, which is easier to mend before loquo is in it. */
function upgradeSteps({ tools, settings }: Survey): Step[] {
  const { outdated, bundler } = tools;
  const needsPlugin = settings.replace || !tools.replaceable;
  return outdated.flatMap(({ name, version, oldest }) => {
    const upgrade = `Upgrade ${name} from ${version} to ${oldest} or later`;
    if (name !== bundler?.name) return { text: `${upgrade}.` };
    return needsPlugin
      ? { text: `${upgrade}, with its plugins, and see that the app still builds.` }
      : [];
  });
}

/** loquo can guess the first language only where it, or i18next's detector, has saved the choice. */
function startLocaleSteps({ tools: { bundler, has }, settings }: Survey): Step[] {
  if (bundler?.name !== 'Vite' || has('i18next-browser-languagedetector')) return [];
  // Such an app loads its own catalogs.
  if (settings.replace?.includes('react-intl') && !settings.split) return [];
  const text =
    "A page requests its first text in the browser's language. If your app saves a visitor's choice, say where, to spare them a second download:";
  return [{ text, code: ["loquo({ startLocale: () => localStorage.getItem('your key') })"] }];
}

function providerSteps({ tools: { bundler, has } }: Survey): Step[] {
  if (bundler?.name === 'Next') {
    const code = [
      "// proxy.ts\nexport { proxy } from 'loquo/next/proxy';",
      "// app/[locale]/layout.tsx\nimport { I18nProvider } from 'loquo/next';",
      '<body><I18nProvider>{children}</I18nProvider></body>',
    ];
    return [{ text: 'Put your routes under app/[locale], with a proxy and the provider:', code }];
  }
  const code = [
    `import { I18nProvider, useT } from 'loquo/${has('preact') && !has('react') ? 'preact' : 'react'}';`,
    `import { createI18n } from '${bundler ? 'virtual:loquo' : `./${GENERATED}/index.js`}';`,
    '',
    'const i18n = createI18n();',
    '<I18nProvider i18n={i18n}><App /></I18nProvider>',
    '',
    'const t = useT(); // in a component',
  ];
  return [{ text: 'Wrap your app in the provider:', code }];
}

/** Without a plugin or without catalog files, the stand-ins take the original's place by an alias. */
function aliasStep(library: string): Step {
  const names = library === 'react-i18next' ? ['i18next', library] : [library];
  return {
    text: `Give your bundler these aliases. The app goes on loading its messages as it does now:`,
    code: names.map((name) => `'${name}': 'loquo/${name}',`),
  };
}

function keepStep(library: string): Step {
  const guide = library === 'react-i18next' ? 'i18next' : library;
  return {
    text: `Leave your components as they are, and keep ${library} installed for its types. What differs, also from older versions, is in node_modules/loquo/docs/${guide}.md.`,
  };
}

export function stepsOf(survey: Survey): Step[] {
  const { tools, settings, catalogs } = survey;
  const install = [
    ...upgradeSteps(survey),
    ...(tools.has('loquo') ? [] : [{ text: 'Add loquo to the dependencies of package.json.' }]),
  ];
  if (tools.replaceable && !settings.replace) return [...install, aliasStep(tools.replaceable)];
  const broken = catalogs?.broken
    ? `A build stops at a broken message, and the catalogs have ${counted(catalogs.broken, 'such error')}. Mend what this lists, or give the plugin failOnError: false:`
    : 'Check the catalogs against each other and against the code:';
  return [
    ...install,
    ...buildSteps(survey),
    ...(settings.replace
      ? [...startLocaleSteps(survey), keepStep(settings.replace[0]!)]
      : providerSteps(survey)),
    ...(tools.otherLibrary
      ? [
          {
            text: `Change the calls of ${tools.otherLibrary} to loquo's, which does not stand in for it.`,
          },
        ]
      : []),
    { text: broken, code: ['npx loquo check'] },
  ];
}
