/** `formatDate`, `formatNumber` and the rest. What `Intl` rejects is reported, and shown as it is. */
import { cached, own } from '@loquo/core';
import { ReactIntlError, UnsupportedFormatterError } from './errors.ts';
import { append } from './rich-text.ts';
import type {
  CustomFormats,
  FormatPart,
  Formatters,
  IntlFormatters,
  ResolvedIntlConfig,
} from './types.ts';
import { unsupported } from './warn.ts';

type Options = Readonly<Record<string, unknown>>;
type IntlObject = Record<string, (...values: unknown[]) => unknown>;
type IntlConstructor = new (locale: unknown, options?: Options) => IntlObject;

const PARTS = [
  'DateTimeFormat',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
  'ListFormat',
  'DisplayNames',
  'DurationFormat',
] as const;

type IntlPart = (typeof PARTS)[number];

const constructors = Intl as unknown as Record<IntlPart, IntlConstructor>;
const intlObjects = /* @__PURE__ */ new Map<string, IntlObject>();

function intlObject(part: IntlPart, locale: unknown, options?: Options): IntlObject {
  let key = part + String(locale);
  for (const name in options) {
    const value = options[name];
    key += ` ${name} ${typeof value} ${String(value)}`;
  }
  return cached(intlObjects, key, () => new constructors[part](locale, options));
}

function getMessageFormat(): never {
  throw new Error(unsupported('formatters.getMessageFormat'));
}

export function createFormatters(): Formatters {
  const getters = PARTS.map((part) => [`get${part}`, intlObject.bind(null, part)]);
  return { ...Object.fromEntries(getters), getMessageFormat } as Formatters;
}

const toDate = (value: unknown): unknown =>
  typeof value === 'string' ? new Date(value || 0) : value;

export function createValueFormatters({
  locale,
  formats,
  timeZone,
  onError,
}: ResolvedIntlConfig): Omit<IntlFormatters, 'formatMessage' | '$t'> {
  /** `undefined` after a fault. */
  function ask(part: IntlPart, method: string, options?: Options, ...values: unknown[]): unknown {
    try {
      return intlObject(part, locale, options)[method]!(...values);
    } catch (cause) {
      const code = constructors[part] ? 'FORMAT_ERROR' : 'MISSING_INTL_API';
      onError(Object.assign(new ReactIntlError(code, `Intl.${part} failed`, cause), { locale }));
      return undefined;
    }
  }

  /** The call's options over those of the format that it names. */
  function withNamed(kind: keyof CustomFormats, options?: Options): Options | undefined {
    const name = options?.format as string | undefined;
    if (!name) return options;
    const named = own<object>(formats[kind], name);
    if (!named) onError(new UnsupportedFormatterError(`There is no ${kind} format "${name}"`));
    return { ...named, ...options };
  }

  function askDate(
    kind: 'date' | 'time' | 'dateTimeRange',
    method: string,
    given: Options | undefined,
    ...values: unknown[]
  ): unknown {
    const options: Record<string, unknown> = { timeZone, ...withNamed(kind, given) };
    const { hour, minute, second, timeStyle, dateStyle } = options;
    if (kind === 'time' && !(hour || minute || second || timeStyle || dateStyle))
      options.hour = options.minute = 'numeric';
    const answer = ask('DateTimeFormat', method, options, ...values.map(toDate));
    return answer ?? (method === 'formatToParts' ? [] : String(toDate(values[0])));
  }

  /** `Intl` joins only strings, so each object is stood in for, and put back. */
  function formatListToParts(items: Iterable<unknown>, options?: Options): FormatPart<unknown>[] {
    const objects = new Map<unknown, unknown>();
    const texts = Array.from(items ?? [], (item, index) => {
      if (!item || typeof item !== 'object') return String(item);
      objects.set(`\0${index}`, item);
      return `\0${index}`;
    });
    const parts = (ask('ListFormat', 'formatToParts', options, texts) ?? []) as FormatPart[];
    return parts.map(({ type, value }) => ({ type, value: objects.get(value) ?? value }));
  }

  const formatters: Record<string, (value: never, options: Options, more: Options) => unknown> = {
    formatDate: (value, options) => askDate('date', 'format', options, value),
    formatTime: (value, options) => askDate('time', 'format', options, value),
    formatDateToParts: (value, options) => askDate('date', 'formatToParts', options, value),
    formatTimeToParts: (value, options) => askDate('time', 'formatToParts', options, value),
    formatDateTimeRange: (from, to, options) =>
      askDate('dateTimeRange', 'formatRange', options, from, to),
    formatNumber: (value, options) =>
      ask('NumberFormat', 'format', withNamed('number', options), value) ?? String(value),
    formatNumberToParts: (value, options) =>
      ask('NumberFormat', 'formatToParts', withNamed('number', options), value) ?? [],
    formatDuration: (value, options) =>
      ask('DurationFormat', 'format', withNamed('duration', options), value) ?? '',
    formatDurationToParts: (value, options) =>
      ask('DurationFormat', 'formatToParts', withNamed('duration', options), value) ?? [],
    formatRelativeTime: (value, unit, options) =>
      ask(
        'RelativeTimeFormat',
        'format',
        withNamed('relative', options),
        value,
        unit || 'second',
      ) ?? String(value),
    formatPlural: (value, options) =>
      ask('PluralRules', 'select', { type: options?.type }, value) ?? 'other',
    formatDisplayName: (code, options) => ask('DisplayNames', 'of', options, code),
    formatListToParts,
    formatList(items, options) {
      const nodes: unknown[] = [];
      for (const { value } of formatListToParts(items, options)) append(nodes, value);
      return nodes.length > 1 ? nodes : (nodes[0] ?? '');
    },
  };
  return formatters as unknown as IntlFormatters;
}
