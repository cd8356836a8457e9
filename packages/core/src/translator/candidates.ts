/** The messages that could serve for a key. */
import { isCompiled, type Catalog } from '../catalog/catalog.ts';
import { findMessage } from '../catalog/find-message.ts';
import type { Message } from '../message/model.ts';
import type { RenderContext } from '../message/render.ts';
import type { LoquoError } from '../shared/errors.ts';

/** As a linked list, the usual case reads a single object. */
export interface Candidate {
  context: RenderContext;
  message: Message;
  /** Whether it has yet to be parsed. */
  isSource: boolean;
  /** Set where the message is the key itself: whether it may be shown after this fault. */
  asKey: ((error: LoquoError) => boolean) | undefined;
  /** What it falls back to. */
  next: Candidate | undefined;
  /** Set on the first, when the locale and its parents lack the key. */
  gap: LoquoError | undefined;
}

/** One language of a fallback chain, and its catalogs. A later catalog wins. */
export type ChainLink = [context: RenderContext, catalogs: Catalog[]];

export function createCandidate(
  context: RenderContext,
  message: Message,
  isSource: boolean,
  asKey?: Candidate['asKey'],
): Candidate {
  return { context, message, isSource, asKey, next: undefined, gap: undefined };
}

/** Each language's translation of `key`, best first. */
export function findTranslations(key: string, chain: readonly ChainLink[]): Candidate[] {
  return chain.flatMap(([context, catalogs]) => {
    let last: Candidate | undefined;
    for (const catalog of catalogs) {
      const message = findMessage(catalog, key);
      if (message != null) last = createCandidate(context, message, !isCompiled(catalog));
    }
    return last ?? [];
  });
}
