import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  CONFIG_NAME,
  counted,
  printable,
  surveyProject,
  writeFiles,
  type Survey,
} from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand } from '../../frame/command.ts';
import { formatFinding } from '../../frame/findings.ts';
import type { Terminal } from '../../frame/terminal.ts';
import { stepsOf } from './steps.ts';

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function printFound(
  { tools, settings, catalogs, passedOver }: Survey,
  { print, paint }: Terminal,
): void {
  const { bundler, replaceable, otherLibrary } = tools;
  const { locales, format, defaultLocale, defaultNamespace } = settings;
  const sizes = catalogs && [
    counted(catalogs.locales, 'locale'),
    counted(catalogs.keys, 'key'),
    format,
  ];
  const rows = {
    Bundler: bundler
      ? `${bundler.name} ${bundler.major ?? ''}`.trim()
      : 'none that loquo has a plugin for',
    Library: replaceable ?? otherLibrary ?? 'none',
    Catalogs: sizes ? `${String(locales)} (${sizes.filter(Boolean).join(', ')})` : 'none found',
    'Passed over': passedOver.join(', '),
    'Default locale': defaultLocale,
    'Default namespace': defaultNamespace,
  };
  for (const [name, text] of Object.entries(rows))
    if (text) print(`${paint('dim', name.padEnd(18))} ${printable(text)}`);
}

/** The config, and in a project without translations a first catalog. */
function filesOf({ tools, settings, catalogs }: Survey): [path: string, text: string][] {
  const config: [string, string] = [CONFIG_NAME, asJson(settings)];
  if (catalogs) return [config];
  // Its messages are somewhere, and a config that names other catalogs would mislead.
  if (tools.replaceable || tools.otherLibrary) return [];
  const catalog = join(String(settings.locales), `${settings.defaultLocale}.json`);
  return [config, [catalog, asJson({ hello: 'Hello {name}' })]];
}

export default defineCommand({
  arguments: '[locales...]',
  details:
    'It finds the bundler, the i18n library and the catalogs, writes loquo.config.json, and says what\nis left to do. It changes no file that exists.',
  options: {
    'default-locale': {
      ...CATALOG_OPTIONS['default-locale'],
      description: 'The language of the source texts (default: detected)',
    },
    format: CATALOG_OPTIONS.format,
  },
  examples: [
    ['loquo init', 'Set up a new project, or one that uses react-i18next or react-intl'],
    ['loquo init src/lang', 'The same, where it does not find the catalogs'],
  ],
  async run({ positionals, config, terminal }) {
    const { print, paint, progress } = terminal;
    const locales = positionals.length ? positionals : config.locales;
    const survey = await surveyProject({ ...config, locales }, progress);
    printFound(survey, terminal);
    print();

    const files = filesOf(survey);
    const written = await writeFiles(files.filter(([path]) => !existsSync(path)));
    for (const path of written) print(`Wrote ${path}.`);
    if (config.file) {
      print(`${relative('.', config.file)} stays as it is. A new one would hold:`);
      print(asJson(survey.settings).trimEnd());
    } else if (!files.length)
      print(
        'Nothing was written. If there are catalog files, name their folder: loquo init <folder>',
      );

    print(`\n${paint('bold', 'Next')}`);
    for (const [index, { text, code = [] }] of stepsOf(survey).entries()) {
      print(`${index + 1}. ${text}`);
      for (const line of code.flatMap((each) => each.split('\n')))
        print(line && `     ${paint('cyan', line)}`);
    }

    const { unsupported, tools } = survey;
    if (!tools.replaceable) return 0;
    print(
      `\n${paint('bold', `Uses of ${tools.replaceable} that loquo does not support:`)} ${unsupported.length || 'none found'}`,
    );
    for (const finding of unsupported) print(formatFinding(finding, paint));
    return 0;
  },
});
