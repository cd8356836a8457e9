/** A parser's complaint cannot be understood where the character at fault looks like another, or like none. */
import { CatalogError, STRAY_BYTES } from '@loquo/formats';

const LOOKALIKES: [pattern: RegExp, name: string][] = [
  [/[\xa0\u202f]/, 'a no-break space'],
  [/[\u1680\u2000-\u200a\u205f\u3000]/, 'a typographic space'],
  [/[\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/, 'an invisible character'],
  [/[：，]/, 'a full-width colon or comma'],
  [/[“”„]/, 'a curly quote'],
];

/** What strings hold is text, and may be anything. */
const STRING = /"(?:[^"\\]|\\.)*"|'[^']*'/g;

export function nameLookalike(line: string): string | undefined {
  if (line.includes(STRAY_BYTES)) return 'a zero byte, or bytes that are not UTF-8';
  // After YAML's `key: `, so may a text without quotes.
  const syntax = line.replace(STRING, '').replace(/^(\s*[\w.-]+: +\w).*/, '$1');
  for (const [pattern, name] of LOOKALIKES) {
    const code = pattern.exec(syntax)?.[0].charCodeAt(0);
    if (code) return `${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  }
  return undefined;
}

/** The same error, naming such a character if one is on its line or beside it. */
export function withLookalike(error: CatalogError, text: string): CatalogError {
  const { problem, file, line, code } = error;
  if (line === undefined || code !== 'syntax') return error;
  const lines = text.split('\n', line + 1);
  for (const at of [line, line - 1, line + 1]) {
    const name = nameLookalike(lines[at - 1] ?? '');
    if (name)
      return new CatalogError(
        `${problem}. ${at === line ? 'The line' : `Line ${at}`} holds ${name}`,
        file,
        line,
      );
  }
  return error;
}
