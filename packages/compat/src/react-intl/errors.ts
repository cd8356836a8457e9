/** What `onError` receives. The classes and codes are react-intl's; the wording is loquo's. */

/** The kinds of fault. */
export const ReactIntlErrorCode = {
  FORMAT_ERROR: 'FORMAT_ERROR',
  UNSUPPORTED_FORMATTER: 'UNSUPPORTED_FORMATTER',
  INVALID_CONFIG: 'INVALID_CONFIG',
  MISSING_DATA: 'MISSING_DATA',
  MISSING_TRANSLATION: 'MISSING_TRANSLATION',
} as const;

/** The kinds of fault. */
export type ReactIntlErrorCode = keyof typeof ReactIntlErrorCode;

interface Descriptor {
  id?: string;
  description?: string | object;
  defaultMessage?: unknown;
}

/** The base class of what `onError` receives. */
export class ReactIntlError extends Error {
  declare readonly code: ReactIntlErrorCode | 'MISSING_INTL_API';
  declare locale?: string;
  declare descriptor?: Descriptor;

  constructor(code: ReactIntlError['code'], message: string, cause?: unknown) {
    super(`[${code}] ${message}${cause ? `: ${String(cause)}` : ''}`, { cause });
    this.code = code;
  }
}

/** A call names a format that `formats` lacks. */
export class UnsupportedFormatterError extends ReactIntlError {
  constructor(message: string, cause?: unknown) {
    super('UNSUPPORTED_FORMATTER', message, cause);
  }
}

/** The locale is missing. */
export class InvalidConfigError extends ReactIntlError {
  constructor(message: string, cause?: unknown) {
    super('INVALID_CONFIG', message, cause);
  }
}

/** `Intl` lacks the locale. */
export class MissingDataError extends ReactIntlError {
  constructor(message: string, cause?: unknown) {
    super('MISSING_DATA', message, cause);
  }
}

/** A message is malformed, or its call lacks a value. */
export class MessageFormatError extends ReactIntlError {
  constructor(message: string, locale: string, descriptor?: Descriptor, cause?: unknown) {
    super('FORMAT_ERROR', `${message} (${locale})`, cause);
    this.locale = locale;
    this.descriptor = descriptor;
  }
}

/** `messages` lacks an id. */
export class MissingTranslationError extends ReactIntlError {
  constructor(descriptor: Descriptor, locale: string) {
    super('MISSING_TRANSLATION', `Missing message "${descriptor.id}" (${locale})`);
    this.descriptor = descriptor;
  }
}
