import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import { intlFunction } from '../intl.ts';
import { outputOf, partLists } from '../value-output.ts';

type ListPart = ReturnType<Intl.ListFormat['formatToParts']>[number];

/** The text that an item starts with, also inside a tag or an element. */
function firstText(item: unknown): string {
  // `Intl` would leave an empty item out.
  if (!item || typeof item !== 'object') return String(item).replace(/[\u2068\u2069]/g, '') || ' ';
  const holder = item as Record<string, unknown>;
  return firstText(holder.props ?? holder.children ?? holder.value ?? holder[0]);
}

export const bindList: FunctionBinder = (argument, context) => {
  const options =
    typeof argument === 'string' ? { type: argument } : (argument as object | undefined);
  // "And" is a word of the sentence, so it follows the message's language.
  const format = intlFunction<ListPart[]>(
    context,
    'ListFormat',
    options,
    context.locale,
    'formatToParts',
  );
  return (value, _values, call) => {
    const isList = typeof value === 'object' && Symbol.iterator in value!;
    const items = [...(isList ? (value as Iterable<unknown>) : [value])].map((item) =>
      outputOf(item, typeof item === 'string', call, context),
    );
    // The next word can change the "and", as in "Pedro e Ignacio", so `Intl` is shown the bare text.
    const parts = (
      format?.(items.map(firstText)).map((part) =>
        part.type === 'literal' ? part.value : items.shift()!,
      ) ?? items.flatMap((item) => [', ', item]).slice(1)
    ).flat();
    if (parts.every((part) => typeof part === 'string')) return parts.join('');
    partLists.add(parts);
    return parts;
  };
};

/** `{names, list}` and `{names, list, disjunction}`. */
export const listPlugin: FunctionPlugin = { functions: { list: bindList } };
