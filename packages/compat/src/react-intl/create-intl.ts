import { memoize } from '@loquo/core';
import { Fragment } from 'react';
import { tableOf } from './catalogs.ts';
import { InvalidConfigError, MissingDataError } from './errors.ts';
import { createFormatMessage } from './format-message.ts';
import { createFormatters, createValueFormatters } from './format-values.ts';
import type { IntlCache, IntlConfig, IntlShape, ResolvedIntlConfig } from './types.ts';

function logInDevelopment(error: unknown): void {
  if (process.env.NODE_ENV !== 'production') console.error(error);
}

const DEFAULTS = {
  formats: {},
  defaultLocale: 'en',
  defaultFormats: {},
  fallbackOnEmptyString: true,
  textComponent: Fragment,
  onError: logInDevelopment,
};

/** It throws for what is no locale tag. */
const hasLocaleData = /* @__PURE__ */ memoize(
  (locale: string) =>
    Intl.NumberFormat.supportedLocalesOf(locale)[0] &&
    Intl.DateTimeFormat.supportedLocalesOf(locale)[0],
);

/** The `intl` object of one locale. It needs no cache, and takes one for the sake of existing calls. */
export function createIntl(given: IntlConfig, _cache?: IntlCache): IntlShape {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const config = {
    ...DEFAULTS,
    locale: given.locale,
    ...Object.fromEntries(set),
    messages: tableOf(given.messages),
  } as ResolvedIntlConfig;
  if (!config.locale) {
    config.locale = config.defaultLocale;
    config.onError(new InvalidConfigError(`"locale" is missing, so it is "${config.locale}"`));
  } else if (!hasLocaleData(config.locale)) {
    config.onError(new MissingDataError(`Intl has no data for "${config.locale}"`));
  }
  const formatMessage = createFormatMessage(config);
  return {
    ...config,
    ...createValueFormatters(config),
    formatMessage,
    $t: formatMessage,
    formatters: createFormatters(),
  };
}

/** For calls that pass a cache to `createIntl`. */
export function createIntlCache(): IntlCache {
  return {};
}

/** Marks a message for the tools that extract them. */
export function defineMessage<Descriptor>(descriptor: Descriptor): Descriptor {
  return descriptor;
}

/** Marks messages for the tools that extract them. */
export function defineMessages<Descriptors extends object>(descriptors: Descriptors): Descriptors {
  return descriptors;
}
