import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT } from './cli/support.ts';
import { openInEditor } from './cli/typescript.ts';

const code = (library: string) => `import { Component, type ReactNode } from 'react';
import {
  createIntl, createIntlCache, defineMessages, FormattedDate, FormattedList, FormattedMessage,
  FormattedNumberParts, FormattedPlural, FormattedRelativeTime, injectIntl, IntlProvider, RawIntlProvider,
  ReactIntlErrorCode, useIntl,
  type IntlConfig, type IntlShape, type MessageDescriptor, type WrappedComponentProps,
} from '${library}';

const messages = defineMessages({ hi: { id: 'hi', defaultMessage: 'Hi <b>{name}</b>' } });
const onError: IntlConfig['onError'] = (error) => error.code === ReactIntlErrorCode.MISSING_TRANSLATION;
const intl: IntlShape = createIntl({ locale: 'en', messages: { hi: 'Hi' }, onError }, createIntlCache());
const label = (message: MessageDescriptor): string => intl.formatMessage(message, { n: 1, on: new Date() });
const names: string = intl.formatList(['a', 'b'], { type: 'disjunction' });

class Title extends Component<WrappedComponentProps & { text: string }> {
  render(): ReactNode {
    return this.props.intl.formatNumber(1, { style: 'percent' }) + this.props.text;
  }
}
const Wrapped = injectIntl(Title);

export function Page(): ReactNode {
  const { formatMessage, locale } = useIntl();
  return (
    <IntlProvider locale={locale} messages={{}} textComponent="span">
      <RawIntlProvider value={intl}>{formatMessage(messages.hi, { b: (text) => <b>{text}</b>, name: <i /> })}</RawIntlProvider>
      <FormattedMessage {...messages.hi} tagName="p" values={{ b: (text) => <b>{text}</b> }} />
      <FormattedMessage id="hi">{(nodes) => <p title={label(messages.hi) + names}>{nodes}</p>}</FormattedMessage>
      <FormattedDate value={new Date()} month="long" />
      <FormattedList value={['a', <b />]} />
      <FormattedNumberParts value={1}>{(parts) => <>{parts[0]?.value}</>}</FormattedNumberParts>
      <FormattedPlural value={1} one="one" other={<b />} />
      <FormattedRelativeTime value={-1} unit="minute" updateIntervalInSeconds={1} />
      <Wrapped text="a" />
      {/* @ts-expect-error */}
      <Wrapped />
    </IntlProvider>
  );
}`;

it("compiles an app's code against react-intl's types and against the stand-in's", () => {
  const app = project({
    'src/theirs.tsx': code('react-intl'),
    'src/ours.tsx': code('loquo/react-intl'),
  });
  const original = join(ROOT, 'packages/compat/node_modules/react-intl-7');
  symlinkSync(original, app.path('node_modules/react-intl'), 'junction');
  expect(openInEditor(app).errors()).toEqual([]);
});
