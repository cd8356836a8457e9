/** From source text to a syntax tree. Nothing is run. */
import { CatalogError } from '@loquo/formats';
import { parseSync, type Program } from 'oxc-parser';
import type { LineFinder } from '../../files/lines.ts';

/** The parser is native: out of stack or memory it ends the process, so these are checked first. */
const MAX_PENDING_TOKENS = 1000;
const MAX_TOKENS = 2_000_000;

const TOKEN = /\/\/.*|\/\*|[\w$\u0080-\uffff]+|\S/g;
const STATEMENT_START = /^(const|let|var|import|export)$/;

/** Past the end of a string, or past the next `${` of a template. */
function skipQuoted(text: string, from: number, quote: string): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === quote || (text[at] === '\n' && quote !== '`')) return at + 1;
    else if (quote === '`' && text.startsWith('${', at)) return at + 2;
  }
  return text.length;
}

/** No expression is deeper than the tokens of the unfinished members around it are many. */
function checkShape(text: string, file: string, lineAt: LineFinder): void {
  const open: { pending: number; isInTemplate: boolean }[] = [];
  let [pending, total] = [0, 0];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    let [token] = match;
    if (token === '/*') TOKEN.lastIndex = text.indexOf('*/', TOKEN.lastIndex) + 2;
    if (TOKEN.lastIndex < match.index + token.length) return;
    if (/^\/[/*]/.test(token)) continue;

    if (')]}'.includes(token)) {
      const closed = open.pop();
      pending = closed?.pending ?? 0;
      if (closed?.isInTemplate) token = '`';
    }
    if (',;'.includes(token) || STATEMENT_START.test(token)) pending = open.at(-1)?.pending ?? 0;
    else pending++;
    if ('\'"`'.includes(token)) TOKEN.lastIndex = skipQuoted(text, TOKEN.lastIndex, token);
    const isInTemplate = token === '`' && text.endsWith('${', TOKEN.lastIndex);
    if (isInTemplate || '([{'.includes(token)) open.push({ pending, isInTemplate });

    const problem =
      (pending > MAX_PENDING_TOKENS && 'The file is nested too deeply') ||
      (++total > MAX_TOKENS && `The file is over the limit of ${MAX_TOKENS} tokens`);
    if (problem) throw new CatalogError(problem, file, lineAt(match.index), 'limit');
  }
}

/** `language` names the file's syntax in errors. */
export function parseScript(
  text: string,
  file: string,
  language: 'JavaScript' | 'TypeScript' | 'JSON5',
  lineAt: LineFinder,
): Program {
  checkShape(text, file, lineAt);
  // Many projects keep JSX in .js files.
  const lang = language === 'TypeScript' ? 'ts' : 'jsx';
  const result = parseSync('catalog', text, { lang, sourceType: 'unambiguous' });
  const error = result.errors.find(({ severity }) => (severity as string) === 'Error');
  if (!error) return result.program;
  const offset = Math.min(error.labels[0]?.start ?? 0, text.trimEnd().length);
  throw new CatalogError(`Invalid ${language}: ${error.message}`, file, lineAt(offset));
}
