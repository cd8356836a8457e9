import type { Support } from '../support.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const USE_TAGS = 'Give each tag a function among the values.';

/** Of `react-intl`. */
export const REACT_INTL_SUPPORT: Support = {
  packages: ['react-intl'],
  optionTakers: ['IntlProvider', 'createIntl'],
  supported: {
    export: words(`
      FormattedDate FormattedDateParts FormattedDateTimeRange FormattedDisplayName FormattedDuration
      FormattedDurationParts FormattedList FormattedListParts FormattedMessage FormattedNumber
      FormattedNumberParts FormattedPlural FormattedRelativeTime FormattedTime FormattedTimeParts
      IntlContext IntlProvider InvalidConfigError MessageFormatError MissingDataError
      MissingTranslationError RawIntlProvider ReactIntlError ReactIntlErrorCode UnsupportedFormatterError
      createIntl createIntlCache defineMessage defineMessages injectIntl useIntl
    `),
    call: words(`
      $t formatDate formatDateTimeRange formatDateToParts formatDisplayName formatDuration
      formatDurationToParts formatList formatListToParts formatMessage formatNumber formatNumberToParts
      formatPlural formatRelativeTime formatTime formatTimeToParts
    `),
    option: words(`
      defaultFormats defaultLocale defaultRichTextElements fallbackOnEmptyString formats locale messages
      onError onWarn textComponent timeZone wrapRichTextChunksInFragment
    `),
  },
  unsupported: {
    export: {
      FormattedHTMLMessage: `Use FormattedMessage. ${USE_TAGS}`,
      FormattedRelative: 'Use FormattedRelativeTime.',
      addLocaleData: 'The data comes from Intl.',
      intlShape: 'Use the type IntlShape.',
    },
    call: {
      formatHTMLMessage: `Use formatMessage. ${USE_TAGS}`,
      formatRelative: 'Use formatRelativeTime.',
      getMessageFormat: 'Use formatMessage with a defaultMessage.',
    },
    option: {},
  },
};
