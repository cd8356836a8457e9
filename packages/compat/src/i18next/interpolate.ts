/** Fills a text's `{{placeholders}}` and `$t(references)` by i18next's rules. */
import { cached, escapeHtml, MAX_REFERENCE_DEPTH } from '@loquo/core';
import { dig } from './resources.ts';
import type { Tree } from './shared.ts';
import type { i18n, InterpolationOptions, TOptions } from './types.ts';

/** Translates a reference, with the options that it sets. */
export type Nest = (key: string, options: TOptions) => unknown;

export const DEFAULT_INTERPOLATION = {
  escapeValue: true,
  prefix: '{{',
  suffix: '}}',
  unescapePrefix: '-',
  nestingPrefix: '$t(',
  nestingSuffix: ')',
  skipOnVariables: true,
} satisfies InterpolationOptions;

type Rules = InterpolationOptions &
  Record<'prefix' | 'suffix' | 'unescapePrefix' | 'nestingPrefix' | 'nestingSuffix', string>;

/** `key`, then perhaps `, {options}`, then perhaps `, formats`. */
const REFERENCE = /^(.*?)(?:,\s*(\{(?!\{).*\})\s*)?(?:,(?!\s*\{)([^{}]*))?$/;

const patterns = /* @__PURE__ */ new Map<string, RegExp>();

/** A reference may hold quoted texts and one level of parentheses. */
function patternOf({ prefix, suffix, nestingPrefix, nestingSuffix }: Rules): RegExp {
  return cached(patterns, prefix + suffix + nestingPrefix + nestingSuffix, () => {
    const [open, close, call, end] = [prefix, suffix, nestingPrefix, nestingSuffix].map((mark) =>
      mark.replace(/\W/g, '\\$&'),
    );
    return new RegExp(
      `${open}(.+?)${close}|${call}((?:[^()"\n]|"[^"\n]*"|\\([^()\n]*\\))+?)${end}`,
      'g',
    );
  });
}

/** The options of `$t(key, {…})` may be in single quotes. */
function parseJson(text: string): TOptions | undefined {
  try {
    return JSON.parse(text.includes('"') ? text : text.replaceAll("'", '"')) as TOptions;
  } catch {
    return undefined;
  }
}

export function interpolate(
  i18n: i18n,
  text: string,
  values: Tree,
  lng: string | undefined,
  options: TOptions,
  nest?: Nest,
  depth = 0,
): unknown {
  const usual = i18n.options.interpolation;
  const rules = (options.interpolation ? { ...usual, ...options.interpolation } : usual) as Rules;
  if (!text.includes(rules.prefix) && !text.includes(rules.nestingPrefix)) return text;

  const format = (value: unknown, formats: string | undefined, name: string): unknown =>
    i18n.format(value, formats, lng, { ...options, ...values, interpolationkey: name });

  function fillValue(written: string, body: string): string {
    const isRaw = body.startsWith(rules.unescapePrefix);
    const comma = body.indexOf(',');
    const name = body
      .slice(isRaw ? rules.unescapePrefix.length : 0, comma < 0 ? undefined : comma)
      .trim();
    let value = dig(values, name, '.');
    if (value === undefined) value = dig(rules.defaultVariables, name, '.');
    if (comma >= 0 || rules.alwaysFormat) {
      const formats = comma < 0 ? undefined : body.slice(comma + 1).trim();
      if (value !== undefined) value = format(value, formats, name);
    }
    if (value === undefined) {
      const { missingInterpolationHandler = i18n.options.missingInterpolationHandler } = options;
      if (missingInterpolationHandler)
        value = missingInterpolationHandler(text, [written, body], options);
      else if (rules.skipOnVariables && !(name in options)) return written;
    }
    const shown = rules.useRawValueToEscape ? (value as string) : `${(value as string) ?? ''}`;
    const safe = rules.escapeValue && !isRaw ? (rules.escape ?? escapeHtml)(shown) : shown;
    return rules.skipOnVariables || depth > MAX_REFERENCE_DEPTH
      ? safe
      : (interpolate(i18n, `${safe}`, values, lng, options, nest, depth + 1) as string);
  }

  function fillReference(body: string): unknown {
    const [, key, json = '{}', formats] = REFERENCE.exec(body)!;
    const fill = (piece: string): string =>
      interpolate(i18n, piece, values, lng, options) as string;
    // A value in quotes is filled after parsing, so that its own quotes stay text.
    const set = parseJson(
      json.replace(/(:\s*)(\{\{.+?\}\})/g, (_, colon: string, bare: string) => colon + fill(bare)),
    );
    if (!set) return body;
    for (const name in set) if (typeof set[name] === 'string') set[name] = fill(set[name]);
    const result = nest!(fill(key!).trim(), set);
    return formats ? format(result, formats, key!) : result;
  }

  let whole: unknown;
  const filled = text.replace(patternOf(rules), (written, value?: string, reference?: string) => {
    if (value) return fillValue(written, value);
    if (!nest) return written;
    const result = fillReference(reference!);
    // A reference that stands alone keeps its type.
    if (written === text) whole = result;
    return `${result as string}`;
  });
  return whole ?? filled;
}
