import type { Diagnostic } from '../contract/reading.ts';
import type { Edit, EditRequest, TomlTable } from '../contract/writing.ts';
import { insertion, lineStart } from '../shared/edits.ts';
import { crc32Plugin } from './plugin.ts';
import { idOf, TABLE_NAME, translationsIn } from './tables.ts';

const lacksId = (translation: TomlTable): boolean => idOf(translation) === 0;
const valueOf = ({ fields }: TomlTable): unknown => fields.get('value')?.value;

function editFor(text: string, { fields, isInline }: TomlTable, checksum: string): Edit {
  const range = fields.get('id')?.valueRange;
  if (range) return { start: range[0], end: range[1], text: checksum };
  const { start } = fields.get('value')!;
  const separator = isInline ? ', ' : `\n${text.slice(lineStart(text, start), start)}`;
  return insertion(start, `id = ${checksum}${separator}`);
}

/** Gives each translation that has no id the checksum of its value. */
export async function fillIds({
  file,
  readTables,
}: Pick<EditRequest, 'file' | 'readTables'>): Promise<{ edits: Edit[]; findings: Diagnostic[] }> {
  const translations = translationsIn(await readTables(TABLE_NAME), file.path);

  const findings: Diagnostic[] = [];
  const edits: Edit[] = [];
  const owners = new Map<string, TomlTable>();
  const report = (
    severity: Diagnostic['severity'],
    code: string,
    message: string,
    line: number,
  ): void => void findings.push({ severity, code, message, file: file.path, line });
  // Those that have an id come first, so that a new entry never takes the id of an old one.
  for (const translation of translations.toSorted(
    (a, b) => Number(lacksId(a)) - Number(lacksId(b)),
  )) {
    const { line } = translation;
    const [id, text] = [idOf(translation), valueOf(translation)];
    if (typeof text !== 'string' || typeof id !== 'number' || id >>> 0 !== id) {
      report(
        'error',
        'syntax',
        'A translation needs a text as its value, and an id from 0 to 4294967295 or none',
        line,
      );
      continue;
    }
    const checksum = lacksId(translation) ? crc32Plugin.alias!(text) : String(id);
    const owner = owners.get(checksum);
    const ownerLine = owner?.line;
    if (owner && valueOf(owner) !== text) {
      const texts = [text, valueOf(owner)].map((each) => JSON.stringify(each));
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
    if (!translation.fields.has('id') || checksum !== String(id))
      edits.push(editFor(file.text, translation, checksum));
  }
  return { edits, findings };
}
