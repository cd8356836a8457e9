import { parseLocale } from './posix.ts';

const MAX_HEADER_LENGTH = 4096;
const MAX_RANGES = 32;

/** A range and its optional weight. RFC 9110 allows three decimals; some clients send more. */
const RANGE = /^([^\s;]+)\s*(?:;\s*q\s*=\s*(0?\.\d+|0\.?|1(?:\.0*)?))?$/i;

export interface LanguageRange {
  /** A canonical tag, or `*`. */
  tag: string;
  weight: number;
}

/** The header's well-formed ranges, heaviest first, with `*` and the refused ones. */
export function parseLanguageRanges(header: string | null | undefined): LanguageRange[] {
  const text = header ?? '';
  const items = text.slice(0, MAX_HEADER_LENGTH).split(',');
  // A range that the limit cuts in two could read as another language, or lose its `q=0`.
  if (text.length > MAX_HEADER_LENGTH && text[MAX_HEADER_LENGTH] !== ',') items.pop();
  return items
    .map((item) => item.trim())
    .filter(Boolean)
    .slice(0, MAX_RANGES)
    .flatMap((item) => {
      const [, range = '', weight = '1'] = RANGE.exec(item) ?? [];
      const tag = range === '*' ? range : parseLocale(range)?.tag;
      return tag ? [{ tag, weight: Number(weight) }] : [];
    })
    .sort((a, b) => b.weight - a.weight);
}

/** The languages that an `Accept-Language` header asks for, best first. It never throws. */
export function parseAcceptLanguage(header: string | null | undefined): string[] {
  const wanted = parseLanguageRanges(header).filter(({ tag, weight }) => tag !== '*' && weight > 0);
  return [...new Set(wanted.map(({ tag }) => tag))];
}
