/** A message's locals, such as `local countPlural = count: plural type=ordinal`. */
import { LoquoError, MAX_NESTING, VALUE, type FunctionCall, type ValueNode } from '@loquo/core';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import type { OpenFormat } from './plugin.ts';

/** What a name in a message stands for: a value, or the plural category of one. */
export interface Variable {
  value: ValueNode;
  plural?: { type: Intl.PluralRuleType; offset: number };
}

export type Scope = (name: string) => Variable;

type Options = OpenFormat['fixed'];

const LOCAL = /^local\s+(\w+)\s*=\s*(\w+)\s*(?::\s*(\w+)(.*))?$/s;
const OPTION = /\b(\w+)\s*=\s*(\S+)/g;
const DATE_FIELD =
  /^(dateStyle|timeStyle|weekday|era|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits|timeZoneName)$/;
const DATE_DEFAULTS = new Map<string, Options>([
  ['date', { dateStyle: 'medium' }],
  ['time', { timeStyle: 'medium' }],
  ['datetime', { dateStyle: 'medium', timeStyle: 'short' }],
]);

function readOptions(text: string): Pick<OpenFormat, 'fixed' | 'given'> {
  const fixed = new Map<string, Options[string]>();
  const given = new Map<string, string>();
  for (const [, name = '', value = ''] of text.matchAll(OPTION)) {
    if (/^\$./.test(value)) given.set(name, value.slice(1));
    else if (/^(true|false)$/.test(value)) fixed.set(name, value === 'true');
    else fixed.set(name, /^-?\d+$/.test(value) ? Number(value) : value);
  }
  return { fixed: Object.fromEntries(fixed), given: Object.fromEntries(given) };
}

function dateOptions(formatter: string, { style, ...options }: Options, given: object): Options {
  if (style && formatter !== 'datetime') options[`${formatter}Style`] = style;
  const hasField = Object.keys({ ...options, ...given }).some((name) => DATE_FIELD.test(name));
  return hasField ? options : { ...DATE_DEFAULTS.get(formatter), ...options };
}

function numberOptions(options: Options): Options {
  const { style, ...others } = options;
  return style === 'integer' ? { maximumFractionDigits: 0, ...others } : options;
}

function formatterCall(formatter: string, optionText: string): FunctionCall | undefined {
  const { fixed, given } = readOptions(optionText);
  let format: OpenFormat;
  if (formatter === 'number') format = { name: formatter, fixed: numberOptions(fixed), given };
  else if (formatter === 'relativetime') format = { name: formatter, fixed, given };
  else if (!DATE_DEFAULTS.has(formatter)) return undefined;
  else format = { name: 'date', fixed: dateOptions(formatter, fixed, given), given };

  if (formatter === 'relativetime' && !(fixed.unit ?? given.unit))
    fail('"relativetime" needs a "unit"');
  if (formatter === 'relativetime' || Object.keys(given).length) return ['inlang-format', format];
  return Object.keys(format.fixed).length ? [format.name, format.fixed] : [format.name];
}

function pluralOf(optionText: string): Variable['plural'] {
  const { fixed, given } = readOptions(optionText);
  const { type = 'cardinal', offset = 0, ...others } = fixed;
  const isKnown = (type === 'cardinal' || type === 'ordinal') && typeof offset === 'number';
  if (isKnown && !Object.keys({ ...others, ...given }).length) return { type, offset };
  fail(`A plural takes only a fixed "type" and "offset", and not ${quote(optionText.trim())}`);
}

/** Of two declarations of a name, the later counts. Any other name is a value of the call. */
export function createScope(declarations: readonly string[], warn: Warn): Scope {
  const locals = new Map<string, string[]>();
  for (const declaration of declarations) {
    if (/^input\s/.test(declaration)) continue;
    const [, name, ...parts] =
      LOCAL.exec(declaration) ?? fail(`${quote(declaration)} is no "input" or "local" declaration`);
    locals.set(name!, parts);
  }

  function resolve(name: string, depth: number): Variable {
    const [source, formatter, optionText = ''] = locals.get(name) ?? [];
    if (source === undefined) return { value: [VALUE, name] };
    if (depth > MAX_NESTING)
      throw new LoquoError('limit', `Locals are circular or over ${MAX_NESTING} levels deep`);
    const inner: Variable = source === name ? { value: [VALUE, name] } : resolve(source, depth + 1);
    if (!formatter) return inner;
    if (formatter === 'plural') return { ...inner, plural: pluralOf(optionText) };
    const call = formatterCall(formatter, optionText);
    if (!call) warn(`The formatter ${quote(formatter)} is unknown, and is ignored`);
    return call ? { ...inner, value: [...inner.value, call] } : inner;
  }
  const variables = new Map<string, Variable>();
  return (name) => variables.get(name) ?? variables.set(name, resolve(name, 0)).get(name)!;
}
