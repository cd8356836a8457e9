import { execFileSync } from 'node:child_process';
import { parsePrintf, type PrintfFlavour } from '@loquo/formats';
import fc from 'fast-check';
import { createI18n, type Values } from 'loquo';
import { printfPlugin } from 'loquo/runtime';
import { describe, expect, test } from 'vitest';
import { findProgram, required } from '../../../test/support/availability.ts';

function printf(flavour: PrintfFlavour, format: string, values: Values, locale = 'en') {
  const errors: string[] = [];
  const text = createI18n({
    defaultLocale: locale,
    messages: { [locale]: { $loquo: 1, messages: { a: parsePrintf(format, flavour) } } },
    plugins: [printfPlugin],
    isolate: false,
    onError: (error) => errors.push(error.code),
  }).translator(locale)('a', values);
  return errors.length ? `${text} (${errors})` : text;
}

const directives = (flags: string, verbs: string) =>
  fc
    .tuple(
      fc.subarray([...flags]),
      fc.constantFrom('', '1', '8', '15'),
      fc.constantFrom('', '.0', '.1', '.2', '.7', '.25'),
      fc.constantFrom(...verbs),
    )
    .map(([chosen, ...rest]) => `%${chosen.join('')}${rest.join('')}`);

describe('against other implementations', () => {
  const python = required(findProgram('python3'), 'install Python 3 to compare printf with it');
  const coreutils = required(findProgram('printf'), 'install printf to compare with it');

  test.skipIf(!python)('floats read as in Python', () => {
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -80_000, max: 80_000 }).map((n) => n / 8),
      fc.integer({ min: 0, max: 100_000 }).map((n) => n / 1000),
      fc.constantFrom(0, 9.5, 99.99999, 999_999.5, 1e21, 1e23, 0.0001, 0.00001, 100, 1000),
    );
    const cases = fc.sample(fc.tuple(directives('-+ #0', 'fFeEgG'), numbers), {
      seed: 1,
      numRuns: 3000,
    });
    const script =
      'import json,sys; print(json.dumps([f % float(n) for f, n in json.load(sys.stdin)]))';
    const input = JSON.stringify(cases.map(([f, n]) => [f, Object.is(n, -0) ? '-0' : String(n)]));
    const expected = JSON.parse(execFileSync(python!, ['-c', script], { input }).toString());
    expect(cases.map(([format, n]) => printf('c', format, [n]))).toEqual(expected);
  });

  test.skipIf(!coreutils)('integers and text read as in C', () => {
    const cases = fc.sample(
      fc.oneof(
        fc.tuple(directives('-+ 0', 'di'), fc.integer()),
        fc.tuple(directives('-#0', 'oxX'), fc.oneof(fc.nat(), fc.nat(1))),
        fc.tuple(directives('-', 's'), fc.stringMatching(/^[a-z]{0,12}$/)),
      ),
      { seed: 2, numRuns: 1000 },
    );
    const formats = cases.map(([format]) => format).join('|');
    const expected = execFileSync(coreutils!, [formats, ...cases.map(([, v]) => String(v))]);
    expect(cases.map(([format, value]) => printf('c', format, [value]))).toEqual(
      expected.toString().split('|'),
    );
  });
});

test.each<[PrintfFlavour, string, Values, string]>([
  ['c', '%2$s, %1$d%%', [3, 'x'], 'x, 3%'],
  ['c', '%(name)s has %(n)03d', { name: 'Ida', n: 7 }, 'Ida has 007'],
  ['c', '%lu %zd %<PRIu64> %lld', [1, 2, 3, 2n ** 64n], '1 2 3 18446744073709551616'],
  ['c', '%*d|%-*d|%.*f', [4, 1, 3, 2, 1, 2.25], '   1|2  |2.2'],
  ['c', '%1$*2$d', [5, -3], '5  '],
  ['c', "%'d %c %r %r", [1234567, 65, 'a', "it's"], `1,234,567 A 'a' "it's"`],
  ['c', '%5.1f', [Infinity], '  inf'],
  ['c', '%.2f', ['soon'], 'soon (format)'],
  ['c', '%*d', [1e9, 1], '1 (limit)'],
  ['go', '%[2]s %[1]s %s', ['a', 'b'], 'b a b'],
  ['go', '%[3]*.[2]*[1]f', [12, 2, 6], ' 12.00'],
  ['go', '%d %v %t %q', [1234567, 1.5, true, 'a"\n'], '1234567 1.5 true "a\\"\\n"'],
  [
    'go',
    '%x % X %#b %O %U %q',
    ['hé', 'hé', 5, 8, 233, 233],
    "68c3a9 68 C3 A9 0b101 0o10 U+00E9 'é'",
  ],
  ['go', '%g %g %g %.3g', [0.1, 100000, 1234567, 1234], '0.1 100000 1.234567e+06 1.23e+03'],
  ['go', '%3s|%.1s', ['😀', '😀😀'], '  😀|😀'],
  ['go-localised', '%d %#d %x %+d', [12345, 12345, 12345, 12345], '12,345 12345 3039 +12,345'],
  ['go-localised', '%f %.0f %.0f %.2f', [1, 2.5, 3.5, 0.125], '1.000000 2 4 0.12'],
  ['go-localised', '%v %v %+v', [1234.5, 'x', 1000], '1,234.5 x 1,000'],
])('%s: %s', (flavour, format, values, expected) => {
  expect(printf(flavour, format, values)).toBe(expected);
});

test('localised numbers take the digits, grouping and marks of the locale', () => {
  expect(printf('go-localised', '%.2f', [123456.78], 'bn')).toBe('১,২৩,৪৫৬.৭৮');
  expect(printf('go-localised', '%12.2f|%04d', [123456.78, 42], 'bn')).toBe(' ১,২৩,৪৫৬.৭৮|০০৪২');
  expect(printf('go-localised', '%8.1f %.2e', [-1234.56, 1234.5], 'de')).toBe('-1.234,6 1,23e+03');
});

test.each<[PrintfFlavour, string]>([
  ['c', '100%'],
  ['c', '%(name'],
  ['c', '%0$s'],
  ['c', '%n'],
  ['go', '%[1].2f'],
  ['go', '%[0]d'],
  ['go', '%99999999d'],
])('%s: %s stays as written, and is a fault', (flavour, format) => {
  const positions: number[] = [];
  expect(parsePrintf(format, flavour, (_, position) => positions.push(position))).toBe(format);
  expect(positions).toEqual([format.indexOf('%')]);
});

test('a stray percent sign does not hide the directive after it', () => {
  expect(printf('c', '5% %s', ['off'])).toBe('5% off');
});

test('any format gives text, and doubling its percent signs gives the format', () => {
  const formats = fc.string({ unit: fc.constantFrom(...'%%%[]()$*.019+-# dsfgvqxcm') });
  fc.assert(
    fc.property(fc.constantFrom('c', 'go', 'go-localised'), formats, (flavour, format) => {
      expect(printf(flavour, format, [3, 'x', -1.5])).toBeTypeOf('string');
      expect(parsePrintf(format.replaceAll('%', '%%'), flavour)).toBe(format);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
