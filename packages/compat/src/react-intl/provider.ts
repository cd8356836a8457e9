import {
  createContext,
  createElement,
  useContext,
  useMemo,
  type Context,
  type ReactNode,
} from 'react';
import { createIntl } from './create-intl.ts';
import { named } from './named.ts';
import type { IntlConfig, IntlShape } from './types.ts';

/** The context that holds `intl`, for a class's `contextType`. */
export const IntlContext: Context<IntlShape> = /* @__PURE__ */ createContext<IntlShape>(null!);

/** The nearest provider's `intl`. */
export function useIntl(): IntlShape {
  const intl = useContext(IntlContext);
  if (!intl) throw new Error('There is no `intl` object: wrap this component in <IntlProvider>');
  return intl;
}

/** Provides what `createIntl` made. */
export function RawIntlProvider(props: { value: IntlShape; children?: ReactNode }): ReactNode {
  return createElement(IntlContext.Provider, props);
}

const SETTINGS: readonly (keyof IntlConfig)[] = [
  'locale',
  'timeZone',
  'messages',
  'formats',
  'defaultLocale',
  'defaultFormats',
  'fallbackOnEmptyString',
  'defaultRichTextElements',
  'textComponent',
  'wrapRichTextChunksInFragment',
  'onError',
  'onWarn',
];

/** Provides an `intl`, which stays the same object until a setting changes. */
export const IntlProvider = /* @__PURE__ */ named(
  'IntlProvider',
  ({ children, ...config }: IntlConfig & { children?: ReactNode }): ReactNode => {
    const value = useMemo(
      () => createIntl(config),
      SETTINGS.map((name) => config[name]),
    );
    return createElement(RawIntlProvider, { value }, children);
  },
);
