import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CatalogError,
  convertCatalogs,
  findOmitted,
  loadCatalogs,
  parseCatalogs,
  type Conversion,
} from '@loquo/catalogs';
import { checkSetting, loadOptionsOf, UsageError, writeFiles } from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand } from '../../frame/command.ts';
import { checkOutputs } from './outputs.ts';
import { printReport, type Report } from './report.ts';

/** Texts that ICU quotes, or that hold another format's marks, can mislead the detection. */
async function isTakenForIcu({ files }: Conversion): Promise<boolean> {
  try {
    const read = await parseCatalogs(
      Object.fromEntries(files.map(({ name, text }) => [name, text])),
    );
    return read.files.every(({ format }) => format === 'icu');
  } catch (error) {
    if (error instanceof CatalogError) return false;
    throw error;
  }
}

async function hintsFor(conversion: Conversion): Promise<string[]> {
  const hints: string[] = [];
  if (!(await isTakenForIcu(conversion)))
    hints.push(
      'These files could be taken for another format. Set "format" to "icu" where they are read.',
    );
  if (conversion.files.some(({ descriptions }) => descriptions))
    hints.push(
      'Descriptions are read by loadCatalogs, the commands and the Vite plugin. For files to hand straight to createI18n, add --no-descriptions.',
    );
  return hints;
}

export default defineCommand({
  arguments: '<from...>',
  details:
    'Writes one file for each locale. A message that ICU cannot express is listed and left\nuntranslated, and the command then exits with 1.',
  options: {
    to: { type: 'string', value: 'icu|po', description: 'The format to write' },
    out: { type: 'string', value: 'dir', description: 'The folder to write to' },
    yaml: { type: 'boolean', description: 'Write ICU as YAML, not as JSON' },
    flat: { type: 'boolean', description: 'Keep dotted keys whole, and do not nest them' },
    'no-descriptions': { type: 'boolean', description: 'Leave out the notes for translators' },
    locale: {
      type: 'string',
      value: 'tag',
      description: 'The locale of a file whose path names none',
    },
    json: { type: 'boolean', description: 'Print the report as JSON' },
    ...CATALOG_OPTIONS,
  },
  examples: [
    ['loquo convert public/locales --to icu --out locales', 'Move i18next files to ICU'],
    ['loquo convert locales --to po --out po', "Make files for translators' tools"],
    ['loquo convert po --to icu --out locales', 'Bring their work back'],
  ],

  async run({ positionals: sources, options, config, terminal }) {
    const { to, out, yaml, flat, locale } = options;
    if (to !== 'icu' && to !== 'po')
      throw new UsageError(
        to ? `--to must be icu or po, but is "${to}"` : 'Say what to write: --to icu or --to po',
      );
    if (!out) throw new UsageError('Name the folder to write to, with --out');
    if (to === 'po' && (yaml || flat))
      throw new UsageError(`--${yaml ? 'yaml' : 'flat'} goes only with --to icu`);
    if (locale) checkSetting('defaultLocale', locale, '--locale');

    terminal.progress('Reading');
    const catalogs = await loadCatalogs(sources, { ...loadOptionsOf(config), locale });
    const fuzzy = await findOmitted(catalogs.files);
    terminal.progress('Converting');
    const conversion = convertCatalogs(catalogs, {
      extension: to === 'po' ? 'po' : yaml ? 'yaml' : 'json',
      isFlat: flat,
      hasDescriptions: !options['no-descriptions'],
    });
    const files = conversion.files.map((file) => ({ ...file, path: join(out, file.name) }));
    await checkOutputs(
      out,
      files.map(({ path }) => path),
      sources,
      catalogs.files.map(({ path }) => path),
    );
    const hints = to === 'icu' ? await hintsFor(conversion) : [];
    // A failed export leaves an empty file, which must not wipe out a language.
    const spared = files.filter(
      ({ path, messages }) => to === 'icu' && !messages && existsSync(path),
    );
    for (const { path } of spared)
      hints.push(`${path} is left as it is, since there is no message to put in it.`);
    const changed = new Set(
      await writeFiles(
        files.filter((file) => !spared.includes(file)).map(({ path, text }) => [path, text]),
      ),
    );

    const report: Report = {
      files: files.map(({ path, messages }) => ({ path, messages, isChanged: changed.has(path) })),
      listed: conversion.listed,
      warnings: [
        ...catalogs.diagnostics.filter(({ severity }) => severity === 'warning'),
        ...fuzzy,
      ],
      changes: conversion.changes,
      hints,
    };
    if (options.json) terminal.print(JSON.stringify(report, null, 2));
    else printReport(report, terminal);
    return report.listed.length ? 1 : 0;
  },
});
