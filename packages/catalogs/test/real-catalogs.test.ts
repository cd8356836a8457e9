import { join } from 'node:path';
import { loadCatalogs, validateCatalogs } from 'loquo/catalogs';
import { expect, test } from 'vitest';
import { testData } from '../../../test/support/availability.ts';
import { run } from './support.ts';

const root = testData('catalogs');

/** Each folder's format, and how many flaws of each kind its files have. */
const FOLDERS = {
  actual: ['i18next', { 'missing-key': 1616, 'unknown-value': 2, syntax: 2, 'filled-tag': 2 }],
  bluesky: ['po', { 'missing-key': 311, 'missing-category': 4 }],
  cybersyn: ['factorio', { 'missing-key': 102, 'empty-translation': 2, syntax: 6 }],
  django: ['po', { 'missing-key': 8 }],
  'factory-planner': ['factorio', {}],
  feishin: ['i18next', { 'missing-key': 97, 'foreign-reference': 61 }],
  goadmin: ['goyai', {}],
  i18n4v: ['i18n4v', {}],
  lingua: ['lingua', { 'missing-key': 5 }],
  lure: ['crc32', { 'missing-key': 1 }],
  mastodon: [
    'icu',
    {
      'missing-key': 1109,
      'extra-key': 12,
      syntax: 3,
      'unknown-value': 3,
      'missing-category': 103,
      'unused-category': 3,
    },
  ],
  matcha: [
    'matcha',
    { 'extra-key': 56, 'duplicate-key': 4, 'missing-category': 11, 'unknown-value': 10 },
  ],
  'rate-calculator': ['factorio', {}],
  'wireguard-windows': ['gotext', { 'missing-key': 12, 'extra-key': 36 }],
} as const;

/** Has every value, as a number, which any function can format. */
const anyValues = (count) =>
  new Proxy(
    {},
    {
      get: (_, name) =>
        ['context', 'ordinal', '$msg'].includes(name as string) ? undefined : count,
    },
  );

test.skipIf(!root).each(Object.entries(FOLDERS))(
  '%s loads and formats',
  async (name, [format, flaws]) => {
    const catalogs = await loadCatalogs(join(root!, name), {
      locale: name === 'i18n4v' ? 'ja' : undefined,
    });
    expect(new Set(catalogs.files.map((file) => file.format))).toEqual(new Set([format]));

    const counts = {};
    for (const { code } of validateCatalogs(catalogs)) counts[code] = (counts[code] ?? 0) + 1;
    expect(counts).toEqual(flaws);

    const faults = new Set();
    const { i18n } = run(catalogs, { onError: ({ code }) => faults.add(code) });
    for (const locale of i18n.locales) {
      const t = i18n.translator(locale);
      for (const key of i18n.keys(locale)) {
        for (const count of [0, 1, 2, 5, 21]) {
          t(key, anyValues(count));
          t.parts(key, anyValues(count));
        }
      }
    }
    // A call may lack the context that a message needs, but none fails in a function or the parser.
    expect([...faults].filter((code) => code !== 'no-case' && code !== 'missing-message')).toEqual(
      [],
    );
  },
);
