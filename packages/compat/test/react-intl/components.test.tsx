// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import { Component, createRef, StrictMode } from 'react';
import * as version7 from 'react-intl-7';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { compare, compareTree, describeResult, ours } from './support.tsx';

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const messages = { text: 'Hallo', rich: 'Lies <b>die {what}</b>, {name}!' };
const values = { b: (chunks) => <b>{chunks}</b>, what: <i>Regeln</i>, name: 'Ada' };

it('renders <FormattedMessage> as react-intl does, in each wrapper', () => {
  const Wrapper = ({ children }) => <q>{children}</q>;
  const children = (nodes) => JSON.stringify(describeResult(nodes));
  for (const textComponent of [undefined, 'span', Wrapper])
    for (const id of ['text', 'rich', 'absent'])
      for (const props of [
        {},
        { tagName: 'p' },
        { tagName: Wrapper },
        { tagName: null },
        { children },
        { ignoreTag: true },
      ])
        compareTree({ messages, textComponent }, ({ FormattedMessage }) => (
          <FormattedMessage id={id} defaultMessage="Hi {name}" values={values} {...props} />
        ));
});

it('gives rich text its keys, and keeps the state of its elements across renders', () => {
  const logged = vi.spyOn(console, 'error');
  const page = (name) => (
    <ours.IntlProvider locale="de" messages={messages}>
      <ours.FormattedMessage id="rich" values={{ ...values, what: <input />, name }} />
    </ours.IntlProvider>
  );
  const { container, rerender } = render(page('Ada'));
  const input = container.querySelector('input');
  rerender(page('Bob'));
  expect(container.textContent).toBe('Lies die , Bob!');
  expect(container.querySelector('input')).toBe(input);
  expect(logged).not.toHaveBeenCalled();
});

it('renders again only when react-intl does', () => {
  const { result } = compare(
    { messages },
    ({ IntlProvider, FormattedMessage, useIntl }, config) => {
      const seen = new Set();
      const children = vi.fn(() => null);
      const Reader = () => void seen.add(useIntl());
      const page = (locale, name) => (
        <IntlProvider {...config} locale={locale}>
          <Reader />
          <FormattedMessage id="text" values={{ name }} children={children} />
        </IntlProvider>
      );
      const { rerender } = render(page('de', 'Ada'));
      return [page('de', 'Ada'), page('de', 'Bob'), page('fr', 'Bob')].map((next) => {
        rerender(next);
        return [seen.size, children.mock.calls.length];
      });
    },
  );
  expect(result).toEqual([
    [1, 1],
    [1, 2],
    [2, 3],
  ]);
});

it('takes an intl from createIntl, and lets an inner provider inherit nothing', () => {
  compareTree({ messages, timeZone: 'Asia/Tokyo' }, (library) => {
    const { RawIntlProvider, IntlProvider, FormattedMessage, FormattedTime, IntlContext } = library;
    const { text } = library.defineMessages({ text: library.defineMessage({ id: 'text' }) });
    const intl = library.createIntl(
      { locale: 'fr', messages: { text: 'Salut' } },
      library.createIntlCache(),
    );
    return (
      <>
        <RawIntlProvider value={intl}>
          <FormattedMessage {...text} />
          <IntlContext.Consumer>{({ locale }) => locale}</IntlContext.Consumer>
        </RawIntlProvider>
        <IntlProvider locale="en">
          <FormattedMessage {...text} defaultMessage="Hello" />
          <FormattedTime value={0} />
        </IntlProvider>
      </>
    );
  });
});

it('says that the provider is missing', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<ours.FormattedNumber value={1} />)).toThrow('<IntlProvider>');
});

it.each([
  [3, 'second', 1],
  [-55, 'second', 1],
  [-59, 'second', 2],
  [65, 'second', 10],
  [-10, 'second', 45],
  [2, 'minute', 1],
  [-58, 'minute', 60],
  [-22, 'hour', 1],
  [25, 'hour', 3600],
  [-30, 'hour', 1],
])('keeps %d %s current every %d s, as react-intl does', (value, unit, interval) => {
  vi.useFakeTimers();
  const step = { second: 1000, minute: 5000, hour: 120_000 }[unit];
  compare({}, ({ IntlProvider, FormattedRelativeTime }, config) => {
    const page = (start) => (
      <StrictMode>
        <IntlProvider {...config}>
          <FormattedRelativeTime value={start} unit={unit} updateIntervalInSeconds={interval} />
        </IntlProvider>
      </StrictMode>
    );
    const { container, rerender, unmount } = render(page(value));
    const texts = Array.from({ length: 90 }, (_, tick) => {
      if (tick === 80) rerender(page(value + 1));
      act(() => void vi.advanceTimersByTime(step));
      return container.textContent;
    });
    unmount();
    return [texts, vi.getTimerCount()];
  });
});

// Later versions have no injectIntl.
describe('injectIntl, against react-intl 7', () => {
  class Base extends Component {
    static inherited = 'inherited';
  }
  class Title extends Base {
    static load = () => 'loaded';
    static defaultProps = { mark: '!' };
    render() {
      const { intl, i18n = intl, mark } = this.props;
      return i18n.formatMessage({ id: 'text' }) + mark;
    }
  }

  it.each([undefined, { intlPropName: 'i18n' }, { forwardRef: true }])('with %j', (options) => {
    const { result } = compare(
      { messages },
      ({ IntlProvider, injectIntl }, config) => {
        const Wrapped = injectIntl(Title, options);
        const ref = createRef();
        const { container } = render(
          <IntlProvider {...config}>
            <Wrapped ref={ref} />
          </IntlProvider>,
        );
        const { inherited, load, defaultProps } = Wrapped;
        return [container.textContent, ref.current instanceof Title, inherited, load, defaultProps];
      },
      version7,
    );
    expect(result[0]).toBe('Hallo!');
    expect(ours.injectIntl(Title, options).WrappedComponent).toBe(Title);
  });
});
