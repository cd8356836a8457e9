/** The kind of a fault. */
export type ErrorCode =
  | 'config'
  | 'load-failed'
  | 'late-message'
  | 'not-loaded'
  | 'missing-message'
  | 'missing-value'
  | 'missing-tag'
  | 'missing-intl'
  | 'no-case'
  | 'syntax'
  | 'format'
  | 'limit';

export interface ErrorDetails {
  /** The key of the message at fault. */
  key?: string;
  /** The locale of the catalog at fault. */
  locale?: string;
  /** The name of the pack that owns the key. */
  pack?: string;
  /** What is missing: the name of a value, a tag, a referenced message, or a part or locale of `Intl`. */
  subject?: string;
  /** For syntax, the offset in the message's source, from 0. */
  position?: number;
  cause?: unknown;
}

/** The one error class: what `onError` receives, and what a wrong configuration throws. */
export class LoquoError extends Error {
  override name = 'LoquoError';
  declare readonly code: ErrorCode;
  declare readonly key?: string;
  declare readonly locale?: string;
  declare readonly pack?: string;
  declare readonly subject?: string;
  declare readonly position?: number;

  constructor(code: ErrorCode, message: string, details?: ErrorDetails) {
    super(
      details?.key === undefined ? message : `"${details.key}" (${details.locale}): ${message}`,
    );
    Object.assign(this, details, { code });
  }
}

export function missing(
  what: 'message' | 'value' | 'tag',
  subject: string,
  details?: ErrorDetails,
): LoquoError {
  return new LoquoError(
    `missing-${what}`,
    subject === details?.key ? `Missing ${what}` : `Missing ${what} "${subject}"`,
    { ...details, subject },
  );
}

/** `subject` is a part of `Intl`, such as `ListFormat`, or a locale that it has no data for. */
export function missingIntl(subject: string): LoquoError {
  const what = /^[A-Z]/.test(subject) ? `.${subject}` : ` in "${subject}"`;
  return new LoquoError('missing-intl', `Add a polyfill for Intl${what}`, { subject });
}

export function rejectSetting(value: string | undefined, problem: string): never {
  throw new LoquoError('config', `"${value}" ${problem}`);
}

/** Says where `thrown` happened, unless it already does. */
export function locate(thrown: unknown, place: ErrorDetails): LoquoError {
  if (!(thrown instanceof LoquoError)) {
    return new LoquoError('format', String(thrown), { ...place, cause: thrown });
  }
  return thrown.locale
    ? thrown
    : new LoquoError(thrown.code, thrown.message, { ...thrown, ...place });
}
