/** What loquo's own functions and types give. */
import { I18NEXT_EXPORTS, i18nextResult } from './libraries/i18next.ts';
import { INTL_EXPORTS, intlResult } from './libraries/react-intl.ts';
import { typeName } from './scope.ts';
import {
  ANY_TEXT,
  APP_SCOPE,
  ASSUMED_SCOPE,
  guessFromName,
  INSTANCE,
  member,
  MSG,
  objectWith,
  spellsField,
  UNKNOWN,
  type Evaluator,
  type KeyScope,
  type Library,
  type Structure,
  type Term,
  type Value,
} from './terms.ts';

/** A prefix or a pack that the code names, but the scanner cannot. */
const UNKNOWN_SCOPE: KeyScope = { pack: undefined, prefix: ANY_TEXT, isSure: false };

const translatorOf = (scope: KeyScope): Value => ({ kind: 'translator', scope });

const STATE = objectWith({ t: translatorOf(APP_SCOPE) });
const STORE = objectWith({ get: { kind: 'function', parameters: [], result: STATE } });

const PAGE_STORE: Structure = { ...STATE, spreads: [STORE] };

const TYPES = new Map<string, Value>([
  [typeName('MessageKey'), { kind: 'typed-key', scope: APP_SCOPE }],
  // Without generated types, the translator of any prefix or pack has these types.
  [typeName('Translator'), translatorOf(ASSUMED_SCOPE)],
  [typeName('StringTranslator'), translatorOf(ASSUMED_SCOPE)],
  [typeName('Msg'), MSG],
  [typeName('TranslatableError'), objectWith({ msg: MSG })],
  [typeName('I18n'), INSTANCE],
  [typeName('LocaleState'), STATE],
  [typeName('LocaleStore'), STORE],
  [typeName('PageStore'), PAGE_STORE],
]);

const FUNCTIONS = new Set([
  'createI18n',
  'createLocaleStore',
  'createPageStore',
  'definePack',
  'getT',
  'getTranslator',
  'localise',
  'localisedMsg',
  'msg',
  'Plural',
  'Trans',
  'useT',
]);

/** These are taken for ours even from another package, such as a monorepo's own wrapper. */
const OWN_NAMES = new Set(['useT', 'getT', typeName('MessageKey')]);

const OTHER_EXPORTS: Partial<Record<Library, ReadonlyMap<string, Value>>> = {
  i18next: I18NEXT_EXPORTS,
  'react-intl': INTL_EXPORTS,
};

/** The library that an import names, itself or through loquo's stand-in for it. */
export function libraryOf(specifier: string): Library | undefined {
  if (/^(loquo\/)?(react-|next-)?i18next($|\/)/.test(specifier)) return 'i18next';
  if (/^((loquo\/)?react-intl|@formatjs\/intl)($|\/)/.test(specifier)) return 'react-intl';
  return /^(virtual:)?loquo($|\/)/.test(specifier) ? 'loquo' : undefined;
}

export function libraryExport(name: string, library: Library | undefined): Value[] {
  const theirs = library && OTHER_EXPORTS[library]?.get(name);
  if (theirs) return [theirs];
  if (library === 'loquo' || OWN_NAMES.has(name)) {
    const value = FUNCTIONS.has(name) ? ({ kind: 'api', name } as const) : TYPES.get(name);
    if (value) return [value];
  }
  const guess = guessFromName(name);
  return guess ? [guess, UNKNOWN] : [UNKNOWN];
}

/** The scopes that a prefix or a pack names, as `useT` takes them. */
export function scopesOf(term: Term | undefined, evaluate: Evaluator): KeyScope[] {
  const values = term ? evaluate(term) : [];
  if (!values.length) return [APP_SCOPE];
  return values.map((value) => {
    if (value.kind === 'none') return APP_SCOPE;
    if (value.kind === 'pack') return { ...APP_SCOPE, pack: value.name };
    if (value.kind !== 'text' || value.isLoose) return UNKNOWN_SCOPE;
    const last = value.pattern.at(-1)!.replace(/[^.:]$/, '$&.');
    return { ...APP_SCOPE, prefix: [...value.pattern.slice(0, -1), last] };
  });
}

/** The scopes that the `pack` of some options or props names. */
export function scopesIn(options: Term | undefined, evaluate: Evaluator): KeyScope[] {
  if (!options) return [APP_SCOPE];
  const namesPack = spellsField(options, 'pack', evaluate);
  return scopesOf(member(options, 'pack'), evaluate).map((scope) =>
    scope === UNKNOWN_SCOPE && !namesPack ? ASSUMED_SCOPE : scope,
  );
}

export function apiResult(name: string, args: Term[], evaluate: Evaluator): Value[] {
  switch (name) {
    case 'useT':
    case 'getT':
    case 'getTranslator':
      return scopesOf(args[0], evaluate).map(translatorOf);
    case 'load':
      return scopesIn(args[1], evaluate).map(translatorOf);
    case 'createI18n':
      return [INSTANCE];
    case 'createLocaleStore':
      return [STORE];
    case 'createPageStore':
      return [PAGE_STORE];
    case 'msg':
    case 'localisedMsg':
      return [MSG];
    case 'definePack':
      return evaluate(args[0] ?? UNKNOWN).map((value) =>
        value.kind === 'text' && value.pattern.length === 1
          ? { kind: 'pack', name: value.pattern[0]! }
          : UNKNOWN,
      );
    default:
      return i18nextResult(name, args, evaluate) ?? intlResult(name) ?? [UNKNOWN];
  }
}
