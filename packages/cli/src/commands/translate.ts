import { loadProjectCatalogs } from '@loquo/catalogs';
import { isSetupWarning, loadOptionsOf, printable, UsageError } from '@loquo/compiler';
import { createI18n, findLocale, parseLocale, type LoquoError, type Values } from '@loquo/core';
import { CATALOG_OPTIONS, defineCommand } from '../frame/command.ts';
import { formatFinding } from '../frame/findings.ts';

function readValues(json: string | undefined): Values | undefined {
  if (json === undefined) return undefined;
  try {
    const values: unknown = JSON.parse(json);
    if (values && typeof values === 'object') return values as Values;
  } catch {
    // Text that is not JSON gets the same answer as JSON of the wrong kind.
  }
  throw new UsageError(`--values must be a JSON object or list, like '{"count": 3}', not ${json}`);
}

export const translate = defineCommand({
  arguments: '<locales> <locale> <key>',
  details: 'It falls back as the app does. If no language can give the message, it exits with 1.',
  options: {
    values: { type: 'string', value: 'json', description: 'The values, as an object or a list' },
    ...CATALOG_OPTIONS,
  },
  examples: [
    ['loquo translate locales de inbox.title', 'A message in German'],
    [`loquo translate locales uk inbox.unread --values '{"count": 3}'`, 'A plural'],
  ],
  async run({ positionals, options, config, terminal }) {
    const [path, locale, key] = positionals as [string, string, string];
    const values = readValues(options.values);
    if (!parseLocale(locale)) throw new UsageError(`"${locale}" is not a locale tag`);

    const catalogs = await loadProjectCatalogs([path], loadOptionsOf(config));
    const faults: LoquoError[] = [];
    const onError = (fault: LoquoError): void => void faults.push(fault);
    const t = await createI18n({ ...catalogs, fallbacks: config.fallbacks, onError }).load(locale);
    terminal.print(t(key, values));

    if (!findLocale([locale], Object.keys(catalogs.messages)))
      terminal.warn(`No catalog is in ${locale}, so this is ${t.locale}.`);
    for (const finding of catalogs.diagnostics)
      if (isSetupWarning(finding) || (finding.key === key && finding.locale === t.locale))
        terminal.warn(formatFinding(finding, terminal.paint));
    for (const { message } of faults) terminal.warn(printable(message));
    // A gap in one language is filled by the next. One in the default language shows.
    const hasGap = faults.some(
      (fault) => fault.code === 'missing-value' && fault.locale === catalogs.defaultLocale,
    );
    return t.has(key) && !hasGap ? 0 : 1;
  },
});
