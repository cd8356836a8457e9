/** ICU MessageFormat, with ranges, references and function chains, to the message model. */
import {
  CHOICE,
  REFERENCE,
  TAG,
  VALUE,
  type Case,
  type ChoiceNode,
  type Condition,
  type FunctionCall,
  type Json,
  type Message,
  type MessageNode,
  type TagNode,
  type ValueNode,
} from '../message/model.ts';
import { LoquoError } from '../shared/errors.ts';
import { MAX_MESSAGE_LENGTH, MAX_NESTING } from '../shared/limits.ts';
import { parseDateSkeleton } from './date-skeleton.ts';
import { parseNumberSkeleton } from './number-skeleton.ts';

export interface ParseOptions {
  apostrophes?: 'icu';
  /** Told of what parses but may not be meant: quoted text, and a skeleton stem that is ignored. */
  onDoubt?: (kind: 'quote' | 'stem', text: string, position: number) => void;
}

const SPACE = /[\s\p{Pattern_White_Space}]*/uy;
const NAME = /[^\s\p{Pattern_White_Space}\p{Pattern_Syntax}]+/uy;
const KEY = /@([^\s{}]+)/y;
const TEXT = /[^{}<#']+|[^]/y;
const TAG_MARK = /<(\/?)([\p{L}\d][\p{L}\p{M}\d_.-]*)\s*(\/?)>/uy;
const QUOTE = /'((?:[^']|'')*)'?/y;
/** An apostrophe after a letter and before an argument or tag, as in `l'{name}`. */
const ELISION =
  /(?<=[\p{L}\p{M}])'(?=\{\s*(@|[^\s\p{Pattern_Syntax}]+\s*[,}])|<\/?[\p{L}\d][\p{L}\p{M}\d_.-]*\s*\/?>)/uy;
const STYLE = /(?:[^{}|']|'[^']*')+/y;
const OFFSET = /offset:\s*([+-]?\d+)/y;
const EXACT = /=([+-]?\d+(?:\.\d+)?)/y;
const RANGE = /(?!\.\.[^-\d])(-?\d+(?:\.\d+)?)?\.\.(-?\d+(?:\.\d+)?)?/y;

/** An opening tag, which is text unless its closing tag turns up. */
interface Opening {
  text: string;
  index: number;
  position: number;
}

/** Exact values are tried first, then ranges, then words, then `other`. */
function rankOf([condition]: Case): number {
  return ['number', 'object', 'string', 'boolean'].indexOf(typeof condition);
}

function toMessage(pieces: (MessageNode | Opening)[]): Message {
  const nodes: MessageNode[] = [];
  for (const piece of pieces) {
    const node = typeof piece === 'string' || Array.isArray(piece) ? piece : piece.text;
    if (typeof node === 'string' && typeof nodes.at(-1) === 'string')
      nodes[nodes.length - 1] += node;
    else nodes.push(node);
  }
  return nodes.some(Array.isArray) ? nodes : ((nodes[0] as string | undefined) ?? '');
}

/** Throws a `LoquoError` with the position of the fault. */
export function parseMessage(source: string, options: ParseOptions = {}): Message {
  let position = 0;
  /** How many levels each tag and choice holds, itself included. */
  const heights = new Map<unknown, number>();

  function fail(problem: string, at = position, code: 'syntax' | 'limit' = 'syntax'): never {
    throw new LoquoError(code, `${problem} at position ${at}`, { position: at });
  }

  function checkNesting(levels: number, at: number): void {
    if (levels > MAX_NESTING) fail(`Over ${MAX_NESTING} levels of nesting`, at, 'limit');
  }

  // A tag's depth is not known when it opens, so nesting is also measured from the inside out.
  function measured<Node>(node: Node, inner: Message[], at: number): Node {
    const height =
      inner.flat().reduce((most, child) => Math.max(most, heights.get(child) ?? 0), 0) + 1;
    checkNesting(height, at);
    heights.set(node, height);
    return node;
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  }

  function token(pattern: RegExp): RegExpExecArray | null {
    take(SPACE);
    return take(pattern);
  }

  function accept(mark: string): boolean {
    take(SPACE);
    const found = source[position] === mark;
    if (found) position++;
    return found;
  }

  function expect(mark: string): void {
    if (!accept(mark)) fail(`Expected "${mark}"`);
  }

  function parseApostrophe(inPlural: boolean): string {
    const start = position;
    const next = source[position + 1] ?? ' ';
    if (options.apostrophes !== 'icu' && take(ELISION)) return "'";
    if ('{}<>'.includes(next) || (inPlural && next === '#')) {
      const quoted = take(QUOTE)![1]!.replaceAll("''", "'");
      options.onDoubt?.('quote', source.slice(start, position), start);
      return quoted;
    }
    position += next === "'" ? 2 : 1;
    return "'";
  }

  /** `count` is what `#` stands for, directly inside a plural's case. */
  function parseSequence(depth: number, count?: ValueNode): Message {
    checkNesting(depth, position);
    const pieces: (MessageNode | Opening)[] = [];
    const openings = new Map<string, Opening[]>();

    function addTag([text, closes, name = '', selfCloses]: RegExpExecArray, at: number): void {
      if (!openings.has(name)) openings.set(name, []);
      const candidates = openings.get(name)!;
      if (!closes && !selfCloses) {
        const opening = { text, index: pieces.length, position: at };
        candidates.push(opening);
        pieces.push(opening);
        return;
      }
      let node: TagNode = [TAG, name, null];
      let written: [string, string] = [text, ''];
      if (closes) {
        let opening = selfCloses ? undefined : candidates.pop();
        // An opening inside a tag that has closed since is text by now.
        while (opening && pieces[opening.index] !== opening) opening = candidates.pop();
        if (!opening) return void pieces.push(text);
        const children = toMessage(pieces.splice(opening.index).slice(1));
        node = measured([TAG, name, children], [children], opening.position);
        written = [opening.text, text];
      }
      if (/\s/.test(written.join(''))) node.push({}, written);
      pieces.push(node);
    }

    for (let next; (next = source[position]) && !(depth && next === '}');) {
      const start = position;
      const tag = next === '<' && take(TAG_MARK);
      if (tag) addTag(tag, start);
      else if (next === '{') pieces.push(parseArgument(depth));
      else if (next === "'") pieces.push(parseApostrophe(!!count));
      else {
        const text = take(TEXT)![0];
        pieces.push(text === '#' && count ? count : text);
      }
    }
    return toMessage(pieces);
  }

  function parseArgument(depth: number): MessageNode {
    const start = position++;
    const key = token(KEY)?.[1];
    if (key) {
      expect('}');
      return [REFERENCE, key];
    }
    if (accept('{')) fail('Expected ICU, but found the "{{" of i18next', position - 1);
    const name = token(NAME)?.[0] ?? fail('Expected a name');
    const node: ValueNode = [VALUE, name];
    if (accept(',')) {
      do {
        const type = token(NAME)?.[0] ?? fail('Expected a function');
        if (node.length === 2 && /^(plural|select(ordinal)?)$/.test(type)) {
          return parseChoice(name, type, depth, start);
        }
        node.push(parseCall(type));
      } while (accept('|'));
    }
    expect('}');
    return node;
  }

  function parseCall(name: string): FunctionCall {
    if (!accept(',')) return [name];
    take(SPACE);
    const start = position;
    const style = take(STYLE)?.[0].trim() ?? fail('Expected a style');
    if (!style.startsWith('::') || !/^(number|date|time)$/.test(name)) {
      return [name, style.replace(/'([^']*)'/g, (_quote, text: string) => text || "'")];
    }
    const skeleton = style.slice(2).trim();
    const format =
      name === 'number'
        ? parseNumberSkeleton(skeleton, (stem) => options.onDoubt?.('stem', stem, start))
        : parseDateSkeleton(skeleton);
    return [
      name,
      (format as Json | undefined) ?? fail(`Unsupported skeleton "${skeleton}"`, start),
    ];
  }

  function parseCondition(isPlural: boolean): Condition {
    const exact = isPlural && take(EXACT);
    if (exact) return Number(exact[1]);
    const range = isPlural && take(RANGE);
    if (range) return [range[1] ? Number(range[1]) : null, range[2] ? Number(range[2]) : null];
    const word = take(NAME)?.[0] ?? fail('Expected a case or "}"');
    return word === 'other' || word;
  }

  function parseChoice(name: string, type: string, depth: number, start: number): ChoiceNode {
    expect(',');
    const isPlural = type !== 'select';
    const offset = isPlural ? Number(token(OFFSET)?.[1] ?? 0) : 0;
    const count: ValueNode = [VALUE, name, offset ? ['number', { offset }] : ['number']];
    const seen = new Set<string>();
    const cases: Case[] = [];
    while (!accept('}')) {
      const at = position;
      const condition = parseCondition(isPlural);
      const id = JSON.stringify(condition);
      if (seen.has(id)) fail('Repeated case', at);
      seen.add(id);
      expect('{');
      cases.push([condition, parseSequence(depth + 1, isPlural ? count : undefined)]);
      expect('}');
    }
    if (!seen.has('true')) fail('Expected an "other" case', position - 1);

    const node: ChoiceNode = [CHOICE, name, cases.sort((a, b) => rankOf(a) - rankOf(b))];
    if (isPlural) node.push(type === 'plural' ? 'cardinal' : 'ordinal');
    if (offset) node.push(offset);
    return measured(
      node,
      cases.map(([, message]) => message),
      start,
    );
  }

  if (source.length > MAX_MESSAGE_LENGTH) fail('Over 1 MB of text', MAX_MESSAGE_LENGTH, 'limit');
  return /[{<']/.test(source) ? parseSequence(0) : source;
}
