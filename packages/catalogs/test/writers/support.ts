import { spawnSync } from 'node:child_process';
import { convertCatalogs, outlineOf, parseCatalogs, validateCatalogs } from '@loquo/catalogs';
import { createI18n } from 'loquo';
import { expect } from 'vitest';
import { findProgram, required } from '../../../../test/support/availability.ts';

const msgfmt = required(findProgram('msgfmt'), 'msgfmt --check. Install GNU gettext.');

export function convert(catalogs, extension = 'json', options = {}) {
  const conversion = convertCatalogs(catalogs, { extension, hasDescriptions: true, ...options });
  const texts = Object.fromEntries(conversion.files.map(({ name, text }) => [name, text]));
  const readBack = () =>
    parseCatalogs(texts, {
      format: extension === 'po' ? 'po' : 'icu',
      defaultLocale: catalogs.defaultLocale,
    });
  return { ...conversion, texts, readBack };
}

export function checkWithMsgfmt(text) {
  if (!msgfmt) return;
  const { status, stderr } = spawnSync(msgfmt, ['--check', '-o', '-', '-'], { input: text });
  expect([status, String(stderr)]).toEqual([0, '']);
}

function setUp(catalogs) {
  const codes = new Set();
  const i18n = createI18n({ ...catalogs, isolate: false, onError: ({ code }) => codes.add(code) });
  return (locale, key, values) => {
    codes.clear();
    const text = i18n.translator(locale)(key, values);
    return { text, codes: new Set(codes) };
  };
}

const NUMBERS = [0, 1, 2, 3, 4, 5, 7, 11, 12, 21, 22, 100, 101, 111, 1234, 1e6, 1.5, -1, -4];
const TEXTS = ['Ann', "l'{x} <b>#"];

/** For each value that the key reads in any language, what to try. `undefined` leaves it out. */
function choicesFor(key, catalogs) {
  const uses = new Map();
  const keys = new Set([key]);
  const passedOn = new Set();
  for (const each of keys) {
    for (const { messages } of Object.values(catalogs.messages)) {
      const templates = catalogs.plugins.map(({ template }) => template?.(each));
      for (const message of [messages[each], ...templates].filter(Boolean)) {
        const { values, references } = outlineOf(message);
        for (const [, target, call] of references) {
          keys.add(target);
          passedOn.add(call?.[1].filled.count?.[1]);
        }
        for (const use of values) uses.set(use.name, [...(uses.get(use.name) ?? []), use]);
      }
    }
  }
  return [...uses].map(([name, all]) => {
    const conditions = all.flatMap(({ choice }) => (choice ? choice[2] : []).map(([c]) => c));
    const words = all
      .flatMap(({ choice, calls }) => (choice && !choice[3] && !calls.length ? choice[2] : []))
      .map(([word]) => word)
      .filter((word) => typeof word === 'string');
    const calls = all.flatMap((use) => use.calls);
    const path = calls.filter(([f]) => /path|field/.test(f)).flatMap(([, fields]) => fields);
    const isNumber =
      calls.some(([f]) => /number|date|time|plural|negate|printf$/.test(f)) ||
      calls.some(([, directive]) => /[df]/.test(directive?.verb ?? '')) ||
      (conditions.some((c) => c !== null && c !== true) && !words.length);
    let options = words.length ? [...new Set(words), 'unheard'] : isNumber ? NUMBERS : TEXTS;
    if ((name === 'count' || passedOn.has(name)) && !words.length) options = NUMBERS;
    if (path.length)
      options = options.map((leaf) =>
        path.reduceRight((inner, field) => ({ [field]: inner }), leaf),
      );
    return [name, all.some(({ isOptional }) => isOptional) ? [undefined, ...options] : options];
  });
}

/** Every combination where they are few, and else each option of each value beside varying others. */
function spreadOf(choices) {
  const total = choices.reduce((product, [, options]) => product * options.length, 1);
  return Array.from({ length: Math.min(total, 400) }, (_, round) => {
    let rest = round;
    return Object.fromEntries(
      choices.map(([name, options], at) => {
        const index = total > 400 ? round + at * Math.floor(round / options.length) : rest;
        rest = Math.floor(rest / options.length);
        return [name, options[index % options.length]];
      }),
    );
  });
}

/** The call as the report says that it must now be made, or `undefined` if it says that the text differs. */
function adapt(values, codes, changes) {
  const adapted = { ...values };
  for (const { kind, detail } of changes) {
    const [from, to] = detail?.split(' → ') ?? [];
    const numbers = Object.values(values).filter((value) => typeof value === 'number');
    if (kind === 'value-none') adapted[from] ??= 'none';
    if (kind === 'value-required' && values[from] === undefined) {
      if (/^(count|smart_count|0)$/.test(from)) return undefined;
      adapted[from] ??= '';
    }
    if (kind === 'value-renamed')
      adapted[to] = from.split('.').reduce((inner, name) => inner?.[name], values) ?? values[from];
    if (kind === 'word-renamed')
      for (const name in values) if (values[name] === from) adapted[name] = to;
    if (kind === 'markup-shown') return undefined;
    if (kind === 'space-kept' && values.smart_count !== undefined) return undefined;
    if (kind === 'values-by-name' && values[0] !== undefined) return undefined;
    if (/^(other-added|only-case)$/.test(kind) && codes.has('no-case')) return undefined;
    if (kind === 'whole-numbers' && numbers.some((n) => n < 0 || n % 1)) return undefined;
    if (kind === 'plain-value' && detail !== '%q' && numbers.some((n) => n >= 1000 || n % 1))
      return undefined;
  }
  return adapted;
}

/** Calls each message that was written, and its original. Gives the calls that differ, and their total. */
export function compare(original, converted, conversion, extraCalls = []) {
  const [before, after] = [setUp(original), setUp(converted)];
  const changesOf = new Map();
  for (const { kind, cases } of conversion.changes)
    for (const { detail, keys } of cases)
      for (const key of keys) changesOf.set(key, [...(changesOf.get(key) ?? []), { kind, detail }]);
  const isListed = new Set(
    conversion.listed.filter(({ code }) => code !== 'broken').map(({ key }) => key),
  );

  // An untranslated message counts too, since it has to fall back as before.
  const isRefused = ({ key, message }) => message === undefined && isListed.has(key);
  const written = converted.entries.filter((entry) => !isRefused(entry));
  const spreads = new Map(
    [...new Set(written.map(({ key }) => key))].map((key) => [
      key,
      spreadOf(choicesFor(key, original)),
    ]),
  );
  const calls = written.flatMap(({ locale, key }) =>
    spreads.get(key).map((values) => ({ locale, key, values })),
  );
  const differences = [];
  let total = 0;
  for (const { locale, key, values } of [
    ...calls,
    ...extraCalls.filter(({ key }) => spreads.has(key)),
  ]) {
    const { text, codes } = before(locale, key, values);
    const adapted = adapt(values, codes, changesOf.get(key) ?? []);
    // A call that fails goes on to a language whose message may be among those listed.
    if (!adapted || (isListed.has(key) && codes.size)) continue;
    total++;
    const actual = after(locale, key, adapted).text;
    if (actual !== text) differences.push({ locale, key, values, text, actual });
  }
  return { differences: differences.slice(0, 5), total };
}

/** The keys of the original that are neither written, nor listed, nor named in a change. */
export function unaccounted(original, converted, { listed, changes }) {
  const named = new Set(
    changes
      .filter(({ kind }) => /^(form|key)-/.test(kind))
      .flatMap(({ cases }) => cases.flatMap(({ keys }) => keys)),
  );
  const alias = original.plugins.find((plugin) => plugin.alias)?.alias ?? String;
  const known = new Set(
    [...listed, ...converted.entries.filter(({ message }) => message !== undefined)].flatMap(
      ({ locale, key = '' }) => [`${locale} ${key}`, `${locale} ${alias(key)}`],
    ),
  );
  return original.entries
    .filter(
      ({ locale, key, message, isImplied }) =>
        message !== undefined && !isImplied && !named.has(key) && !known.has(`${locale} ${key}`),
    )
    .map(({ locale, key }) => `${locale} ${key}`);
}

/** Converts to JSON, to YAML, and to PO and back, and holds each against the original. */
export async function checkConversion(original, extraCalls = []) {
  const json = convert(original);
  const converted = await json.readBack();
  const { differences, total } = compare(original, converted, json, extraCalls);
  expect(differences).toEqual([]);
  expect(unaccounted(original, converted, json)).toEqual([]);
  expect(converted.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);

  const errorsIn = (catalogs) =>
    validateCatalogs(catalogs).filter(({ severity }) => severity === 'error');
  expect(errorsIn(converted).length).toBeLessThanOrEqual(errorsIn(original).length);

  const po = convert(original, 'po');
  Object.values(po.texts).forEach(checkWithMsgfmt);
  const fromPo = await po.readBack();
  const others = [
    await convert(original, 'yaml').readBack(),
    fromPo,
    await convert(fromPo).readBack(),
  ];
  for (const other of others) expect(other.messages).toEqual(converted.messages);
  return { ...json, converted, total };
}
