/** `%{name}`, which Ruby brought to Polyglot and i18n-js. */
import { memoize, VALUE, type Message } from '@loquo/core';
import type { DataFile } from '../contract/file.ts';
import { withTags } from './markup.ts';
import { joinMessages } from './nodes.ts';
import { someLeaf } from './tree.ts';

/** After a number, the sign is a percentage's. */
const MARK = /(?<![\d}])%\{[\p{L}_][\p{L}\p{N}_]*\}/u;

/** More percentages than a catalog has if it shows no other value. */
const FEWEST_AFTER_SIGN = 4;

const writesSignFirst = memoize((locale: string) =>
  new Intl.NumberFormat(locale, { style: 'percent' }).format(0).startsWith('%'),
);

/** Turkish writes 50% as %50, so there a few of them may be ICU's `{name}` after a percent sign. */
export function hasPercentPlaceholders({ locale, data }: DataFile): boolean {
  let lacking = locale && writesSignFirst(locale) ? FEWEST_AFTER_SIGN : 1;
  return someLeaf(data(), (text) => MARK.test(text) && !--lacking);
}

/** The pattern's only group is a placeholder's name. */
export function parsePlaceholders(text: string, pattern: RegExp): Message {
  const pieces = text.split(pattern);
  return withTags(
    joinMessages(pieces.map((piece, index): Message => (index % 2 ? [[VALUE, piece]] : piece))),
  );
}
