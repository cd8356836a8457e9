/** The text of a PO entry. Its flags say which placeholders it has; failing them, its msgid does. */
import { CHOICE, VALUE, type Message, type MessageNode, type ValueNode } from '@loquo/core';
import type { ReadContext } from '../contract/reading.ts';
import { hasIcuOnlySyntax, parseIcu } from '../icu/compile.ts';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { withTags } from '../shared/markup.ts';
import { joinMessages } from '../shared/nodes.ts';
import { parsePrintf } from '../shared/printf/parse.ts';
import type { PoItem } from './syntax.ts';
import { looksLikePrintf, parseNamed } from './unflagged.ts';

const PRINTF_FLAG = /^(c|objc|python|php|perl|javascript|ruby|lua|awk|tcl|java-printf)-format$/;
const BRACE_FIELD = /\{\{|\}\}|\{([^{}]*)\}/g;

const sourcesOf = ({ id, idPlural }: PoItem): string[] =>
  idPlural === undefined ? [id] : [id, idPlural];
const textsOf = (item: PoItem): string[] => [...sourcesOf(item), ...item.translations];

export function holdsIcu(item: PoItem): boolean {
  return textsOf(item).some((text) => hasIcuOnlySyntax(text) || /<\d+\/?>/.test(text));
}

/** The part of Python's format specifications that printf has too, as in `{price:.2f}`. */
function parseBraceField(name: string, specification: string): ValueNode {
  if (!specification) return [VALUE, name];
  const [, flags, grouping, precision = '', verb] =
    /^([+ ]?#?\d{0,3})(,?)(\.\d{1,2})?([dsfeEgGxXo]?)$/.exec(specification) ?? [];
  if (flags === undefined) fail(`The format ${quote(specification)} of {${name}} is not supported`);
  const directive = `%${grouping ? "'" : ''}${flags}${precision}${verb || (precision ? 'g' : grouping ? 'd' : 's')}`;
  const [, , ...calls] = parsePrintf(directive, 'c')[0] as ValueNode;
  return [VALUE, name, ...calls];
}

/** Python's `str.format`. */
function parseBraces(text: string): Message {
  const pieces: Message[] = [];
  let end = 0;
  let next = 0;
  for (const { 0: written, 1: field, index } of text.matchAll(BRACE_FIELD)) {
    pieces.push(text.slice(end, index));
    end = index + written.length;
    if (field === undefined) {
      pieces.push(written[0]!);
      continue;
    }
    const [, name, specification = ''] =
      /^([\p{L}\p{N}_.]*)(?:![sr])?(?::(.*))?$/u.exec(field) ?? [];
    if (name === undefined) fail(`${quote(written)} is no placeholder; a brace is written twice`);
    pieces.push([parseBraceField(name || String(next++), specification)]);
  }
  return joinMessages([...pieces, text.slice(end)]);
}

/**
 * `t(msgid, { count })` passes the number once, where `ngettext` and `printf` each take it. So the
 * only directive of a plural is the count: always if it is for integers, else unless it is given.
 */
function countBinderOf(idPlural: string): (message: Message) => Message {
  const values = [parsePrintf(idPlural, 'c')].flat().filter((node) => typeof node !== 'string');
  if (values.length !== 1 || values[0]![1] !== '0') return (message) => message;
  const isInteger = /%[-+ #0-9$'I]*[hlzjt]*[diu]/.test(idPlural.replaceAll('%%', ''));
  function bind(node: MessageNode): MessageNode {
    if (typeof node === 'string' || node[0] !== VALUE || node[1] !== '0') return node;
    const [, , ...calls] = node;
    const count: ValueNode = [VALUE, 'count', ...calls];
    return isInteger
      ? count
      : [
          CHOICE,
          '0',
          [
            [null, [count]],
            [true, [node]],
          ],
        ];
  }
  return (message) => (typeof message === 'string' ? message : message.map(bind));
}

export interface TextOptions {
  /** Whether the catalog's texts are ICU, as Lingui's are. */
  isIcu: boolean;
  context: ReadContext;
  warn: Warn;
  quotes: string[];
}

/** Makes the parser for the texts of one entry. */
export function textParserOf(
  item: PoItem,
  { isIcu, context, warn, quotes }: TextOptions,
): (text: string) => Message {
  const { flags } = item;
  const isPrintf =
    flags.some((flag) => PRINTF_FLAG.test(flag)) ||
    (!isIcu &&
      !flags.some((flag) => flag.endsWith('-format')) &&
      // A msgid without spaces may be a mere name, and then only the translation can tell.
      (/\s/.test(item.id) ? sourcesOf(item) : textsOf(item)).some(looksLikePrintf));
  if (isPrintf) {
    const withCount = countBinderOf(item.idPlural ?? '');
    return (text) => withTags(withCount(parsePrintf(text, 'c', warn)));
  }
  if (flags.includes('python-brace-format')) return (text) => withTags(parseBraces(text));
  if (isIcu || flags.includes('icu-format')) return (text) => parseIcu(text, context, warn, quotes);
  return flags.includes('no-python-brace-format') ? withTags : (text) => withTags(parseNamed(text));
}
