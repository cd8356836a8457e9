import { inFileOrder, isStandalone, type Diagnostic } from '@loquo/catalogs';
import {
  checkCleanable,
  CommandError,
  compare,
  counted,
  isSetupWarning,
  loadInventories,
  planChanges,
  printable,
  scanSources,
  writeFiles,
  type FileChange,
} from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand } from '../frame/command.ts';
import { formatFinding, isError } from '../frame/findings.ts';
import type { Terminal } from '../frame/terminal.ts';

const SHOWN_KEYS = 20;

function printChanges(
  changes: readonly FileChange[],
  isTrial: boolean,
  { print, paint }: Terminal,
): void {
  const [add, remove] = isTrial ? ['to add', 'to remove'] : ['added', 'removed'];
  const shown = new Set<string>();
  function list(keys: string[], sign: string): void {
    // Most keys change in every language alike, and are listed under the first.
    const fresh = keys.filter((key) => !shown.has(sign + key));
    for (const key of fresh) shown.add(sign + key);
    // What is removed is listed in full, since it is no longer there to be looked at.
    const limit = sign === '+' ? SHOWN_KEYS : Infinity;
    for (const key of fresh.slice(0, limit))
      print(`  ${paint(sign === '+' ? 'green' : 'red', sign)} ${printable(key)}`);
    if (fresh.length > limit)
      print(paint('dim', `  and ${(fresh.length - limit).toLocaleString('en')} more`));
  }

  for (const { path, added, removed } of changes) {
    const counts = [
      added.length && `${counted(added.length, 'key')} ${add}`,
      removed.length && `${counted(removed.length, 'key')} ${remove}`,
    ];
    print(`${paint('bold', printable(path))}: ${counts.filter(Boolean).join(', ')}`);
    list(added, '+');
    list(removed, '-');
  }
}

export const extract = defineCommand({
  arguments: '[src] [locales]',
  details:
    'A new key gets its default text in the default locale, and is untranslated in the others.',
  options: {
    clean: { type: 'boolean', description: 'Also remove the keys that no code can reach' },
    check: {
      type: 'boolean',
      description: 'Write nothing, and exit with 1 if a file would change',
    },
    ...CATALOG_OPTIONS,
  },
  examples: [
    ['loquo extract src locales', 'Add the new keys to every catalog'],
    ['touch locales/fr.json && loquo extract', 'Start a new language'],
    [
      'loquo extract --clean --check',
      'In CI: fail if the catalogs and the code have drifted apart',
    ],
  ],
  async run({ positionals, options, config, terminal }) {
    const [given, ...locales] = positionals;
    const { print, warn, paint, progress } = terminal;
    // A key that one folder does not use may be another's.
    const src =
      given === undefined
        ? (config.src ?? ['src'])
        : [given, ...((options.clean && config.src) || [])];
    progress('Reading catalogs');
    const inventories = await loadInventories(locales, config);
    const scan = await scanSources(
      src,
      progress,
      inventories.flatMap(({ catalogs }) => catalogs.files),
    );
    for (const failure of scan.failures) warn(formatFinding(failure, paint));
    if (scan.failures.length)
      throw new CommandError(
        `${counted(scan.failures.length, 'source file')} did not parse, so nothing was written`,
      );

    const { usages, doubts } = compare(inventories, scan, config);

    if (options.clean) checkCleanable(usages, scan, src, config);

    // A missing source catalog is what this command mends, or else refuses.
    const notes = usages
      .flatMap(({ inventory }) => inventory.catalogs.diagnostics)
      .filter((finding) => isSetupWarning(finding) && finding.code !== 'no-source');
    const findings: Diagnostic[] = [...notes, ...doubts];
    const report = (finding: Diagnostic): void => void findings.push(finding);
    const changes: FileChange[] = [];
    for (const usage of usages)
      changes.push(
        ...(await planChanges(usage, {
          config,
          removesUnused: options.clean ?? false,
          report,
          progress,
        })),
      );
    if (!options.check) await writeFiles(changes.map(({ path, content }) => [path, content]));

    for (const finding of inFileOrder(findings)) warn(formatFinding(finding, paint));
    printChanges(changes, options.check ?? false, terminal);
    const keyCount = usages.reduce((sum, { wanted }) => sum + wanted.size, 0);
    const outcome = changes.length
      ? `${counted(changes.length, 'catalog')} ${options.check ? 'would change' : 'changed'}`
      : 'nothing to change';
    print(`${counted(keyCount, 'key')} in ${counted(scan.fileCount, 'source file')}; ${outcome}.`);
    const unusedCount = usages.flatMap(({ unused }) => unused.filter(isStandalone)).length;
    if (unusedCount && !options.clean)
      print(`${counted(unusedCount, 'unused key')}, which --clean would remove.`);
    return findings.some(isError) || (options.check && changes.length) ? 1 : 0;
  },
});
