/**
 * Tells whether a fallback can ever be shown in the place of a message.
 *
 * A risk names one way in which a call can fail whatever the language: `value name` for a value
 * that the call lacks, or a function together with its input. If every risk that a message may run
 * is one that its fallback runs on every path, the two fail together, and the fallback is of no use.
 */
import {
  CHOICE,
  TAG,
  VALUE,
  type ChoiceNode,
  type FunctionCall,
  type Message,
  type MessageNode,
  type ValueNode,
} from '@loquo/core';

export interface Risks {
  /** What some call may run into. */
  possible: Set<string>;
  /** What every call runs into. */
  certain: Set<string>;
}

/** A failure that depends on the language, so that no fallback is sure to share it. */
const OWN_RISK = 'own';

/** Formatting a number in a standard style takes any value. */
function cannotFail([name, argument]: FunctionCall): boolean {
  if (name !== 'number') return name === 'po-integer';
  if (typeof argument === 'string') return argument === 'integer' || argument === 'percent';
  return Object.keys(argument ?? {}).every((option) => option === 'offset');
}

/** A choice without cases is how a format says that there is no text. */
function alwaysFails([node]: Message): boolean {
  return Array.isArray(node) && node[0] === CHOICE && !node[2].length;
}

/** `isBuiltIn` tells loquo's functions from the app's own, which may fail in one language only. */
export function risksOf(root: Message, isBuiltIn: (name: string) => boolean): Risks {
  const possible = new Set<string>();

  /** Each of these functions notes what is possible, and returns what is certain. */
  function run(...risks: string[]): string[] {
    for (const risk of risks) possible.add(risk);
    return risks;
  }

  function ofCalls(use: string, input: unknown, calls: FunctionCall[]): string[] {
    if (!calls.every(([name]) => isBuiltIn(name))) run(OWN_RISK);
    return calls.every(cannotFail) ? [] : run(JSON.stringify([use, input, calls]));
  }

  /** Showing a value can fail where reading it does not: it may be a `msg` that is missing. */
  function ofValue([, source, ...calls]: ValueNode, use: 'show' | 'choose' | 'peek'): string[] {
    const certain = ofCalls(use, source, calls);
    if (typeof source !== 'string') return [...certain, ...ofMessage(source ?? '')];
    if (use !== 'peek') certain.push(...run(`value ${source}`));
    if (use === 'show' || calls.length) certain.push(...run(`msg ${source}`));
    return certain;
  }

  function ofChoice([, subject, cases, pluralRules]: ChoiceNode): string[] {
    const has = (wanted: null | true): boolean => cases.some(([condition]) => condition === wanted);
    const value: ValueNode = typeof subject === 'string' ? [VALUE, subject] : subject;
    const certain = ofValue(value, has(null) ? 'peek' : 'choose');
    // A count is a number, so showing it is no further risk.
    if (pluralRules && typeof subject === 'string') certain.push(`msg ${subject}`);
    const outcomes = cases.map(([condition, message]) => [condition, alwaysFails(message)]);
    if (!has(true) || outcomes.some(([, fails]) => fails)) {
      // Which case fits depends on the language only by plural rules, or by what is chosen on.
      if (pluralRules || typeof subject !== 'string') run(OWN_RISK);
      else certain.push(...run(JSON.stringify(['fit', subject, outcomes])));
    }
    const branches = cases
      .filter(([, message]) => !alwaysFails(message))
      .map(([, message]) => new Set(ofMessage(message)));
    const shared = [...(branches[0] ?? [])].filter((risk) =>
      branches.every((all) => all.has(risk)),
    );
    return [...certain, ...shared];
  }

  function ofNode(node: MessageNode): string[] {
    if (typeof node === 'string') return [];
    if (node[0] === VALUE) return ofValue(node, 'show');
    if (node[0] === CHOICE) return ofChoice(node);
    if (node[0] === TAG) {
      const [, , children, attributes = {}, written = []] = node;
      // Parts fill the one and plain text the other, so neither is certain.
      for (const message of [...Object.values(attributes), ...written]) ofMessage(message);
      return ofMessage(children ?? '');
    }
    const [, key, ...calls] = node;
    return [...ofCalls('refer', key, calls), ...run(JSON.stringify(node))];
  }

  function ofMessage(message: Message): string[] {
    return typeof message === 'string' ? [] : message.flatMap(ofNode);
  }

  return { certain: new Set(ofMessage(root)), possible };
}

/** Whether some call makes `message` give way, and not `fallback`. */
export function canRescue(fallback: Risks, message: Risks): boolean {
  return [...message.possible].some((risk) => !fallback.certain.has(risk));
}
