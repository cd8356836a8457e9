/** Values and their functions. */
import {
  CHOICE,
  directionOf,
  REFERENCE,
  standardPlugins,
  VALUE,
  type Case,
  type FunctionCall,
  type Message,
  type ValueNode,
} from '@loquo/core';
import { joinMessages } from '@loquo/formats';
import { refuse } from '../refusal.ts';
import { expressDate, expressNegation, expressPrintf } from './formats.ts';
import { createProbe, isName, spellValue, type Scope } from './scope.ts';

const STANDARD_FUNCTIONS = standardPlugins.flatMap(({ functions = {} }) => Object.keys(functions));

const NO_ICU_FORM = new Map([
  ['i18next-relative', "ICU's relative time takes a date, and this one a number of units"],
  ['i18next-currency', 'ICU cannot take the currency from the call'],
  ['i18next-nest', 'ICU cannot set values for a message whose key is computed'],
]);

/** A value with the fields that are read from it, as `user.name`, and the calls that remain. */
function takePath(name: string, calls: FunctionCall[]): [path: string, calls: FunctionCall[]] {
  const isStep = ([function_]: FunctionCall): boolean =>
    ['i18next-path', 'goyai-field', 'po-field'].includes(function_);
  const steps = calls.filter(isStep).flatMap(([, fields]) => fields as string | string[]);
  return [[name, ...steps].join('.'), calls.filter((call) => !isStep(call))];
}

function expressCall(call: FunctionCall, scope: Scope): FunctionCall {
  const [name, argument] = call;
  if (name === 'i18next-format') {
    const own = argument as FunctionCall;
    if (!STANDARD_FUNCTIONS.includes(own[0])) scope.note('function-required', own[0]);
    return expressCall(own, scope);
  }
  if (name === 'i18n4v-negate') return expressNegation(call, scope);
  if (!isName(name) || /^(plural|select(ordinal)?)$/.test(name))
    refuse('function', NO_ICU_FORM.get(name) ?? `ICU cannot name the function "${name}"`);
  if (typeof argument !== 'object') return call;
  if (name === 'date') return expressDate(call, scope);
  const { type = 'conjunction', style = 'long' } = argument as Intl.ListFormatOptions;
  return name === 'list' && style === 'long' ? [name, type] : call;
}

/** What the app or another mod could have supplied becomes the text that shows without them. */
function expressFactorioName(name: string, call: FunctionCall, scope: Scope): Message {
  const key = `${String(call[1])}.${name}`;
  if (call[0] === 'factorio-reference' && scope.find(key) !== undefined) return [[REFERENCE, key]];
  scope.note('name-fixed');
  return createProbe([[VALUE, [name], call]], scope)({});
}

/** ICU applies functions only to values, so they move into the parts of an inner message. */
function applyInside(message: Message, call: FunctionCall, scope: Scope): Message {
  const [name] = call;
  const [first = '', ...rest] = [message].flat();
  if (name.startsWith('factorio-')) return expressFactorioName(first as string, call, scope);
  if (NO_ICU_FORM.has(name)) refuse('function', NO_ICU_FORM.get(name)!);
  if (name === 'capitalize' && rest.length)
    return joinMessages([applyInside([first], call, scope), rest]);
  if (rest.length)
    refuse('function', `ICU cannot apply "${name}" to text that it has put together`);

  if (typeof first === 'string') {
    if (name === 'capitalize') return createProbe([[VALUE, [first], call]], scope)({});
    if (name === 'message' && scope.find(first) !== undefined) return [[REFERENCE, first]];
    if (name === 'message' && !scope.isKey(first)) return first;
  } else if (first[0] === VALUE) return [[...first, call]];
  else if (first[0] === CHOICE) {
    const [, subject, cases, ...rules] = first;
    const applied = cases.map(([condition, text]): Case => [
      condition,
      applyInside(text, call, scope),
    ]);
    return [[CHOICE, subject, applied, ...rules]];
  }
  refuse('function', `ICU applies "${name}" only to a value of the call`);
}

export function expressValue(node: ValueNode, scope: Scope): Message {
  const [, source, ...given] = node;
  if (typeof source !== 'string') {
    const inner = given.reduce(
      (text, call) => applyInside(text, call, scope),
      source ?? ('' as Message),
    );
    const expressed = scope.express(inner, { ...scope, isWhole: false });
    if (typeof expressed !== 'string' && directionOf(scope.locale) === 'rtl')
      scope.note('isolated');
    return expressed;
  }

  const binding = scope.bindings.get(source) ?? { name: source };
  if ('constant' in binding) {
    if (given.length) refuse('reference', `ICU cannot format the fixed value "${source}"`);
    return String(binding.constant ?? '');
  }
  const [path, calls] = takePath(binding.name, given);
  const value: ValueNode = [VALUE, spellValue(path, scope)];
  for (const call of calls) {
    if (call[0] === 'po-integer') {
      scope.note('whole-numbers');
      continue;
    }
    const isPrintf = /^printf(-go|-localised)?$/.test(call[0]) && typeof call[1] === 'object';
    if (isPrintf) return expressPrintf(value, call, scope);
    if (call[0] === 'message' && scope.bindings.size)
      refuse('reference', NO_ICU_FORM.get('i18next-nest')!);
    value.push(expressCall(call, scope));
  }
  return [value];
}
