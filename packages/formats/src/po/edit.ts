/** Edits gettext's PO files. An empty msgstr is untranslated. */
import type { Addition, Editor, EditRequest, TextFile } from '../contract/writing.ts';
import { deletion, emptyResult, insertion } from '../shared/edits.ts';
import { followsOthers, guard, hasKeyedHeader, hasKeyedText, KEYS_FIELD } from './keyed.ts';
import { printKeyedEntry, quotePo } from './print.ts';
import { headerField, isHeader, parsePo, type PoItem } from './syntax.ts';

/** An entry's lines, as offsets. */
interface Block {
  item: PoItem;
  key: string;
  start: number;
  /** Where its msgstr starts. */
  translation: number;
  end: number;
}

function findBlocks({ text, path, encoding }: TextFile): Block[] {
  const lines = text.split('\n');
  const offsets = [0];
  for (const line of lines) offsets.push(offsets.at(-1)! + line.length + 1);
  const is = (pattern: RegExp, index: number): boolean => pattern.test(lines[index]?.trim() ?? '');

  let previousEnd = 0;
  const items = parsePo(text, path, encoding);
  const isKeyed = hasKeyedHeader(items);
  return items.map((item) => {
    let start = item.line - 1;
    let translation = start;
    while (item.context !== undefined && !is(/^msgctxt/, start)) start--;
    while (start > previousEnd && is(/^#(?!~)/, start - 1)) start--;
    while (!is(/^msgstr/, translation)) translation++;
    let end = translation + 1;
    for (let next = end; next < lines.length && is(/^(msgstr|"|#|$)/, next); next++)
      if (is(/^(msgstr|")/, next)) end = next + 1;
    previousEnd = end;
    const key = (isKeyed ? item.context : undefined) ?? item.id;
    return {
      item,
      key,
      start: offsets[start]!,
      translation: offsets[translation]!,
      end: offsets[end]!,
    };
  });
}

function groupByKey(blocks: Block[]): Map<string, Block[]> {
  const groups = new Map<string, Block[]>();
  for (const block of blocks) groups.set(block.key, [...(groups.get(block.key) ?? []), block]);
  return groups;
}

/** Another language's entry, without its translation and what its translators noted. */
function blankCopy({ item, start, translation }: Block, source: string, formCount: number): string {
  const flags = item.flags.filter((flag) => flag && flag !== 'fuzzy');
  const lines = source.slice(start, translation).split(/(?<=\n)/);
  const forms =
    item.idPlural === undefined
      ? ['']
      : Array.from({ length: formCount }, (_, form) => `[${form}]`);
  return [
    ...lines.filter((line) => /^\s*#[.:]/.test(line)),
    flags.length ? `#, ${flags.join(', ')}\n` : '',
    ...lines.filter((line) => !/^\s*#/.test(line)),
    ...forms.map((form) => `msgstr${form} ""\n`),
  ].join('');
}

async function isKeyedFile({ file, inventory, open }: EditRequest): Promise<boolean> {
  if (!followsOthers(file)) return hasKeyedText(file);
  for (const { path, format } of inventory.catalogs.files)
    if (format === 'po' && hasKeyedText(await open(path))) return true;
  return false;
}

function headerFor(locale: string, isKeyed: boolean): string {
  const fields = [
    `Language: ${locale.replaceAll('-', '_')}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    ...(isKeyed ? [`${KEYS_FIELD}: msgctxt`] : []),
  ];
  return `msgid ""\nmsgstr ""\n${fields.map((field) => `${quotePo(`${field}\n`)}\n`).join('')}`;
}

export const editPo: Editor = async (request) => {
  const { file, additions, unused, open } = request;
  const { text } = file;
  const result = emptyResult();
  const blocks = findBlocks(file);
  const items = blocks.map(({ item }) => item);
  const isKeyed = await isKeyedFile(request);
  let keptEnd = 0;
  for (const { item, key, start, end } of blocks) {
    if (!isHeader(item) && unused.has(key)) {
      // The blank line before it goes too.
      result.edits.push(
        deletion(start > keptEnd && text.startsWith('\n\n', start - 2) ? start - 1 : start, end),
      );
      result.removed.push(key);
    }
    keptEnd = end;
  }

  const header = headerField(items, 'Plural-Forms');
  const formCount = Math.min(Number(/nplurals\s*=\s*(\d+)/.exec(header ?? '')?.[1] ?? 2), 20);
  const models = new Map<string, [text: string, Map<string, Block[]>]>();
  async function render({
    key,
    text: translation,
    sourceText,
    model,
  }: Addition): Promise<string[]> {
    if (!model && isKeyed)
      return [
        printKeyedEntry({
          key,
          text: translation ?? undefined,
          sourceText: sourceText ?? undefined,
          description: undefined,
        }),
      ];
    if (!model) return [`msgid ${quotePo(key)}\nmsgstr ${quotePo(translation ?? '')}\n`];
    if (!models.has(model.file)) {
      const other = await open(model.file);
      models.set(model.file, [other.text, groupByKey(findBlocks(other))]);
    }
    const [source, groups] = models.get(model.file)!;
    return groups.get(key)!.map((block) => blankCopy(block, source, formCount));
  }

  const own = groupByKey(blocks);
  const entries: string[] = [];
  for (const addition of additions) {
    const [present] = own.get(addition.key) ?? [];
    if (!present) entries.push(...(await render(addition)));
    else if (addition.text !== null && present.item.translations.join() === '')
      result.edits.push({
        start: present.translation,
        end: present.end,
        text: `msgstr ${quotePo(isKeyed ? guard(addition.text) : addition.text)}\n`,
      });
    else continue;
    result.added.push(addition);
  }
  if (entries.length) {
    if (!blocks.length) entries.unshift(headerFor(additions[0]!.locale, isKeyed));
    const gap = text && !text.endsWith('\n\n') ? '\n' : '';
    result.edits.push(insertion(text.length, gap + entries.join('\n')));
  }
  return result;
};
