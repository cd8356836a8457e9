/** The texts that calls give for when no catalog has their key. */
import { member, type Evaluator, type Term, type Value } from './terms.ts';

interface DefaultText {
  hasDefault: boolean;
  defaultText: string | undefined;
}

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** The text, if there is just one and all of it is known. */
export function onlyText([value, ...others]: Value[]): string | undefined {
  return value?.kind === 'text' && value.pattern.length === 1 && !others.length
    ? value.pattern[0]
    : undefined;
}

const isGiven = (values: Value[]): boolean => values.some(({ kind }) => kind !== 'none');

export function defaultOf(term: Term | undefined, evaluate: Evaluator): DefaultText {
  const values = term ? evaluate(term) : [];
  return { hasDefault: isGiven(values), defaultText: onlyText(values) };
}

/** The inline forms of a `<Plural>` as one message. */
export function pluralDefault(props: Term, evaluate: Evaluator): DefaultText {
  const forms = PLURAL_FORMS.map((name) => [name, evaluate(member(props, name))] as const).filter(
    ([, values]) => values.length,
  );
  const cases = forms.map(([name, values]) => {
    // Before "#" or the closing brace, a lone apostrophe would start quoted text.
    const text = onlyText(values)?.replace(/''|'(?=#|$)/g, "''");
    return text === undefined ? undefined : `${name === 'zero' ? '=0' : name} {${text}}`;
  });
  const isWhole = forms.at(-1)?.[0] === 'other' && !cases.includes(undefined);
  return {
    hasDefault: forms.length > 0,
    defaultText: isWhole ? `{count, plural, ${cases.join(' ')}}` : undefined,
  };
}
