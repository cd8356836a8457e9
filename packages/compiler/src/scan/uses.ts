/** From the calls and annotated values of all files to the keys that they use. */
import { scopesIn, scopesOf } from './api.ts';
import { createClaimReader } from './claims.ts';
import { defaultOf, onlyText, pluralDefault } from './default-texts.ts';
import { createEvaluator } from './evaluate.ts';
import type { Extras, KeyUse } from './key-use.ts';
import { createI18nextReader, type InitOptions } from './libraries/i18next-calls.ts';
import { readIntlCall } from './libraries/react-intl.ts';
import { countText, type Mentions } from './mentions.ts';
import {
  ANY_TEXT,
  guessFromName,
  joinPatterns,
  member,
  UNKNOWN,
  type Call,
  type Claim,
  type KeyScope,
  type Module,
  type Parameter,
  type Pattern,
  type Place,
  type Term,
  type Value,
} from './terms.ts';

/** A localised string may hold itself. */
const MAX_NESTING = 8;

const startsOpen = (pattern: Pattern): boolean => pattern.length > 1 && !pattern[0];

const keyOf = (value: Value): Pattern | undefined =>
  value.kind === 'text' ? value.pattern : value === UNKNOWN ? ANY_TEXT : undefined;

const keysOf = (values: Value[]): Pattern[] => values.map(keyOf).filter((key) => key !== undefined);

interface Connections {
  /** What each function is called with. */
  passed: Map<Parameter, Term[]>;
  /** Each module's own claims, and those that it makes by passing a value to a typed parameter. */
  claimsOf: Map<Module, Claim[]>;
}

/** The modules stay as they are, so that one may be read both alone and among others. */
function connectCalls(modules: ReadonlyMap<string, Module>): Connections {
  const { passed, claimsOf }: Connections = { passed: new Map(), claimsOf: new Map() };
  const evaluate = createEvaluator(modules, passed);
  for (const module of modules.values()) {
    const claims = [...module.claims];
    claimsOf.set(module, claims);
    for (const { callee, args } of module.calls) {
      for (const target of evaluate(callee)) {
        if (target.kind !== 'function') continue;
        target.parameters.forEach((parameter, index) => {
          const value = args[index] ?? UNKNOWN;
          if (parameter.kind !== 'parameter' || value === UNKNOWN) return;
          if (!passed.has(parameter)) passed.set(parameter, []);
          passed.get(parameter)!.push(value);
          if (parameter.type !== UNKNOWN) claims.push({ value, type: parameter.type });
        });
      }
    }
  }
  return { passed, claimsOf };
}

/** Gives the uses, and every prefix in use. Takes the keys that are accounted for out of `mentions`. */
export function findUses(
  modules: ReadonlyMap<string, Module>,
  mentions: Mentions,
): {
  uses: KeyUse[];
  prefixes: Set<string>;
  callsTranslator: boolean;
  i18nextOptions: InitOptions;
} {
  const { passed, claimsOf } = connectCalls(modules);
  const evaluate = createEvaluator(modules, passed);
  const uses: KeyUse[] = [];
  const prefixes = new Set<string>();
  let callsTranslator = false;
  const recorder = { evaluate, addKeys };
  const i18next = createI18nextReader(modules, recorder);
  const readClaim = createClaimReader(evaluate, (scope, text) => addUse(scope, text.pattern, text));

  function addUse(
    { pack, prefix, isSure }: KeyScope,
    pattern: Pattern,
    { file, line }: Place,
    ...extras: Extras[]
  ): void {
    const key = joinPatterns(prefix, pattern);
    const isOpen = startsOpen(prefix) || startsOpen(pattern);
    const use: KeyUse = { key, pack, isSure, isOpen, isOptional: false, file, line };
    // Many times as fast as spreading them.
    uses.push(Object.assign(use, ...extras));
  }

  function addKeys(
    scopes: KeyScope[],
    key: Term,
    call: Call,
    values?: Term,
    extras: Extras = {},
  ): void {
    const found = evaluate(key);
    const hints = modules.get(call.file)!.hints.get(call.line);
    const keysIn = (name: string): Pattern[] =>
      values && !hints ? keysOf(evaluate(member(values, name))) : [];
    if (call.literal !== undefined && scopes.length && scopes.every(({ isSure }) => isSure))
      countText(mentions, call.literal, -1);
    // A text stays in the code unless every key that it may stand in for is known.
    const isEachKnown = !hints && found.every((value) => onlyText([value]) !== undefined);
    const defaultSpan = isEachKnown ? extras.defaultSpan : undefined;
    const hasSureScope = scopes.some(({ isSure }) => isSure);
    for (const scope of scopes) {
      // Beside a translator that is in sight, an assumed one only keeps keys from being removed.
      const isOptional =
        extras.isOptional || (hasSureScope && !scope.isSure && scope.prefix.length === 1);
      for (const value of found.length ? found : [UNKNOWN]) {
        const pattern = keyOf(value);
        if (!pattern || (hints && pattern.length > 1)) continue;
        const place = value.kind === 'text' && pattern.length === 1 ? value : call;
        addUse(scope, pattern, place, extras, { defaultSpan, keysIn, isOptional });
      }
      for (const hint of hints ?? [])
        addUse(scope, hint.split('*'), call, { isOptional: true, isOpen: false });
    }
  }

  /** Factorio's `[key, ...parameters]`. Inner keys are often those of the game, or alternatives. */
  function addLocalised(scopes: KeyScope[], term: Term, call: Call, depth: number): void {
    for (const value of evaluate(term)) {
      if (value === UNKNOWN && !depth) addKeys(scopes, value, call, undefined);
      if (value.kind !== 'structure' || depth > MAX_NESTING) continue;
      const key = member(value, '0');
      if (!['', '?'].includes(onlyText(evaluate(key))!))
        addKeys(scopes, key, call, undefined, { isOptional: depth > 0 });
      addLocalised(scopes, member(value), call, depth + 1);
    }
  }

  const scopesAmong = (values: Value[]): KeyScope[] =>
    values.filter((value) => value.kind === 'translator').map(({ scope }) => scope);

  /** A cast can make a key of anything, such as a server's reply. */
  function readCast(value: Term, type: Term, call: Call): void {
    const scopes = evaluate(type).flatMap((each) =>
      each.kind === 'typed-key' ? [each.scope] : [],
    );
    if (scopes.length) addKeys(scopes, value, call, undefined);
    else readClaim(value, type);
  }

  /** `msg(key, values, defaultText)`, or with a pack before the text. */
  function readMsg(call: Call): void {
    const [key = UNKNOWN, values, third, fourth] = call.args;
    const hasNoPack = third && !fourth && evaluate(third).some(({ kind }) => kind === 'text');
    const [pack, text] = hasNoPack ? [undefined, third] : [third, fourth];
    addKeys(scopesOf(pack, evaluate), key, call, values, defaultOf(text, call, evaluate));
  }

  function readApiCall(name: string, call: Call): void {
    const [first = UNKNOWN, second] = call.args;
    if (name === 'msg') readMsg(call);
    else if (name === 'as') readCast(first, second!, call);
    else if (name === 'Trans' || name === 'Plural') {
      const id = member(first, 'id');
      const extras =
        name === 'Trans'
          ? defaultOf(member(first, 'defaultText'), call, evaluate)
          : pluralDefault(first, evaluate);
      const hasId = name === 'Trans' || evaluate(id).length > 0;
      if (hasId) addKeys(scopesIn(first, evaluate), id, call, member(first, 'values'), extras);
    } else if (name.startsWith('localise'))
      addLocalised(
        scopesAmong(evaluate({ kind: 'guessed', value: first, guess: guessFromName('t')! })),
        second ?? UNKNOWN,
        call,
        0,
      );
    else if (name === 'useT' || name === 'getT') {
      for (const { prefix } of scopesOf(first, evaluate))
        if (prefix.length === 1) prefixes.add(prefix[0]!);
    }
  }

  function readCall(call: Call): void {
    const callees = evaluate(call.callee);
    for (const callee of callees) {
      if (callee.kind !== 'api') continue;
      readApiCall(callee.name, call);
      i18next.readApiCall(callee.name, call);
      readIntlCall(callee.name, call, recorder);
    }
    const scopes = scopesAmong(callees);
    if (!scopes.length) return;
    callsTranslator = true;
    const [key = UNKNOWN, values, defaultText] = call.args;
    const isOptional = callees.some((callee) => callee.kind === 'translator' && callee.isProbe);
    if (i18next.isItsCall(scopes, call)) return i18next.readCall(scopes, call, isOptional);
    const extras: Extras = defaultOf(defaultText, call, evaluate);
    extras.isOptional = isOptional;
    // What else may be called there could have another use for the text.
    if (scopes.length < callees.length) extras.defaultSpan = undefined;
    addKeys(scopes, key, call, values, extras);
  }

  for (const [{ calls }, claims] of claimsOf) {
    calls.forEach(readCall);
    for (const { value, type } of claims) readClaim(value, type);
  }
  return { uses, prefixes, callsTranslator, i18nextOptions: i18next.options };
}
