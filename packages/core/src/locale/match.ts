/**
 * Chooses among the locales that an app has. Only one with the reader's language and script can
 * serve, and `closeness` ranks those. For a reader of `es-MX`:
 *
 *   es-MX  the same tag
 *   es-419 the region that leads the reader's group, Latin America
 *   es-AR  another region of that group
 *   es     the language's home region, Spain
 */
import { parseTag, type ParsedLocale, type ParseLocale } from './tag.ts';

/**
 * The region whose variant a locale prefers to the plain language: Mexico reads `es-419` before
 * `es`. `Intl` does not expose this part of CLDR.
 */
function leadRegion({ written, region = '' }: ParsedLocale): string | undefined {
  if (written === 'en-Latn' && !/AS|CA|GU|MH|MP|PH|PR|UM|US|VI/.test(region)) return 'GB';
  if (written === 'es-Latn' && !/EA|ES|GQ|IC|PH/.test(region)) return '419';
  if (written === 'pt-Latn' && region !== 'BR') return 'PT';
  if (written === 'zh-Hant' && /HK|MO/.test(region)) return 'HK';
  return undefined;
}

/** Above 0 when `offered` can serve a reader of `wanted`, and the higher the better. */
function closeness(wanted: ParsedLocale | undefined, offered: ParsedLocale | undefined): number {
  if (!wanted || wanted.written !== offered?.written) return 0;
  if (wanted.tag === offered.tag) return 6;
  // Pseudo-locales are only for those who ask.
  if (/-X[AB]/.test(offered.tag)) return 0;
  const lead = leadRegion(wanted);
  const plainness = 1 / offered.tag.length;
  if (offered.region === wanted.region) return 5 + plainness;
  if (lead && offered.region === lead) return 4 + plainness;
  const isHome = offered.region === parseTag(offered.written)?.region;
  return (leadRegion(offered) === lead ? 2 : 0) + (isHome ? 1 : 0) + plainness;
}

/** The closest supported locale to the first request that any can serve. */
export function closestLocale(
  requested: string | readonly string[],
  supported: readonly string[],
  parse: ParseLocale = parseTag,
): string | undefined {
  for (const request of [requested].flat()) {
    const scores = supported.map((locale) => closeness(parse(request), parse(locale)));
    const best = Math.max(0, ...scores);
    if (best) return supported[scores.indexOf(best)];
  }
  return undefined;
}

/** `locale` and its supported parents in the same script, nearest first: `es-MX`, `es-419`, `es`. */
export function lineageOf(locale: string, supported: readonly string[]): string[] {
  const child = parseTag(locale)!;
  const lead = leadRegion(child);
  const isParent = (tag: string): boolean =>
    parseTag(tag)!.written === child.written &&
    (locale.startsWith(`${tag}-`) || /^\w+(-\w{4})?$/.test(tag) || tag.split('-').pop() === lead);
  return [locale, ...supported.filter(isParent).sort((a, b) => b.length - a.length)];
}
