import { parseLocale } from '../../locale/posix.ts';
import { intlFunction } from '../../message/intl.ts';
import type { AnyTranslator } from '../translator.ts';
import { attempt } from './attempt.ts';

function canonicalCode(code: string, type: Intl.DisplayNamesType): string {
  // `Intl` refuses `pt_BR` and `de-u-nu-latn`, and knows no region `us`.
  if (type === 'language') return parseLocale(code)?.tag.replace(/-\w-.*/, '') ?? code;
  return type === 'region' ? code.toUpperCase() : code;
}

/** The name of a language, region, currency or script, in the translator's language. */
export function formatDisplayName(
  t: AnyTranslator,
  code: string,
  type: Intl.DisplayNamesType | Intl.DisplayNamesOptions,
): string {
  return attempt(t, [code], (context) => {
    const options = typeof type === 'string' ? { type } : type;
    const nameOf = intlFunction<string | undefined>(
      context,
      'DisplayNames',
      options,
      context.locale,
      'of',
    );
    return nameOf && (nameOf(canonicalCode(code, options.type)) ?? '');
  });
}
