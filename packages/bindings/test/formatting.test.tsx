import { createHandover } from 'loquo/server';
import {
  act,
  h,
  hydrate,
  I18nProvider,
  readHandover,
  RelativeTime,
  render,
  renderToString,
  Trans,
  useFormat,
  useT,
} from 'ui-library';
import { describe, expect, it, vi } from 'vitest';
import { createProbe, setUp } from './support.tsx';

describe('a list of elements', () => {
  const { i18n } = setUp({ en: { by: 'By {names, list}.' }, es: { by: 'De {names, list}.' } });
  const htmlOf = async (node, locale = 'en') =>
    (
      await render(
        <I18nProvider i18n={i18n} locale={locale}>
          {node}
        </I18nProvider>,
      )
    ).container.innerHTML;
  const List = ({ items }) => useFormat().list(items);

  it('renders in a message and from the formatter, without keys', async () => {
    const names = new Set([<b>Ann</b>, 'Cy', <b>Bo</b>]);
    expect(await htmlOf(<Trans id="by" values={{ names }} />)).toBe(
      'By <b>Ann</b>, Cy, and <b>Bo</b>.',
    );
    expect(await htmlOf(<List items={names} />)).toBe('<b>Ann</b>, Cy, and <b>Bo</b>');
  });

  it('takes the "and" that suits the text in an element', async () => {
    expect(
      await htmlOf(
        <List
          items={[
            'Pedro',
            <a>
              <b>Ignacio</b>!
            </a>,
          ]}
        />,
        'es',
      ),
    ).toBe('Pedro e <a><b>Ignacio</b>!</a>');
  });

  it('shows other objects as text', async () => {
    expect(await htmlOf(<List items={[new URL('https://a.test'), 'b']} />)).toBe(
      'https://a.test/ and b',
    );
  });
});

it("keeps a reader's regional formats while the text is in that language", async () => {
  const { i18n } = setUp({ en: { d: '{d, date, short}' }, de: { d: '{d, date, short}' } });
  const Probe = createProbe();
  const Day = () => useT()('d', { d: '2025-03-04' });
  const { container } = await render(
    <I18nProvider i18n={i18n} locale="en" formatLocale={['en-GB']}>
      <Day />
      <Probe />
    </I18nProvider>,
  );
  expect(container.textContent).toBe('04/03/25');
  await act(() => Probe.current.setLocale('de'));
  expect(container.textContent).toBe('4.3.25');
});

describe('<RelativeTime>', () => {
  const start = Date.UTC(2025, 5, 21, 23, 50);
  function freeze() {
    const real = setTimeout;
    vi.useFakeTimers({ now: start, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
    const fake = setTimeout;
    // `act` waits on a timer without a delay.
    globalThis.setTimeout = Object.assign(
      (run, delay) => (delay ? fake(run, delay) : real(run)),
      fake,
    );
  }
  // Each timer is set by the render that the last one caused.
  async function wait(seconds) {
    for (let passed = 0; passed < seconds; passed++)
      await act(async () => void vi.advanceTimersByTime(1000));
  }
  const inProvider = (node, { i18n } = setUp({}, { timeZone: 'UTC' })) => (
    <I18nProvider i18n={i18n} locale="en">
      {node}
    </I18nProvider>
  );

  it('keeps itself current, and stops when it leaves the page', async () => {
    freeze();
    const setup = setUp({});
    const { container, rerender } = await render(
      inProvider(<RelativeTime value={start + 2000} title="sent" />, setup),
    );
    const time = container.querySelector('time');
    expect([time.dateTime, time.title]).toEqual(['2025-06-21T23:50:02.000Z', 'sent']);
    const seen = [time.textContent];
    for (const seconds of [2, 10, 51, 31]) {
      await wait(seconds);
      seen.push(time.textContent);
    }
    expect(seen).toEqual([
      'in 2 seconds',
      'now',
      '10 seconds ago',
      '1 minute ago',
      '2 minutes ago',
    ]);
    await rerender(inProvider(null, setup));
    vi.advanceTimersByTime(1000);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('turns to "yesterday" after midnight', async () => {
    freeze();
    vi.setSystemTime(start + 590_000);
    const { container } = await render(inProvider(<RelativeTime value={start} calendar />));
    expect(container.textContent).toBe('today');
    await wait(41);
    expect(container.textContent).toBe('yesterday');
  });

  it("hydrates with the server's clock, then catches up", async () => {
    const page = (i18n, handover) => (
      <I18nProvider i18n={i18n} handover={handover}>
        <RelativeTime value={sent} />
      </I18nProvider>
    );
    const sent = Date.now() - 3 * 3_600_000;
    const server = setUp({}).i18n;
    const handover = await createHandover(server, 'en', { now: () => sent + 60_000 });
    const container = document.createElement('div');
    container.innerHTML = renderToString(page(server, handover));
    const time = container.firstChild;
    expect(time.textContent).toBe('1 minute ago');

    const client = setUp({}).i18n;
    const unmount = await hydrate(page(client, readHandover(client, handover.data())), container);
    expect([container.firstChild === time, time.textContent]).toEqual([true, '3 hours ago']);
    await unmount();
  });

  it.each([1e20, null])('renders for %s, without a dateTime', async (value) => {
    const { container } = await render(inProvider(<RelativeTime value={value} />));
    expect(container.querySelector('time').hasAttribute('datetime')).toBe(false);
  });

  it('shows and reports what is no date', async () => {
    const setup = setUp({});
    const { container } = await render(inProvider(<RelativeTime value="soon" />, setup));
    expect([container.innerHTML, setup.codes()]).toEqual(['<time>soon</time>', ['format']]);
  });
});
