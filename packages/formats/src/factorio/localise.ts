import {
  defineLitePack,
  FORMAT_VERSION,
  inner,
  LoquoError,
  MAX_EXPANSIONS,
  msg,
  VALUE,
  type BindContext,
  type Message,
  type Msg,
  type Pack,
  type Translator,
} from '@loquo/core';

/** A call as data: a scalar, which is printed, or `[key, ...parameters]`. */
export type LocalisedString = string | number | boolean | null | readonly LocalisedString[];

const MAX_PARAMETERS = 20;
const MAX_LEVELS = 20;

type Resolved = [value: string | Msg, isValid: boolean];

let concatenations: Pack | undefined;

/** A pack holds the messages "{0}", "{0}{1}" and so on, which keeps them out of the app's keys. */
function defineConcatenations(): Pack {
  const messages: Record<string, Message> = {};
  for (let length = 0; length <= MAX_PARAMETERS; length++) {
    messages[length] = Array.from({ length }, (_, index) => [VALUE, String(index)]);
  }
  return defineLitePack('loquo/factorio', {
    defaultLocale: 'en',
    messages: { en: { $loquo: FORMAT_VERSION, messages } },
  });
}

function concatenate(values: (string | Msg)[]): Msg {
  return msg(String(values.length), values, (concatenations ??= defineConcatenations()));
}

function resolveWhole(whole: LocalisedString, { has, pack }: BindContext): string | Msg {
  let count = 0;

  function resolve(localised: LocalisedString, level: number): Resolved {
    if (!Array.isArray(localised)) return [String(localised ?? ''), true];
    const [key = '', ...parameters] = localised as LocalisedString[];
    const excess =
      (level > MAX_LEVELS && `${MAX_LEVELS} levels`) ||
      (parameters.length > MAX_PARAMETERS && `${MAX_PARAMETERS} parameters`) ||
      (++count > MAX_EXPANSIONS && `${MAX_EXPANSIONS} parts`);
    if (excess) throw new LoquoError('limit', `A localised string has over ${excess}`);

    const resolved = parameters.map((parameter) => resolve(parameter, level + 1));
    if (key === '?')
      return resolved.find(([, isValid]) => isValid) ?? resolved.at(-1) ?? ['', false];
    const values = resolved.map(([value]) => value);
    if (key !== '') return [{ $msg: String(key), values, pack }, has(String(key))];
    return [
      // Joined text can still be the count of a plural.
      values.every((value) => typeof value === 'string') ? values.join('') : concatenate(values),
      resolved.every(([, isValid]) => isValid),
    ];
  }

  return resolve(whole, 1)[0];
}

/** A localised string as a `msg`, for `<Trans id>` and `t.parts`, which keep its rich text. */
export function localisedMsg(t: Translator, localised: LocalisedString): Msg {
  const { resolver } = inner(t);
  try {
    const value = resolveWhole(localised, resolver);
    return typeof value === 'string' ? concatenate([value]) : value;
  } catch (error) {
    if (!(error instanceof LoquoError)) throw error;
    const key = String((localised as readonly unknown[])[0]);
    resolver.report(new LoquoError(error.code, error.message, { key, locale: t.locale }));
    return concatenate([key]);
  }
}

/** The text of a localised string, such as `['', ['item-name.pear'], ' × ', 12]`. */
export function localise(t: Translator, localised: LocalisedString): string {
  return t(localisedMsg(t, localised));
}
