import { VALUE, type Message } from '@loquo/core';
import { ANY_TEXT, type Pattern } from '../scan/terms.ts';

const LOOKUP_FUNCTIONS = ['message', 'i18next-nest'];

/** What a message puts together and then looks up: a value's name, or text with values in it. `functions` are those that it calls. */
export function lookupsIn(message: Message, functions: readonly string[]): (string | Pattern)[] {
  if (!functions.some((name) => LOOKUP_FUNCTIONS.includes(name))) return [];
  const found: (string | Pattern)[] = [];
  JSON.stringify(message, (_name, node: unknown) => {
    const [kind, source, ...calls] = Array.isArray(node) ? node : [];
    const at =
      kind === VALUE ? calls.findIndex((call) => LOOKUP_FUNCTIONS.includes(call?.[0])) : -1;
    if (at === 0 && typeof source === 'string') found.push(source);
    else if (at === 0 && typeof source?.[0] === 'string') found.push([source[0], '']);
    else if (at >= 0) found.push(ANY_TEXT);
    return node;
  });
  return found;
}
