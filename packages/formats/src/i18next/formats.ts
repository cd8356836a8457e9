/** `{{x, number(minimumFractionDigits: 2)}}` and its like, as calls of functions. */
import type { FunctionCall, Json } from '@loquo/core';
import { fail, quote } from '../shared/compiling.ts';

type Options = Record<string, Json>;

function toOptionValue(text: string): Json {
  const value = text.trim().replace(/^'(.*)'$/, '$1');
  if (value === 'true' || value === 'false') return value === 'true';
  return value && !Number.isNaN(Number(value)) ? Number(value) : value;
}

const pairsOf = (text: string): string[] => text.split(';').filter((pair) => pair.trim());

/** `unnamed` is the option that may be written without its name, as in `currency(USD)`. */
export function readOptions(text: string, unnamed?: string): Options {
  if (unnamed && text.trim() && !text.includes(':')) return { [unnamed]: text.trim() };
  return Object.fromEntries(
    pairsOf(text).map((pair) => {
      const [name, ...value] = pair.split(':');
      return [name!.trim(), toOptionValue(value.join(':'))];
    }),
  );
}

function parseOptions(text: string, unnamed?: string): Options {
  const stray =
    (!unnamed || text.includes(':')) && pairsOf(text).find((pair) => !pair.includes(':'));
  if (stray) fail(`The option ${quote(stray)} is not written "name: value"`);
  return readOptions(text, unnamed);
}

function callOf(name: string, options: Options): FunctionCall {
  return Object.keys(options).length ? [name, options] : [name];
}

export function parseFormat(format: string, valueName?: string): FunctionCall {
  const open = format.indexOf('(');
  const name = (open < 0 ? format : format.slice(0, open)).trim();
  const text =
    open < 0
      ? ''
      : format
          .slice(open + 1)
          .trim()
          .replace(/\)$/, '');
  switch (name.toLowerCase()) {
    case 'number':
      return callOf('number', parseOptions(text));
    case 'datetime':
      return callOf('date', parseOptions(text));
    case 'list':
      return callOf('list', parseOptions(text));
    case 'relativetime':
      return ['i18next-relative', { range: 'day', ...parseOptions(text, 'range'), valueName }];
    case 'currency': {
      const options = parseOptions(text, 'currency');
      if (!options.currency) return ['i18next-currency', { ...options, valueName }];
      return ['number', { ...options, style: 'currency' }];
    }
    default:
      return ['i18next-format', text ? [name, text] : [name]];
  }
}
