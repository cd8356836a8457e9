// One page, which the test renders on Node and hydrates in Chromium.
import { createI18n } from 'loquo';
import { I18nProvider, Plural, Trans, useFormat, useLocale, useT } from 'loquo/react';
import { Suspense, useState } from 'react';

const bill =
  '{when, time, short}, {when, date, full}: {sum, number, ::currency/UAH}; {names, list}; {when, relative}; ' +
  '{count, plural, zero {z} one {o} two {t} few {f} many {m} other {#}}';
const posts = (one, other) => `{count, plural, one {${one}} other {${other}}}`;

export const i18n = createI18n({
  defaultLocale: 'en',
  timeZone: 'UTC',
  messages: {
    en: {
      bill,
      posts: posts('One <b>post</b> by {who}', '<b>#</b> posts by {who}, <a>all</a> new'),
    },
    de: { posts: posts('Ein Beitrag', 'Von {who}: <a>alle</a> <b>#</b> Beiträge') },
    ko: { bill },
    uk: { bill },
    cy: { bill },
  },
});

function Bill({ count, wait = undefined }) {
  wait?.();
  const [renders, setRenders] = useState(0);
  const values = {
    when: Date.UTC(2025, 5, 21, 15, count),
    sum: 1234.5 * count,
    names: ['A', 'B', 'C'],
    count,
  };
  return (
    <p
      className="bill"
      title={useFormat().fileSize(count * 1500)}
      onClick={() => setRenders(renders + 1)}
    >
      {useT()('bill', values)}
    </p>
  );
}

/** `wait` suspends the second bill, which then streams in late. */
export function Bills({ handover, wait = undefined }) {
  return (
    <html lang={handover.locale} dir="ltr">
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <I18nProvider i18n={i18n} handover={handover}>
          <Bill count={2} />
          <Suspense fallback="…">
            <Bill count={3} wait={wait} />
          </Suspense>
        </I18nProvider>
      </body>
    </html>
  );
}

function Posts() {
  const [count, setCount] = useState(1);
  const { setLocale } = useLocale();
  const rich = { values: { who: <i>Ida</i>, count }, components: { a: (text) => <u>{text}</u> } };
  return (
    <main>
      <p>
        <Trans id="posts" {...rich} />
      </p>
      <p>
        <Plural count={count} one="# <b>file</b> left" other="<b>#</b> files" />
      </p>
      <button id="more" onClick={() => setCount(count + 1)} />
      <button id="german" onClick={() => setLocale('de')} />
    </main>
  );
}

export function Feed({ textComponent }) {
  return (
    <I18nProvider i18n={i18n} locale="en" textComponent={textComponent}>
      <Posts />
    </I18nProvider>
  );
}
