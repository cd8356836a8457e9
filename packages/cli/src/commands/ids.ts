import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import {
  checksumOf,
  extensionOf,
  idOf,
  insertion,
  lineStart,
  openTextFile,
  readTranslations,
  toLocaleTag,
  valueOf,
  type Diagnostic,
  type Edit,
  type Translation,
} from '@loquo/catalogs';
import { counted, UsageError, writeFiles } from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand } from '../frame/command.ts';
import { formatFinding, inFileOrder, isError } from '../frame/findings.ts';

/** An id of 0 is what Go writes for one that was never set. */
const lacksId = (translation: Translation): boolean => idOf(translation) === 0;

function editFor(text: string, { node, id, value }: Translation, checksum: string): Edit {
  if (id) return { start: id.value.range[0], end: id.value.range[1], text: checksum };
  const [start] = value!.range;
  const separator =
    node.type === 'TOMLInlineTable' ? ', ' : `\n${text.slice(lineStart(text, start), start)}`;
  return insertion(start, `id = ${checksum}${separator}`);
}

export const ids = defineCommand({
  arguments: '<file>',
  details: 'An id is the checksum of the source text, so run it before the values are translated.',
  options: { 'default-locale': CATALOG_OPTIONS['default-locale'], config: CATALOG_OPTIONS.config },
  examples: [
    ['loquo ids locales/app.en.toml', 'Give each [[translation]] without an id that of its value'],
  ],
  async run({ positionals, config, terminal }) {
    const path = positionals[0]!;
    const isFile = (await stat(path).catch(() => undefined))?.isFile();
    if (!isFile || extensionOf(path) !== 'toml')
      throw new UsageError(
        `${path} is not a crc32 catalog, which is a TOML file of [[translation]] tables`,
      );
    const file = await openTextFile(path);
    const translations = await readTranslations(file);

    const findings: Diagnostic[] = [];
    const edits: Edit[] = [];
    const owners = new Map<string, Translation>();
    const report = (
      severity: Diagnostic['severity'],
      code: string,
      message: string,
      line: number,
    ): void => void findings.push({ severity, code, message, file: path, line });
    // Those that have an id come first, so that a new entry never takes the id of an old one.
    for (const translation of translations.toSorted(
      (a, b) => Number(lacksId(a)) - Number(lacksId(b)),
    )) {
      const { line } = translation.node.loc.start;
      const [id, text] = [idOf(translation), valueOf(translation.value)];
      if (typeof text !== 'string' || typeof id !== 'number' || id >>> 0 !== id) {
        report(
          'error',
          'syntax',
          'A translation needs a text as its value, and an id from 0 to 4294967295 or none',
          line,
        );
        continue;
      }
      const checksum = lacksId(translation) ? checksumOf(text) : String(id);
      const owner = owners.get(checksum);
      const ownerLine = owner?.node.loc.start.line;
      if (owner && valueOf(owner.value) !== text) {
        const texts = [text, valueOf(owner.value)].map((each) => JSON.stringify(each));
        report(
          'error',
          'collision',
          `${texts[0]} has the id ${checksum}, as has ${texts[1]} on line ${ownerLine}. Reword one of them`,
          line,
        );
        continue;
      }
      if (owner)
        report('warning', 'duplicate-key', `The entry repeats that on line ${ownerLine}`, line);
      else owners.set(checksum, translation);
      if (!translation.id || checksum !== String(id))
        edits.push(editFor(file.text, translation, checksum));
    }

    const locale = toLocaleTag(
      /\.([a-z]{2}(?:[-_]\w+)?)\.toml$/i.exec(`.${basename(path)}`)?.[1] ?? '',
    );
    if (edits.length && locale && locale.split('-')[0] !== config.defaultLocale.split(/[-_]/)[0])
      report(
        'warning',
        'not-source',
        `The file is for ${locale}. The new ids are right only where its values are still the ${config.defaultLocale} texts`,
        1,
      );
    if (edits.length) await writeFiles([[path, file.withEdits(edits)]]);
    for (const finding of inFileOrder(findings))
      terminal.warn(formatFinding(finding, terminal.paint));
    terminal.print(`${path}: ${counted(edits.length, 'id')} filled in.`);
    return findings.some(isError) ? 1 : 0;
  },
});
