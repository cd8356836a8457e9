/** Locale names with a POSIX modifier, as gettext users write them. */
import { rejectSetting } from '../shared/errors.ts';
import { memoize } from '../shared/memoize.ts';
import { parseTag, type ParseLocale } from './tag.ts';

/** How the modifiers that name a script begin. Without the "i", that is the script's code. */
const SCRIPT = /^(lati?n|cyri?l|arab|deva)/i;

/** `parseTag`, and `sr_RS@latin` is `sr-Latn-RS`, `ca@valencia` is `ca-valencia`. */
export const parseLocale: ParseLocale = /* @__PURE__ */ memoize((text) => {
  const bare = parseTag(text);
  const modifier = /@(?!euro)(\w+)$/.exec(text)?.[1];
  if (!bare || !modifier) return bare;
  const script = SCRIPT.exec(modifier)?.[0].replace(/i/i, '');
  return (
    parseTag(script ? bare.tag.replace(/\w+/, `$&-${script}`) : `${bare.tag}-${modifier}`) ??
    // What cannot be a variant is for private use.
    parseTag(`${bare.tag}-x-${modifier.slice(0, 8)}`)
  );
});

/** The tag that a setting stands for. It throws if there is none. */
export function canonicalTag(text: string): string {
  return parseLocale(text)?.tag ?? rejectSetting(text, 'is not a locale tag');
}
