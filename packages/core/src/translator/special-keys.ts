/**
 * Formats whose keys have a second name, or serve as their own text. Their plug-ins carry this
 * lookup, so that other apps do not ship it.
 */
import type { Message } from '../message/model.ts';
import type { RenderContext } from '../message/render.ts';
import { createCandidate, findTranslations, type Candidate, type ChainLink } from './candidates.ts';

interface KeyRules {
  /** A second name to look a key up under, such as its checksum. */
  alias?: (key: string) => string;
  /** Reads a key as a message of the default locale, for when no catalog and no default text serves. */
  template?: (key: string) => Message | undefined;
}

export interface KeyPlugin extends KeyRules {
  /** A plug-in with an `alias` or a `template` sets this to `findSpecialKey`, which applies them. */
  findCandidates?: typeof findSpecialKey;
}

/**
 * Whether a message of `locale` is shown in place of its key even when the call lacks one of its
 * values. The default locale's message with a gap in it says more than a key without placeholders.
 */
export function hidesKey(
  locale: string | undefined,
  defaultLocale: string,
  keyAsMessage: Message | undefined,
): boolean {
  return locale === defaultLocale && typeof keyAsMessage === 'string';
}

/** Each language's translation under the key or else an alias, then the key itself as a message. */
export function findSpecialKey(
  key: string,
  chain: readonly ChainLink[],
  plugins: readonly KeyRules[],
  defaultContext: RenderContext,
): Candidate[] {
  const names = [...plugins.flatMap(({ alias }) => alias?.(key) ?? []), key];
  const found = chain.flatMap(
    (link) => names.flatMap((name) => findTranslations(name, [link])).at(-1) ?? [],
  );
  for (const { template } of plugins) {
    const message = template?.(key);
    if (message == null) continue;
    const failedLocale = found.at(-1)?.context.locale;
    const isHidden = hidesKey(failedLocale, defaultContext.locale, message);
    const mayFollow: Candidate['asKey'] = ({ code }) => !(isHidden && code === 'missing-value');
    found.push(createCandidate(defaultContext, message, false, mayFollow));
  }
  return found;
}
