/** react-intl's API, on loquo's parser and interpreter. */
export {
  FormattedDate,
  FormattedDateParts,
  FormattedDateTimeRange,
  FormattedDisplayName,
  FormattedDuration,
  FormattedDurationParts,
  FormattedList,
  FormattedListParts,
  FormattedMessage,
  FormattedNumber,
  FormattedNumberParts,
  FormattedPlural,
  FormattedTime,
  FormattedTimeParts,
} from './components.ts';
export { createIntl, createIntlCache, defineMessage, defineMessages } from './create-intl.ts';
export {
  InvalidConfigError,
  MessageFormatError,
  MissingDataError,
  MissingTranslationError,
  ReactIntlError,
  ReactIntlErrorCode,
  UnsupportedFormatterError,
} from './errors.ts';
export { injectIntl, type WithIntlProps, type WrappedComponentProps } from './inject-intl.ts';
export type { MessageFormatElement } from './precompiled.ts';
export { IntlContext, IntlProvider, RawIntlProvider, useIntl } from './provider.ts';
export { FormattedRelativeTime } from './relative-time.ts';
export type {
  CustomFormatConfig,
  CustomFormats,
  FormatDateOptions,
  FormatDisplayNameOptions,
  FormatDurationOptions,
  FormatListOptions,
  FormatNumberOptions,
  FormatPluralOptions,
  FormatRelativeTimeOptions,
  Formatters,
  IntlCache,
  IntlConfig,
  IntlFormatters,
  IntlShape,
  MessageDescriptor,
  PrimitiveType,
  ResolvedIntlConfig,
} from './types.ts';
