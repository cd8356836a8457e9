import { onlyText } from './default-texts.ts';
import {
  member,
  UNKNOWN,
  type Evaluator,
  type KeyScope,
  type Structure,
  type Term,
  type Text,
} from './terms.ts';

/** Makes a function that walks a value and its type together. Where the type says `MessageKey`, the text is one. */
export function createClaimReader(
  evaluate: Evaluator,
  onKey: (scope: KeyScope, key: Text) => void,
): (value: Term, type: Term) => void {
  const keyless = new Set<Structure>();
  /** By type, the values that have been walked. Both may be recursive. */
  const walked = new Map<Structure, Set<Structure>>();

  /** Most types hold no key, and then their values need not be worked out. */
  function holdsKey(type: Structure): boolean {
    const seen = new Set([type]);
    for (const each of seen) {
      if (keyless.has(each)) continue;
      const fields = [...each.fields.values()].map(([field]) => field);
      for (const inner of [...fields, ...each.unnamed, ...each.spreads].flatMap(evaluate)) {
        if (inner.kind === 'typed-key') return true;
        if (inner.kind === 'structure') seen.add(inner);
      }
    }
    for (const each of seen) keyless.add(each);
    return false;
  }

  function readStructure(value: Term, type: Structure): void {
    if (!walked.has(type) && !holdsKey(type)) return;
    const done = walked.get(type) ?? new Set();
    walked.set(type, done);
    for (const found of evaluate(value)) {
      if (found.kind !== 'structure' || done.has(found)) continue;
      done.add(found);
      for (const [name, [field]] of found.fields) readClaim(field, member(type, name));
      for (const item of found.unnamed) readClaim(item, member(type));
      for (const spread of found.spreads) readStructure(spread, type);
    }
  }

  function readClaim(value: Term, type: Term): void {
    const types = evaluate(type);
    // In `MessageKey | string`, a text need not be a key; nor is 'none' in `MessageKey | 'none'`.
    if (types.includes(UNKNOWN)) return;
    for (const expected of types) {
      if (expected.kind === 'structure') readStructure(value, expected);
      if (expected.kind !== 'typed-key') continue;
      const literals = types.flatMap((each) => onlyText([each]) ?? []);
      for (const found of evaluate(value))
        if (found.kind === 'text' && !literals.includes(onlyText([found])!))
          onKey(expected.scope, found);
    }
  }

  return readClaim;
}
