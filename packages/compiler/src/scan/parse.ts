import { parseSync, rawTransferSupported, type ParseResult, type ParserOptions } from 'oxc-parser';

/** It hands the tree over several times as fast as JSON does. */
let rawTransfer = rawTransferSupported();

function parseFast(file: string, text: string, options: ParserOptions): ParseResult {
  try {
    return parseSync(file, text, { ...options, rawTransfer });
  } catch (error) {
    if (!rawTransfer || error instanceof RangeError) throw error;
    // It reserves gigabytes of address space, which `ulimit -v` may deny.
    rawTransfer = false;
    return parseSync(file, text, options);
  }
}

export function parse(file: string, text: string): ParseResult {
  // Many projects keep JSX in .js files.
  const lang = /\.[cm]?js$/.test(file) ? 'jsx' : undefined;
  const options = { lang, preserveParens: false } as const;
  const result = parseFast(file, text, options);
  if (!result.errors.length || !lang) return result;
  // CommonJS allows what a module does not, such as a return at the top.
  const script = parseFast(file, text, { ...options, sourceType: 'commonjs' });
  return script.errors.length ? result : script;
}
