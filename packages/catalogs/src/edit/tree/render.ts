/** The text of new members. */

/** A message, or a group of them. */
export type NewValue = string | null | NewGroup;
export type NewGroup = Map<string, NewValue>;

/** A group whose names are the positions in a list, in order. */
export class NewList extends Map<string, NewValue> {}

const isList = (group: NewGroup): boolean =>
  group instanceof NewList && [...group.keys()].every((name, index) => name === String(index));

export type Syntax = 'json' | 'json5' | 'yaml' | 'module' | 'commonjs';

export interface Layout {
  /** One level of indentation. */
  unit: string;
  /** What follows a colon or a comma within a line. */
  space: string;
  /** What a text in braces stands in. */
  quote: '"' | "'";
  /** Whether a name in braces goes without quotes where it can. */
  hasBareNames: boolean;
  /** What follows the last member of a new group that spans lines. */
  lastComma: string;
}

/** What every YAML version reads as the same text without quotes. */
const PLAIN =
  /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[\p{L}_](?:[\p{L}\p{N}\p{M}_ .,!?'’/-]*[\p{L}\p{N}\p{M}_.!?])?$/iu;

export function renderScalar(text: string | null, isBlock: boolean, quote = '"'): string {
  if (isBlock && text !== null && PLAIN.test(text)) return text;
  const json = JSON.stringify(text);
  // As Prettier does, a text with an apostrophe takes the quotes that need no escape.
  if (text === null || quote === '"' || text.includes("'")) return json;
  return `'${json.slice(1, -1).replace(/\\(.)/g, (escape, char) => (char === '"' ? char : escape))}'`;
}

/** Whole lines of block YAML. */
export function renderBlock(name: string, value: NewValue, indent: string, layout: Layout): string {
  const head = `${indent}${renderScalar(name, true)}:`;
  if (!(value instanceof Map)) return `${head} ${renderScalar(value, true)}\n`;
  if (isList(value)) return `${head} ${renderBraces(value, undefined, layout)}\n`;
  const lines = [...value].map(([inner, child]) =>
    renderBlock(inner, child, indent + layout.unit, layout),
  );
  return `${head}\n${lines.join('')}`;
}

/** A group in braces, or a list in brackets; on one line, without `indent`. */
export function renderBraces(group: NewGroup, indent: string | undefined, layout: Layout): string {
  const inner = indent === undefined ? undefined : indent + layout.unit;
  const hasNames = !isList(group);
  const members = [...group].map(([name, value]) =>
    hasNames ? renderMember(name, value, inner, layout) : renderValue(value, inner, layout),
  );
  const [open, close, padding] = hasNames ? ['{', '}', layout.space] : ['[', ']', ''];
  return inner === undefined
    ? `${open}${padding}${members.join(`,${layout.space}`)}${padding}${close}`
    : `${open}\n${inner}${members.join(`,\n${inner}`)}${layout.lastComma}\n${indent}${close}`;
}

function renderValue(value: NewValue, indent: string | undefined, layout: Layout): string {
  return value instanceof Map
    ? renderBraces(value, indent, layout)
    : renderScalar(value, false, layout.quote);
}

/** A member of a map in braces, from its name on. */
export function renderMember(
  name: string,
  value: NewValue,
  indent: string | undefined,
  layout: Layout,
): string {
  const text = renderValue(value, indent, layout);
  const isBare = layout.hasBareNames && /^[a-z_$][\w$]*$/i.test(name);
  return `${isBare ? name : renderScalar(name, false, layout.quote)}:${layout.space}${text}`;
}
