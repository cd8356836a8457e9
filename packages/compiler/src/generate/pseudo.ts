/** Made-up languages that show untranslated text, tight layouts and right-to-left faults. */
import { CHOICE, TAG, VALUE, type Case, type Message, type MessageNode } from '@loquo/core';
import { joinMessages } from '@loquo/formats';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķľḿñóṕɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĽḾÑÓṔɊŔŠŤÚṼŴẊÝŽ';

/** Doubling vowels, or every third letter of other alphabets, adds about a third and stays readable. */
function accent(text: string): string {
  let others = 0;
  return text.replace(/\p{L}\p{M}*/gu, (letter) => {
    const accented = ACCENTED[PLAIN.indexOf(letter)];
    const isDoubled = accented ? /[aeiou]/i.test(letter) : ++others % 3 === 0;
    return (accented ?? letter).repeat(isDoubled ? 2 : 1);
  });
}

/** Each word is forced right to left, between marks that make it count as such among its neighbours. */
function mirror(text: string): string {
  return text.replace(/\p{L}[\p{L}\p{M}]*/gu, '\u200f\u202e$&\u202c\u200f');
}

/** Changes the text that people read, and leaves values, tags, links and keys. */
function mapText(message: Message, change: (text: string) => string): Message {
  if (typeof message === 'string') return change(message);
  return message.map((node): MessageNode => {
    if (typeof node === 'string') return change(node);
    if (node[0] === CHOICE) {
      const [kind, subject, cases, ...rules] = node;
      const changed = cases.map(([condition, text]): Case => [condition, mapText(text, change)]);
      return [kind, subject, changed, ...rules];
    }
    if (node[0] === TAG && node[2] !== null) {
      const [kind, name, children, ...rest] = node;
      return [kind, name, mapText(children, change), ...rest];
    }
    if (node[0] === VALUE) {
      const [kind, source, ...calls] = node;
      // Any other function may take its input for a key.
      if (Array.isArray(source) && calls.every(([name]) => name === 'capitalize')) {
        return [kind, mapText(source, change) as MessageNode[], ...calls];
      }
    }
    return node;
  });
}

/** Each pseudo-locale, and how it rewrites a message of the default locale. */
export const PSEUDO_LOCALES: Readonly<Record<string, (message: Message) => Message>> = {
  // The brackets show where text is cut off, or put together from pieces.
  'en-XA': (message) => message && joinMessages(['[', mapText(message, accent), ']']),
  'ar-XB': (message) => mapText(message, mirror),
};
