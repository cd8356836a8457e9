/** How each of gettext's `…-format` flags writes a placeholder. */
import { VALUE, type Message } from '@loquo/core';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { joinMessages } from '../shared/nodes.ts';
import { parsePrintf } from '../shared/printf/parse.ts';
import { parseBraces, parseJava } from './braces.ts';
import { BRACES, parseMarked, PERCENT_BRACES } from './unflagged.ts';

export type TextParser = (text: string, warn: Warn) => Message;

export const parseC: TextParser = (text, warn) => parsePrintf(text, 'c', warn);

/** In a scripting language, `%d` cuts off a fraction. */
export const parseScripted: TextParser = (text, warn) =>
  parsePrintf(text, 'c', warn, [['po-integer']]);

const parsePhp: TextParser = (text, warn) => {
  const [padded] = /%(\d+\$)?[-+]?'./.exec(text.replaceAll('%%', '')) ?? [];
  return padded ? fail(`The padding ${quote(padded)} is not supported`) : parseScripted(text, warn);
};

/** `%{name}` and `%<name>d`, beside printf's own. */
const parseRuby: TextParser = (text, warn) =>
  parseScripted(
    text.replace(
      /%%|%\{(\w+)\}|%([-+ #\d.]*)<(\w+)>/g,
      (written, plain?: string, flags?: string, name?: string) =>
        plain ? `%(${plain})s` : name ? `%(${name})${flags}` : written,
    ),
    warn,
  );

const fromOne = (position: string): string => String(Number(position) - 1);

/** `%1` is the first value, and `%n` the count. With an `L`, a number is in the language's own way. */
const parseQt: TextParser = (text) =>
  joinMessages(
    text.split(/%(L?(?:[1-9]\d?|n))/).map((piece, index): Message => {
      if (index % 2 === 0) return piece;
      const name = piece.endsWith('n') ? 'count' : fromOne(piece.replace('L', ''));
      return [piece[0] === 'L' ? [VALUE, name, ['number']] : [VALUE, name]];
    }),
  );

const PARSERS: [languages: RegExp, parse: TextParser][] = [
  [/^(c|objc|javascript|lua|tcl|java-printf|d)$/, parseC],
  [/^(python|perl|awk)$/, parseScripted],
  [/^php$/, parsePhp],
  [/^ruby$/, parseRuby],
  [/^go$/, (text, warn) => parsePrintf(text, 'go', warn)],
  [/^(python-brace|rust|c\+\+)$/, parseBraces],
  [
    /^csharp$/,
    (text) =>
      /\{\d+[,:]/.test(text)
        ? fail('A width or a format after a value is not supported')
        : parseBraces(text),
  ],
  [/^java$/, parseJava],
  [/^perl-brace$/, (text) => parseMarked(text, BRACES)],
  [/^(qt|qt-plural)$/, parseQt],
  [/^(kde|kde-kuit|smalltalk|ycp)$/, (text) => parseMarked(text, /%([1-9]\d?)/, fromOne)],
  [
    /^boost$/,
    (text, warn) =>
      parseC(
        text.replace(/%%|%(\d+)%/g, (written, at?: string) => (at ? `%${at}$s` : written)),
        warn,
      ),
  ],
  [/^elixir$/, (text) => parseMarked(text, PERCENT_BRACES)],
  [
    /^sh$/,
    (text) => parseMarked(text, /\$(\{\w+\}|[a-z_]\w*)/i, (name) => name.replace(/[{}]/g, '')),
  ],
];

/** The languages that an entry's flags name: `c` for `c-format` and `possible-c-format`. */
export function languagesOf(flags: readonly string[]): string[] {
  return flags.flatMap(
    (flag) => /^(?!no-|impossible-)(?:possible-)?(.+)-format$/.exec(flag)?.[1] ?? [],
  );
}

/** Where an entry has several flags, printf's comes first. */
export function parserOf(languages: readonly string[]): TextParser | undefined {
  return PARSERS.find(([pattern]) => languages.some((language) => pattern.test(language)))?.[1];
}

/** The message without `%d`'s cutting, for where no plug-in can come along. */
export function withoutTruncation(message: Message): Message {
  if (typeof message === 'string') return message;
  return JSON.parse(JSON.stringify(message).replaceAll(',["po-integer"]', '')) as Message;
}
