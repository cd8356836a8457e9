/** The types that react-intl apps name. */
import type { CompiledCatalog } from '@loquo/core';
import type { ElementType, ReactNode } from 'react';
import type { ReactIntlError } from './errors.ts';
import type { MessageFormatElement } from './precompiled.ts';

/** A value that is no element. */
export type PrimitiveType = string | number | bigint | boolean | null | undefined | Date;

/** Names a message, and gives its text in the default locale. */
export interface MessageDescriptor {
  id?: string;
  description?: string | object;
  defaultMessage?: string | MessageFormatElement[];
}

export type TagFunction = (chunks: ReactNode[]) => ReactNode;

export type RichValues = Readonly<Record<string, ReactNode | PrimitiveType | TagFunction>>;

export interface MessageOptions {
  /** Reads tags as text. */
  ignoreTag?: boolean;
}

export interface FormatMessage {
  (
    descriptor: MessageDescriptor,
    values?: Readonly<Record<string, PrimitiveType | ((chunks: string[]) => string)>>,
    options?: MessageOptions,
  ): string;
  (descriptor: MessageDescriptor, values?: RichValues, options?: MessageOptions): ReactNode;
}

/** Picks a named format. */
export interface CustomFormatConfig {
  /** The name of one of the provider's `formats`. */
  format?: string;
}

/** The options of `formatDate` and `formatTime`. */
export type FormatDateOptions = Intl.DateTimeFormatOptions & CustomFormatConfig;
/** The options of `formatNumber`. */
export type FormatNumberOptions = Intl.NumberFormatOptions & CustomFormatConfig;
/** The options of `formatRelativeTime`. */
export type FormatRelativeTimeOptions = Intl.RelativeTimeFormatOptions & CustomFormatConfig;
/** The options of `formatPlural`. */
export type FormatPluralOptions = Intl.PluralRulesOptions & CustomFormatConfig;
/** The options of `formatList`. */
export type FormatListOptions = Intl.ListFormatOptions;
/** The options of `formatDisplayName`. */
export type FormatDisplayNameOptions = Intl.DisplayNamesOptions;
/** The options of `Intl.DurationFormat`. */
export type FormatDurationOptions = Readonly<Record<string, unknown>>;

export type Moment = Date | number | string | undefined;
export type Duration = Partial<Record<string, number>> | string;

export interface FormatPart<Value = string> {
  type: string;
  value: Value;
}

type Named<Options> = Readonly<Record<string, Options>>;

/** Named `Intl` options, by what they format. */
export interface CustomFormats {
  number?: Named<Intl.NumberFormatOptions>;
  date?: Named<Intl.DateTimeFormatOptions>;
  time?: Named<Intl.DateTimeFormatOptions>;
  dateTimeRange?: Named<Intl.DateTimeFormatOptions>;
  relative?: Named<Intl.RelativeTimeFormatOptions>;
  duration?: Named<FormatDurationOptions>;
}

export type Messages = Record<string, string> | Record<string, MessageFormatElement[]>;

/** The settings, with their defaults filled in. */
export interface ResolvedIntlConfig {
  locale: string;
  timeZone?: string;
  messages: Messages;
  formats: CustomFormats;
  /** The language of the default messages. */
  defaultLocale: string;
  /** The named formats of the default messages. */
  defaultFormats: CustomFormats;
  /** `false` makes an empty string a translation. */
  fallbackOnEmptyString?: boolean;
  defaultRichTextElements?: Readonly<Record<string, TagFunction>>;
  textComponent?: ElementType;
  /** Changes nothing: rich text always has its keys. */
  wrapRichTextChunksInFragment?: boolean;
  onError: (error: ReactIntlError) => void;
  onWarn?: (warning: string) => void;
}

/** The props of `<IntlProvider>`, and what `createIntl` takes. */
export interface IntlConfig extends Partial<Omit<ResolvedIntlConfig, 'locale' | 'messages'>> {
  locale: string;
  messages?: Messages | CompiledCatalog;
}

/** The methods of `intl`. */
export interface IntlFormatters {
  formatMessage: FormatMessage;
  $t: FormatMessage;
  formatDate: (value: Moment, options?: FormatDateOptions) => string;
  formatTime: (value: Moment, options?: FormatDateOptions) => string;
  formatDateToParts: (value: Moment, options?: FormatDateOptions) => Intl.DateTimeFormatPart[];
  formatTimeToParts: (value: Moment, options?: FormatDateOptions) => Intl.DateTimeFormatPart[];
  formatDateTimeRange: (from: Moment, to: Moment, options?: FormatDateOptions) => string;
  formatRelativeTime: (
    value: number,
    unit?: Intl.RelativeTimeFormatUnit,
    options?: FormatRelativeTimeOptions,
  ) => string;
  formatNumber: (value: number | bigint | `${number}`, options?: FormatNumberOptions) => string;
  formatNumberToParts: (
    value: number | bigint | `${number}`,
    options?: FormatNumberOptions,
  ) => Intl.NumberFormatPart[];
  formatDuration: (value: Duration, options?: FormatDurationOptions) => string;
  formatDurationToParts: (value: Duration, options?: FormatDurationOptions) => FormatPart[];
  formatPlural: (value: number, options?: FormatPluralOptions) => Intl.LDMLPluralRule;
  formatList: {
    (items: Iterable<string>, options?: FormatListOptions): string;
    (items: Iterable<ReactNode>, options?: FormatListOptions): ReactNode;
  };
  formatListToParts: <Item extends ReactNode>(
    items: Iterable<Item>,
    options?: FormatListOptions,
  ) => FormatPart<Item | string>[];
  formatDisplayName: (code: string, options: FormatDisplayNameOptions) => string | undefined;
}

type Getter<Part extends new (...parameters: never) => unknown> = (
  ...parameters: ConstructorParameters<Part>
) => InstanceType<Part>;

/** Shared `Intl` objects. */
export interface Formatters {
  getDateTimeFormat: Getter<typeof Intl.DateTimeFormat>;
  getNumberFormat: Getter<typeof Intl.NumberFormat>;
  getPluralRules: Getter<typeof Intl.PluralRules>;
  getRelativeTimeFormat: Getter<typeof Intl.RelativeTimeFormat>;
  getListFormat: Getter<typeof Intl.ListFormat>;
  getDisplayNames: Getter<typeof Intl.DisplayNames>;
}

/** The `intl` object. */
export interface IntlShape extends ResolvedIntlConfig, IntlFormatters {
  formatters: Formatters;
}

/** It holds nothing: all instances share their `Intl` objects and parsed messages. */
export type IntlCache = object;
