/** The text of new members. */

/** A message, or a group of them. */
export type NewValue = string | null | NewGroup;
export type NewGroup = Map<string, NewValue>;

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
  const lines = [...value].map(([inner, child]) =>
    renderBlock(inner, child, indent + layout.unit, layout),
  );
  return `${head}\n${lines.join('')}`;
}

/** A group in braces; on one line, without `indent`. */
export function renderBraces(group: NewGroup, indent: string | undefined, layout: Layout): string {
  const inner = indent === undefined ? undefined : indent + layout.unit;
  const members = [...group].map(([name, value]) => renderMember(name, value, inner, layout));
  return inner === undefined
    ? `{${layout.space}${members.join(`,${layout.space}`)}${layout.space}}`
    : `{\n${inner}${members.join(`,\n${inner}`)}${layout.lastComma}\n${indent}}`;
}

/** A member of a map in braces, from its name on. */
export function renderMember(
  name: string,
  value: NewValue,
  indent: string | undefined,
  layout: Layout,
): string {
  const text =
    value instanceof Map
      ? renderBraces(value, indent, layout)
      : renderScalar(value, false, layout.quote);
  const isBare = layout.hasBareNames && /^[a-z_$][\w$]*$/i.test(name);
  return `${isBare ? name : renderScalar(name, false, layout.quote)}:${layout.space}${text}`;
}
