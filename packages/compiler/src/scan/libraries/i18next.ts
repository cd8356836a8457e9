/** What the functions and types of i18next and react-i18next give. */
import { typeName } from '../scope.ts';
import {
  ANY_TEXT,
  APP_SCOPE,
  ASSUMED_SCOPE,
  either,
  I18NEXT,
  joinPatterns,
  member,
  objectWith,
  spellsField,
  UNKNOWN,
  type Evaluator,
  type KeyScope,
  type Pattern,
  type Term,
  type Value,
} from '../terms.ts';

const NO_PREFIX: Pattern = [''];
export const DEFAULT_SCOPE: KeyScope = { ...APP_SCOPE, namespaces: [NO_PREFIX] };
const ASSUMED_T: Value = {
  kind: 'translator',
  scope: { ...ASSUMED_SCOPE, namespaces: [NO_PREFIX] },
};

const FUNCTIONS = [
  'useTranslation',
  'getFixedT',
  'Trans',
  'init',
  'use',
  'createInstance',
  'cloneInstance',
  'getI18n',
];

/** The exports, which are the members of an instance too. */
export const I18NEXT_EXPORTS = new Map<string, Value>([
  ...FUNCTIONS.map((name): [string, Value] => [name, { kind: 'api', name: `i18next.${name}` }]),
  ['default', I18NEXT],
  ['t', { kind: 'translator', scope: DEFAULT_SCOPE }],
  ['exists', { kind: 'translator', scope: DEFAULT_SCOPE, isProbe: true }],
  [typeName('TFunction'), ASSUMED_T],
  [typeName('i18n'), I18NEXT],
]);

/** The texts that a term may be, each with a separator after it. Nothing gives no prefix. */
function prefixesOf(term: Term | undefined, separator: string, evaluate: Evaluator): Pattern[] {
  const values = term ? evaluate(term) : [];
  return (values.length ? values : [undefined]).map((value) => {
    if (!value || value.kind === 'none') return NO_PREFIX;
    const pattern = value.kind === 'text' ? value.pattern : ANY_TEXT;
    return pattern.length === 1 && !pattern[0] ? NO_PREFIX : joinPatterns(pattern, [separator]);
  });
}

/** Each list of namespaces that a name or a list of names may be. */
export function namespacesOf(term: Term | undefined, evaluate: Evaluator): Pattern[][] {
  const values = term ? evaluate(term) : [];
  if (!values.length) return [[NO_PREFIX]];
  return values.flatMap((value) => {
    if (value.kind !== 'structure') return prefixesOf(value, ':', evaluate).map((name) => [name]);
    const all = prefixesOf(member(value), ':', evaluate);
    return prefixesOf(member(value, '0'), ':', evaluate).map((first) => [
      first,
      ...all.filter((name) => name.join() !== first.join()),
    ]);
  });
}

function translatorsOf(
  namespace: Term | undefined,
  keyPrefix: Term | undefined,
  evaluate: Evaluator,
): Value[] {
  return namespacesOf(namespace, evaluate).flatMap((namespaces) =>
    prefixesOf(keyPrefix, '.', evaluate).map((prefix): Value => ({
      kind: 'translator',
      scope: { ...APP_SCOPE, prefix, namespaces },
    })),
  );
}

export function i18nextResult(
  name: string,
  args: Term[],
  evaluate: Evaluator,
): Value[] | undefined {
  switch (name) {
    case 'i18next.useTranslation': {
      const [namespace, options = UNKNOWN] = args;
      const keyPrefix = spellsField(options, 'keyPrefix', evaluate)
        ? member(options, 'keyPrefix')
        : undefined;
      const t = either(translatorsOf(namespace, keyPrefix, evaluate));
      return [objectWith({ t, i18n: I18NEXT, 0: t, 1: I18NEXT })];
    }
    case 'i18next.getFixedT':
      return translatorsOf(args[1], args[2], evaluate);
    case 'i18next.init':
      return translatorsOf(undefined, undefined, evaluate);
    case 'i18next.use':
    case 'i18next.createInstance':
    case 'i18next.cloneInstance':
    case 'i18next.getI18n':
      return [I18NEXT];
    default:
      return undefined;
  }
}
