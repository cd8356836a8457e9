/** The keys that calls of i18next's `t` and react-i18next's `<Trans>` ask for. */
import { PLURAL_CATEGORIES } from '@loquo/formats';
import { defaultOf, onlyText } from '../default-texts.ts';
import type { Extras, UseRecorder } from '../key-use.ts';
import {
  either,
  joinPatterns,
  member,
  NONE,
  objectWith,
  spellsField,
  UNKNOWN,
  type Call,
  type Evaluator,
  type KeyScope,
  type Module,
  type Pattern,
  type Term,
  type Value,
} from '../terms.ts';
import { DEFAULT_SCOPE, namespacesOf } from './i18next.ts';
import { childrenText, hasPlainTag, KEPT_TAGS } from './trans-children.ts';

/** The texts that each option of `init` is or lists. A nested option has a dotted name, as `fallbackLng.default`. */
export type InitOptions = Map<string, string[]>;

interface I18nextReader {
  options: InitOptions;
  /** Whether a call of these translators is one of i18next's `t`. */
  isItsCall: (scopes: KeyScope[], call: Call) => boolean;
  readCall: (scopes: KeyScope[], call: Call, isOptional: boolean) => void;
  readApiCall: (name: string, call: Call) => void;
}

const OPTION_GROUPS = ['react', 'fallbackLng'];
/** The options by which a call of an unknown `t` shows itself to be i18next's. */
const TELLING_OPTIONS = ['ns', 'defaultValue', 'returnObjects'];

function readOptions(given: Term, options: InitOptions, evaluate: Evaluator, group = ''): void {
  const objects = new Set(evaluate(given));
  for (const object of objects) {
    if (object.kind !== 'structure') continue;
    for (const spread of object.spreads.flatMap(evaluate)) objects.add(spread);
    for (const [field, [term]] of object.fields) {
      const name = group + field;
      const values = evaluate(term).flatMap((value) =>
        value.kind === 'structure' ? evaluate(member(value)) : value,
      );
      if (!options.has(name))
        options.set(
          name,
          values.flatMap((value) => onlyText([value]) ?? []),
        );
      if (OPTION_GROUPS.includes(name)) readOptions(term, options, evaluate, `${name}.`);
    }
  }
}

/** `mail:title`, and not the sentence `Error: no title`. */
const hasNamespace = (key: Pattern): boolean => /^[^\s:]+:\S/.test(key.join('*'));

export function createI18nextReader(
  modules: ReadonlyMap<string, Module>,
  { evaluate, addKeys }: UseRecorder,
): I18nextReader {
  const all = [...modules.values()];
  const isUsed = all.some(({ importsI18next }) => importsI18next);
  const isSetUp = (callee: Value): boolean =>
    callee.kind === 'api' && /^i18next\.(init|createInstance)$/.test(callee.name);
  const options: InitOptions = new Map();
  for (const { callee, args } of isUsed ? all.flatMap(({ calls }) => calls) : [])
    if (evaluate(callee).some(isSetUp)) readOptions(args[0] ?? UNKNOWN, options, evaluate);
  const fallbackNamespaces = options.get('fallbackNS')?.map((name) => `${name}:`) ?? [];

  const optionOf = (given: Term, name: string): Term | undefined =>
    spellsField(given, name, evaluate) ? member(given, name) : undefined;
  const isText = (term: Term): boolean =>
    evaluate(term).some(({ kind }) => kind === 'text' || kind === 'msg');

  /** `others` are the further keys of a list, which serve where a key is missing. */
  function addKey(
    scope: KeyScope,
    key: Value,
    others: string[],
    call: Call,
    given: Term,
    extras: Extras,
  ): void {
    const namespace = optionOf(given, 'ns');
    const isOwn = key.kind === 'text' && hasNamespace(key.pattern);
    const lists = isOwn
      ? [[['']]]
      : namespace
        ? namespacesOf(namespace, evaluate)
        : [scope.namespaces ?? [['']]];
    for (const [first, ...rest] of lists) {
      const prefix = joinPatterns(first!, isOwn ? [''] : scope.prefix);
      const name = onlyText([key])?.replace(isOwn ? /^[^:]+:/ : '', '');
      const fallbacks = [...rest.map((each) => each.join('*')), ...fallbackNamespaces].map(
        (each) => each + scope.prefix.join('*'),
      );
      const alternatives = [
        ...(name === undefined ? [] : fallbacks.map((each) => each + name)),
        ...others.map((other) => (hasNamespace([other]) ? other : prefix.join('*') + other)),
      ];
      const isSure = scope.isSure || isOwn || namespace !== undefined;
      const scopes = [{ pack: undefined, prefix, isSure }];
      const isTree = ['returnObjects', 'joinArrays'].some((each) => optionOf(given, each));
      const isOptional = extras.isOptional || isTree || lists.length > 1;
      addKeys(scopes, key, call, given, {
        ...extras,
        library: 'i18next',
        alternatives,
        isOptional,
      });
      if (isTree && key.kind === 'text')
        addKeys(scopes, { ...key, pattern: joinPatterns(key.pattern, ['.', '']) }, call, given, {
          library: 'i18next',
          isOptional,
        });
    }
  }

  function addCall(
    scopes: KeyScope[],
    key: Term,
    call: Call,
    given: Term,
    text: Term | undefined,
    isOptional = false,
  ): void {
    const formOf = (category: string): string | undefined =>
      onlyText(evaluate(optionOf(given, `defaultValue_${category}`) ?? NONE));
    const forms =
      optionOf(given, 'count') &&
      Object.fromEntries(PLURAL_CATEGORIES.map((category) => [category, formOf(category)]));
    const fallback =
      text ?? optionOf(given, 'defaultValue') ?? optionOf(given, 'defaultValue_other');
    const { hasDefault, defaultText } = defaultOf(fallback, call, evaluate);
    const sure = scopes.filter(({ isSure }) => isSure);
    const found = evaluate(key);
    for (const scope of scopes) {
      // Where callers pass several namespaces and keys, not every pair has to exist.
      const extras = {
        hasDefault,
        defaultText,
        forms,
        isOptional: isOptional || sure.some((other) => other !== scope),
      };
      for (const value of found.length ? found : [UNKNOWN]) {
        // Of a list of keys, the last is the one that has to exist.
        const keys = value.kind === 'structure' ? evaluate(member(value)) : [value];
        const others = keys.slice(0, -1).flatMap((each) => onlyText([each]) ?? []);
        for (const each of keys.slice(0, -1))
          addKey(scope, each, [], call, given, { isOptional: true });
        for (const last of keys.slice(-1)) addKey(scope, last, others, call, given, extras);
      }
    }
  }

  function readTrans(call: Call): void {
    const [props = UNKNOWN] = call.args;
    const [id, defaults, t, tOptions] = ['i18nKey', 'defaults', 't', 'tOptions'].map((name) =>
      optionOf(props, name),
    );
    const found = t
      ? evaluate({
          kind: 'guessed',
          value: t,
          guess: { kind: 'translator', scope: { ...DEFAULT_SCOPE, isSure: false } },
        })
      : [];
    const scopes = t
      ? found.flatMap((value) => (value.kind === 'translator' ? value.scope : []))
      : [DEFAULT_SCOPE];
    const fields = ['ns', 'count'].flatMap((name) => {
      const term = optionOf(props, name) ?? (tOptions && optionOf(tOptions, name));
      return term ? [[name, term]] : [];
    });
    const given = objectWith(Object.fromEntries(fields));

    const children = evaluate(optionOf(props, 'children') ?? either([]));
    const textWith = (kept?: readonly string[]): Term =>
      either(
        children.map((value) =>
          value.kind === 'children' ? childrenText(value.nodes, value, kept) : value,
        ),
      );
    const text = children.length
      ? textWith(options.get('react.transKeepBasicHtmlNodesFor') ?? KEPT_TAGS)
      : undefined;
    if (id) return addCall(scopes, id, call, given, defaults ?? text);
    addCall(scopes, text ?? defaults ?? member(props, 'i18nKey'), call, given, defaults);
    // Which tags keep their name depends on the options and the version, which may be out of sight.
    if (children.some((value) => value.kind === 'children' && hasPlainTag(value.nodes)))
      for (const scope of scopes)
        for (const key of evaluate(textWith()))
          addKey(scope, key, [], call, given, { isOptional: true, isOpen: false });
  }

  return {
    options,
    isItsCall(scopes, { args: [key = UNKNOWN, second = UNKNOWN] }) {
      if (scopes.some(({ namespaces }) => namespaces)) return true;
      if (!isUsed || scopes.some(({ isSure }) => isSure)) return false;
      const isList = evaluate(key).some(
        (value) => value.kind === 'structure' && value.fields.has('0'),
      );
      return isList || isText(second) || TELLING_OPTIONS.some((name) => optionOf(second, name));
    },
    readCall(scopes, call, isOptional) {
      const [key = UNKNOWN, second = NONE, third] = call.args;
      const hasText = third !== undefined || isText(second);
      addCall(
        scopes,
        key,
        call,
        hasText ? (third ?? NONE) : second,
        hasText ? second : undefined,
        isOptional,
      );
    },
    readApiCall(name, call) {
      if (name === 'i18next.Trans') readTrans(call);
    },
  };
}
