import * as ours from 'loquo/react-intl';
import { isValidElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as theirs from 'react-intl';
import { expect } from 'vitest';

export { ours, theirs };

/** A result as plain data: text stays text, and an element becomes its markup. */
export function describeResult(result) {
  if (Array.isArray(result)) return result.map(describeResult);
  if (isValidElement(result)) return { markup: renderToStaticMarkup(result) };
  return result?.type && 'value' in result
    ? { ...result, value: describeResult(result.value) }
    : result;
}

/** Runs `use(library, config)` on both libraries, expects the same result and faults, and returns ours. */
export function compare(config, use, original = theirs) {
  const [actual, expected] = [ours, original].map((library) => {
    const faults = [];
    const onError = (error) => faults.push(error.code);
    const result = use(library, { locale: 'de', onError, onWarn() {}, ...config });
    return { result: describeResult(result), faults };
  });
  expect(actual).toEqual(expected);
  return actual;
}

export const compareCall = (config, call) =>
  compare(config, (library, settings) => call(library.createIntl(settings)));

export const compareTree = (config, tree, original?) =>
  compare(
    config,
    (library, settings) =>
      renderToStaticMarkup(
        <library.IntlProvider {...settings}>{tree(library)}</library.IntlProvider>,
      ),
    original,
  );
