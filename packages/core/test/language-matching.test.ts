/** Compares the matcher with every rule of CLDR's language matching. docs/locales.md lists the differences. */
import { readFileSync } from 'node:fs';
import available from 'cldr-core/availableLocales.json';
import languageMatching from 'cldr-core/supplemental/languageMatching.json';
import containment from 'cldr-core/supplemental/territoryContainment.json';
import { localeInfo, matchLocale } from 'loquo';
import { parseCatalogs } from 'loquo/catalogs';
import { describe, expect, it } from 'vitest';
import { setUp } from './support.ts';

const { languageMatch, matchVariables } =
  languageMatching.supplemental.languageMatching['written-new'];
const rules = languageMatch.flatMap(({ _desired, _supported, _distance, _oneway }) => [
  { desired: _desired, supported: _supported, distance: Number(_distance) },
  ...(_oneway ? [] : [{ desired: _supported, supported: _desired, distance: Number(_distance) }]),
]);
const serves = (supported, desired) => matchLocale(desired, [supported], '') === supported;
const likely = (tag) => new Intl.Locale(tag).maximize();

describe("CLDR's languages and scripts", () => {
  const pairs = rules.filter(({ desired }) => !/[*$]/.test(desired));
  const languagePairs = pairs.filter(({ desired }) => !desired.includes('-'));
  // A script rule between two languages only completes their language rule.
  const scriptPairs = pairs.filter(
    ({ desired, supported }) =>
      desired.includes('-') && desired.slice(0, 3) === supported.slice(0, 3),
  );
  // Cantonese is written in Traditional characters, and plain `zh` in Simplified ones.
  const isFollowed = ({ desired, supported }) =>
    serves(supported, desired) || (supported === 'zh' && serves('zh-Hant', desired));

  it('are followed, but for the pairs that the docs list', () => {
    const docs = readFileSync(new URL('../../../docs/locales.md', import.meta.url), 'utf8');
    const listed = [
      ...docs.split('## Differences from CLDR')[1].matchAll(/`([\w -]+) → ([\w-]+)`/g),
    ].flatMap(([, readers, supported]) =>
      readers.split(' ').map((desired) => `${desired} ${supported}`),
    );
    const left = [...languagePairs, ...scriptPairs].filter((pair) => !isFollowed(pair));
    expect(listed.toSorted()).toEqual(
      left.map(({ desired, supported }) => `${desired} ${supported}`).toSorted(),
    );
  });

  it('are the only languages that serve another', () => {
    const languages = [
      ...new Set(languagePairs.flatMap(({ desired, supported }) => [desired, supported])),
    ];
    const codes = new Map(
      languages.map((tag) => [tag, likely(tag).language.replace(/^no$/, 'nb')]),
    );
    const canonical = (tag) => codes.get(tag);
    const known = new Set(
      languagePairs.map(
        ({ desired, supported }) => `${canonical(desired)} ${canonical(supported)}`,
      ),
    );
    const invented = languages.flatMap((desired) => {
      const others = languages.filter(
        (tag) =>
          canonical(tag) !== canonical(desired) &&
          !known.has(`${canonical(desired)} ${canonical(tag)}`),
      );
      const found = matchLocale(desired, others, '');
      return found ? [`${desired} ${found}`] : [];
    });
    expect(invented).toEqual([]);
  });
});

describe("CLDR's regions", () => {
  const { territoryContainment } = containment.supplemental;
  const within = (region) => [
    region,
    ...(territoryContainment[region]?._contains.flatMap(within) ?? []),
  ];
  const groups = Object.fromEntries(
    Object.entries(matchVariables).map(([name, { _value }]) => [
      name.slice(1),
      _value.split('+').flatMap(within),
    ]),
  );
  groups.americas.push('419');

  function fits(pattern, { language, script, region }) {
    const [wantedLanguage, wantedScript, wantedRegion] = pattern.split('-');
    const [, not, group] = /^\$(!?)(\w+)/.exec(wantedRegion) ?? [];
    return (
      ['*', language].includes(wantedLanguage) &&
      ['*', script].includes(wantedScript) &&
      (group ? groups[group].includes(region) === !not : ['*', region].includes(wantedRegion))
    );
  }
  const regionRules = rules.filter(({ desired }) => desired.split('-').length === 3);
  const distance = (a, b) =>
    a.region === b.region
      ? 0
      : regionRules.find((rule) => fits(rule.desired, a) && fits(rule.supported, b)).distance;

  it.each([
    ['en', 'en en-GB en-AU en-CA en-IN'],
    ['es', 'es es-419 es-MX es-US es-GQ'],
    ['pt', 'pt pt-PT pt-AO'],
    ['zh-Hant', 'zh-TW zh-HK zh-MO'],
    ['fr', 'fr fr-CA fr-CH'],
  ])('never rank a farther region of %s first', (language, offers) => {
    const readers = available.availableLocales.full.filter((tag) =>
      new RegExp(`^${language}-[A-Z]{2}$`).test(tag),
    );
    expect(readers).not.toEqual([]);
    const wrong = readers.flatMap((reader) =>
      offers.split(' ').flatMap((near) =>
        offers
          .split(' ')
          .filter(
            (far) => distance(likely(reader), likely(near)) < distance(likely(reader), likely(far)),
          )
          .filter((far) => matchLocale(reader, [far, near], '') !== near)
          .map((far) => `${reader}: ${far} before ${near}`),
      ),
    );
    expect(wrong).toEqual([]);
  });
});

it.each([
  ['nn', 'en nb', 'nb'],
  ['nn-NO', 'en no', 'no'],
  ['gsw', 'de de-CH', 'de-CH'],
  ['sr', 'en sr-Latn', 'sr-Latn'],
  ['sr-ME', 'en sr', 'sr'],
  ['sr-RS en', 'en sr-Latn', 'sr-Latn'],
  ['sr', 'sr-Latn sr', 'sr'],
  ['yue', 'zh-CN zh-TW', 'zh-TW'],
  ['yue-Hans', 'zh-TW zh-CN', 'zh-CN'],
  ['ur-Aran', 'en ur', 'ur'],
  ['da en', 'nb en', 'en'],
  ['ar-DZ', 'ar-MA ar', 'ar'],
  ['de', 'gsw', 'default'],
  ['sr_RS.UTF-8@latin', 'sr sr@latin', 'sr@latin'],
])('%s against %s is %s', (requested, supported, best) => {
  expect(matchLocale(requested.split(' '), supported.split(' '), 'default')).toBe(best);
});

it.each(['ur-Aran', 'syr-Syre', 'wo-Gara', 'ku-Yezi'])('writes %s from right to left', (tag) => {
  expect(localeInfo(tag).dir).toBe('rtl');
});

describe('a POSIX modifier', () => {
  it.each([
    'sr@latin',
    'sr_RS.UTF-8@latin',
    'sr@Latn',
    'uz@cyrillic',
    'ks_IN@devanagari',
    'ku@arabic',
    'ca_ES@valencia',
    'be@tarask',
    'en@quot',
    'sr@ijekavian',
    'de_DE@euro',
  ])('in %s names the locale that it does in a catalog file', async (name) => {
    const { messages } = await parseCatalogs({
      [`${name}.json`]: '{ "a": "A" }',
      'en.json': '{ "a": "A" }',
    });
    expect(setUp({ [name]: {} }).i18n.locales.toSorted()).toEqual(Object.keys(messages).toSorted());
  });

  it('keeps two scripts of a language apart', () => {
    const { i18n } = setUp({ sr: { hi: 'Здраво' }, 'sr@latin': { hi: 'Zdravo', bye: 'Ćao' } });
    expect(['sr_RS', 'sr_RS@latin'].map((locale) => i18n.translator(locale)('hi'))).toEqual([
      'Здраво',
      'Zdravo',
    ]);
    expect(i18n.keys('sr@latin')).toEqual(['hi', 'bye']);
  });
});
