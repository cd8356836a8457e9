/** The placeholders in braces: Python's `str.format`, which Rust and C++ follow, and Java's MessageFormat. */
import {
  CHOICE,
  VALUE,
  type Case,
  type FunctionCall,
  type Message,
  type MessageNode,
  type ValueNode,
} from '@loquo/core';
import { fail, quote } from '../shared/compiling.ts';
import { joinMessages } from '../shared/nodes.ts';
import type { Directive } from '../shared/printf/directive.ts';

const BRACE_FIELD = /\{\{|\}\}|\{([^{}]*)\}/g;
/** The part of Python's format specifications that printf has too, as in `{price:.2f}`. */
const SPECIFICATION = /^([<>]?)([+ ]?#?)(0?)(\d{0,3})(,?)(?:\.(\d{1,2}))?([dsfFeEgGxXob]?)$/;

function callsOf(specification: string, written: string): FunctionCall[] {
  if (!specification) return [];
  const [, align, flags, zero, width, grouping, precision, verb] =
    SPECIFICATION.exec(specification) ?? [];
  if (flags === undefined || (zero && (grouping || align)))
    fail(`The format of ${quote(written)} is not supported`);
  // Without these, Python puts a text to the left and a number to the right.
  if (width && !(align || zero || verb || flags || grouping))
    fail(`The width in ${quote(written)} needs "<" or ">" before it`);
  const isLeft = align === '<' || (!align && verb === 's');
  const directive: Directive = {
    verb: verb || (precision ? 'g' : 'v'),
    flags: `${isLeft ? '-' : ''}${flags}${zero}${grouping}`,
  };
  // Go's `%v`, which takes any value as it is, ignores the plus sign.
  if (directive.verb === 'v' && flags) directive.verb = 'd';
  if (!directive.flags) delete directive.flags;
  if (width) directive.width = Number(width);
  if (precision) directive.precision = Number(precision);
  const isPlain = /[dsv]/.test(directive.verb) && Object.keys(directive).length === 1;
  return isPlain ? [] : [[directive.verb === 'v' ? 'printf-go' : 'printf', directive]];
}

/** `{user.name}` is a field of `user`, or without such a value the one named `user.name`. */
function valueOf(path: string, calls: FunctionCall[]): MessageNode {
  const [name = '', ...fields] = path.split('.');
  const whole: ValueNode = [VALUE, path, ...calls];
  if (!fields.length) return whole;
  const cases: Case[] = [
    [null, [whole]],
    [true, [[VALUE, name, ['po-field', fields], ...calls]]],
  ];
  return [CHOICE, name, cases];
}

export function parseBraces(text: string): Message {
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
    const [, name, conversion, specification = ''] =
      /^([\p{L}\p{N}_.]*)(?:!([sr]))?(?::(.*))?$/u.exec(field) ?? [];
    if (name === undefined) fail(`${quote(written)} is no placeholder; a brace is written twice`);
    const calls = callsOf(specification, written);
    if (conversion === 'r') calls.unshift(['printf', { verb: 'r' }]);
    pieces.push([valueOf(/^(\.|$)/.test(name) ? `${next++}${name}` : name, calls)]);
  }
  return joinMessages([...pieces, text.slice(end)]);
}

/** Two apostrophes are one, and one starts quoted text. */
const JAVA_TOKEN = /(''|'(?:[^']|'')*'?|\{[^{}]*\}?)/;
const JAVA_FIELD =
  /^\{(\d+)(?:,\s*(?:(number)(?:\s*,\s*(integer|percent))?|(date|time)(?:\s*,\s*(short|medium|long|full))?)\s*)?\}$/;

export function parseJava(text: string): Message {
  const pieces = text.split(JAVA_TOKEN).map((piece, index): Message => {
    if (index % 2 === 0) return piece;
    if (piece === "''") return "'";
    if (piece[0] === "'") return piece.slice(1).replace(/''|'$/g, (mark) => mark.slice(1));
    const [, position, number, numberStyle, time, timeStyle = 'medium'] =
      JAVA_FIELD.exec(piece) ?? [];
    if (position === undefined)
      fail(`${quote(piece)} is not supported. A value is written {0}, {0,number} or {0,date}`);
    if (time) return [[VALUE, position, [time, timeStyle]]];
    return [
      number
        ? [VALUE, position, numberStyle ? [number, numberStyle] : [number]]
        : [VALUE, position],
    ];
  });
  return joinMessages(pieces);
}
