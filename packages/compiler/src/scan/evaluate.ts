/** From a term to the values that it may have, across files. */
import { MAX_MESSAGE_LENGTH } from '@loquo/core';
import { apiResult, libraryExport, scopesOf } from './api.ts';
import {
  ANY_TEXT,
  joinPatterns,
  member,
  MSG,
  UNKNOWN,
  type Evaluator,
  type Module,
  type Parameter,
  type Pattern,
  type Structure,
  type Term,
  type Value,
} from './terms.ts';

/** Past these, a value is unknown. They keep the work linear. */
const MAX_DEPTH = 300;
const MAX_SPELLINGS = 64;

const loosen = (value: Value): Value =>
  value.kind === 'text' ? { ...value, isLoose: true } : value;

/** `passed` is what the calls in sight pass to each parameter. */
export function createEvaluator(
  modules: ReadonlyMap<string, Module>,
  passed: ReadonlyMap<Parameter, Term[]>,
): Evaluator {
  const known = new Map<Term, Value[]>();
  const spreadMembers = new Map<Term, Map<string | undefined, Term>>();
  let depth = 0;

  function exportOf(file: string, name: string, seen = new Set<string>()): Value[] {
    const module = modules.get(file);
    if (!module || seen.has(file)) return [];
    seen.add(file);
    const own = module.exports.get(name);
    if (own) return evaluate(own);
    return module.reexports.flatMap((source) =>
      source.kind === 'module'
        ? exportOf(source.file, name, seen)
        : evaluate(member(source, name)).filter((value) => value !== UNKNOWN),
    );
  }

  /** The same term each time, so that an object that is spread into itself is known as a circle. */
  function spreadMember(spread: Term, name: string | undefined): Term {
    const members = spreadMembers.get(spread) ?? new Map<string | undefined, Term>();
    if (!members.has(name)) spreadMembers.set(spread, members.set(name, member(spread, name)));
    return members.get(name)!;
  }

  function fieldOf({ fields, spreads, unnamed }: Structure, name: string | undefined): Value[] {
    const fromSpreads = (first: number): Term[] =>
      spreads.slice(first).map((spread) => spreadMember(spread, name));
    if (name === undefined) {
      const named = [...fields.values()].map(([value]) => value);
      return [...named, ...unnamed, ...fromSpreads(0)].flatMap(evaluate).map(loosen);
    }
    const [value, spreadsBefore = 0] = fields.get(name) ?? [];
    return [...(value ? [value] : unnamed), ...fromSpreads(spreadsBefore)].flatMap(evaluate);
  }

  function memberOf(object: Value, name: string | undefined): Value[] {
    if (object.kind === 'none') return [];
    if (object.kind === 'structure') return fieldOf(object, name);
    if (name === undefined) return [UNKNOWN];
    if (object.kind === 'library') return libraryExport(name, object.name);
    // A module that is out of sight tells no more than a package does.
    if (object.kind === 'module' && !modules.has(object.file))
      return libraryExport(name, undefined);
    if (object.kind === 'instance' && name === 'load') return [{ kind: 'api', name }];
    // An instance from out of sight may be i18next's.
    if (object.kind === 'instance' && ['exists', 'getFixedT'].includes(name))
      return libraryExport(name, 'i18next');
    if (object.kind === 'translator' && name === 'parts') return [object];
    if (object.kind === 'translator' && name === 'has') return [{ ...object, isProbe: true }];
    const exported = object.kind === 'module' ? exportOf(object.file, name) : [];
    return exported.length ? exported : evaluate(member(UNKNOWN, name));
  }

  /** The spellings of a piece of a template, or of a computed name. */
  function spellingsOf(piece: Term): Pattern[] {
    const values = evaluate(piece);
    const patterns = values.flatMap((value) =>
      value.kind === 'text' && !value.isLoose ? [value.pattern] : [],
    );
    return patterns.length && patterns.length === values.length ? patterns : [ANY_TEXT];
  }

  function concatenate(pieces: Term[]): Pattern[] {
    let starts: Pattern[] = [['']];
    for (const piece of pieces) {
      const spellings = spellingsOf(piece);
      const isTooMuch =
        starts.length * spellings.length > MAX_SPELLINGS ||
        spellings.some(
          (end) => end.length > MAX_SPELLINGS || end.join('').length > MAX_MESSAGE_LENGTH,
        );
      const ends = isTooMuch ? [ANY_TEXT] : spellings;
      starts = starts.flatMap((start) => ends.map((end) => joinPatterns(start, end)));
    }
    return starts;
  }

  function resultOf(callee: Value, args: Term[]): Value[] {
    if (callee.kind === 'api') return apiResult(callee.name, args, evaluate);
    // As in `<Trans>{t('key')}</Trans>`, a translation is no further key.
    if (callee.kind === 'translator' && callee.scope.namespaces) return [MSG];
    return callee.kind === 'function' ? evaluate(callee.result) : [UNKNOWN];
  }

  function compute(term: Term): Value[] {
    switch (term.kind) {
      case 'either':
        return term.options.flatMap(evaluate);
      case 'parameter':
        // The type speaks for the calls that are out of sight.
        return [
          ...(passed.get(term) ?? [])
            .flatMap(evaluate)
            .filter((value) => value !== UNKNOWN)
            .map(loosen),
          ...evaluate(term.type),
        ];
      case 'concat': {
        const { pieces, ...span } = term;
        return concatenate(pieces).map((pattern) => ({ ...span, kind: 'text', pattern }));
      }
      case 'member': {
        const names =
          typeof term.name === 'object'
            ? spellingsOf(term.name).map((pattern) =>
                pattern.length === 1 ? pattern[0] : undefined,
              )
            : [term.name];
        return evaluate(term.object).flatMap((object) =>
          names.flatMap((name) => memberOf(object, name)),
        );
      }
      case 'call': {
        const callees = evaluate(term.callee);
        return callees.length
          ? callees.flatMap((callee) => resultOf(callee, term.args))
          : [UNKNOWN];
      }
      case 'instantiated':
        return evaluate(term.type).flatMap((type): Value[] =>
          'scope' in type && !type.scope.namespaces
            ? scopesOf(term.argument, evaluate).map((scope) => ({ ...type, scope }))
            : [type],
        );
      case 'type-of':
        // The type of a text or an object is wider than the one value that it was taken from.
        return evaluate(term.value).map((value) =>
          ['text', 'structure'].includes(value.kind) ? UNKNOWN : value,
        );
      case 'annotated':
        return evaluate(term.value).flatMap((value) => {
          if (value !== UNKNOWN) return [value];
          const isBelieved = ({ kind }: Value): boolean =>
            !term.isCast || !['typed-key', 'structure'].includes(kind);
          return evaluate(term.type).map((type) => (isBelieved(type) ? type : UNKNOWN));
        });
      case 'guessed': {
        const values = evaluate(term.value);
        return values.includes(UNKNOWN) || !values.length ? [...values, term.guess] : values;
      }
      default:
        return [term];
    }
  }

  function evaluate(term: Term): Value[] {
    if (term.kind === 'text' || term === UNKNOWN) return [term];
    let values = known.get(term);
    if (values || depth > MAX_DEPTH) return values ?? [UNKNOWN];
    // What a term is while it is being worked out, if it refers to itself.
    known.set(term, [UNKNOWN]);
    depth++;
    values = compute(term);
    depth--;
    if (values.length > 1) values = distinct(values);
    known.set(term, values);
    return values;
  }

  return evaluate;
}

/** Equal texts from several places count once, as do equal translators. */
function distinct(values: Value[]): Value[] {
  const found = new Map<unknown, Value>();
  for (const value of values) {
    const identity =
      value.kind === 'text'
        ? JSON.stringify([value.pattern, value.isLoose])
        : 'scope' in value
          ? JSON.stringify(value)
          : value;
    if (!found.has(identity)) found.set(identity, value);
  }
  return [...found.values()];
}
