/** Public apps' folders, with no options, against the libraries that those apps use. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import { describe, expect, test } from 'vitest';
import { testData } from '../../../test/support/availability.ts';
import { run } from './support.ts';

const root = testData('apps');
const COUNTS = [0, 1, 2, 5, 21, 1.5, 1000];

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const leavesOf = (tree: object, prefix = ''): [string, string][] =>
  Object.entries(tree).flatMap(([name, value]) =>
    typeof value === 'object' ? leavesOf(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
const valuesOf = (texts: string[], pattern: RegExp, value: number) =>
  Object.fromEntries(
    texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => [name, value])),
  );

describe.skipIf(!root)('real apps', () => {
  test.each([
    ['excalidraw', undefined, 2000],
    ['frigate', 'common', 9000],
  ])('%s reads as in i18next', async (name, defaultNamespace, least) => {
    const catalogs = await loadCatalogs(join(root!, name, 'locales'), { defaultNamespace });
    const { i18n } = run(catalogs);
    const theirs = createInstance();
    await theirs.init({
      fallbackLng: 'en',
      defaultNS: defaultNamespace ?? 'translation',
      interpolation: { escapeValue: false },
    });
    const texts = new Map<string, string[]>();
    for (const { path, locale, prefix } of catalogs.files) {
      theirs.addResourceBundle(locale!, prefix ?? 'translation', readJson(path));
      for (const [written, text] of leavesOf(readJson(path))) {
        const key = (prefix && prefix !== defaultNamespace ? `${prefix}:` : '') + written;
        for (const call of new Set([key, key.replace(/_(zero|one|two|few|many|other)$/, '')]))
          texts.set(call, [...(texts.get(call) ?? []), text]);
      }
    }

    let compared = 0;
    const differences: unknown[] = [];
    for (const lng of i18n.locales) {
      for (const [key, all] of texts) {
        const isPlural = texts.has(`${key}_other`);
        for (const count of isPlural || all.join().includes('{{') ? COUNTS : [0]) {
          const values = { ...valuesOf(all, /\{\{[- ]*(\w+)/g, count), ...(isPlural && { count }) };
          // Without a message, each library shows the key in its own way.
          if (!theirs.exists(key, { ...values, lng })) continue;
          const [expected, actual] = [
            theirs.t(key, { replace: values, count: values.count, lng }),
            i18n.translator(lng)(key, values),
          ];
          if (typeof expected !== 'string' || /returned an object/.test(expected)) continue;
          compared++;
          if (actual !== expected) differences.push({ lng, key, values, actual, expected });
        }
      }
    }
    expect(differences.slice(0, 8)).toEqual([]);
    expect(compared).toBeGreaterThan(least);
  });

  test.each([
    ['umami', 'en-US'],
    ['overseerr', 'en'],
  ])('%s reads as in intl-messageformat', async (name, defaultLocale) => {
    const catalogs = await loadCatalogs(join(root!, name, 'locales'));
    const { i18n } = run(catalogs);
    const files = new Map(
      catalogs.files.map(({ locale, path }) => [locale!, new Map(leavesOf(readJson(path)))]),
    );
    expect(catalogs.defaultLocale).toBe(defaultLocale);

    /** As react-intl does, a message that is missing or fails falls back. */
    function theirs(locale: string, key: string, values): unknown {
      try {
        const text = files.get(locale)!.get(key)!;
        const tags = [...text.matchAll(/<(\w+)>/g)].map(([, tag]) => [
          tag,
          (inner) => `<${tag}>${inner.join('')}</${tag}>`,
        ]);
        return [
          new IntlMessageFormat(text, locale).format({ ...values, ...Object.fromEntries(tags) }),
        ]
          .flat()
          .join('');
      } catch (error) {
        if (locale === defaultLocale) throw error;
        return theirs(defaultLocale, key, values);
      }
    }

    const differences: unknown[] = [];
    for (const locale of files.keys()) {
      for (const [key, source] of files.get(defaultLocale)!) {
        for (const count of source.includes('{') ? COUNTS : [0]) {
          const values = valuesOf([source], /\{\s*(\w+)\s*[,}]/g, count);
          const [actual, expected] = [
            i18n.translator(locale)(key, values),
            theirs(locale, key, values),
          ];
          if (actual !== expected) differences.push({ locale, key, values, actual, expected });
        }
      }
    }
    expect(differences.slice(0, 8)).toEqual([]);
    expect(files.get(defaultLocale)!.size).toBeGreaterThan(300);
  });

  test("Excalidraw's Uzbek shows English where it is empty, and each such text is reported", async () => {
    const folder = join(root!, 'excalidraw/locales');
    const catalogs = await loadCatalogs(folder);
    const english = new Map(leavesOf(readJson(join(folder, 'en.json'))));
    const empty = leavesOf(readJson(join(folder, 'uz-UZ.json'))).flatMap(([key, text]) =>
      text || !english.get(key) ? [] : key,
    );
    const { i18n, t } = run(catalogs);
    expect(empty.map((key) => i18n.translator('uz-UZ')(key))).toEqual(empty.map((key) => t(key)));
    const reported = validateCatalogs(catalogs).filter(
      ({ code, locale }) => code === 'empty-translation' && locale === 'uz-UZ',
    );
    expect(reported.map(({ key }) => key).sort()).toEqual(empty.sort());
    expect(empty.length).toBeGreaterThan(100);
  });
});
