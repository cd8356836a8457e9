import { host } from '@loquo/react';
import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createIntl } from './create-intl.ts';
import { named } from './named.ts';
import { lazyScopeOf } from './scope.ts';
import { splitMessages } from './split-registry.ts';
import type { IntlConfig, IntlShape } from './types.ts';

/** The context that holds `intl`, for a class's `contextType`. */
export const IntlContext: Context<IntlShape> = /* @__PURE__ */ createContext<IntlShape>(null!);

/** The nearest provider's `intl`. */
export function useIntl(): IntlShape {
  const intl = useContext(IntlContext);
  if (!intl) throw new Error('There is no `intl` object: wrap this component in <IntlProvider>');
  return intl;
}

/**
 * The `intl` to show. While split messages load, that is the one before, so that a switch is whole.
 * When text that was missed has come, it is a copy, so that components render again.
 */
function useShownIntl(given: IntlShape): IntlShape | undefined {
  const opened = useMemo(() => splitMessages.get(given?.messages)?.open(), [given]);
  const [arrived, setArrived] = useState<[opened: unknown, copy: IntlShape]>();
  const last = useRef<IntlShape>(undefined);
  let shown = opened?.isLoading ? last.current : given;
  if (arrived && arrived[0] === opened) shown = arrived[1];
  useEffect(() => void (last.current = shown));
  useEffect(() => opened?.watch(() => setArrived([opened, { ...given }]), !shown), [opened]);
  return shown;
}

/** Provides what `createIntl` made. */
export function RawIntlProvider(props: {
  value: IntlShape;
  children?: ReactNode;
}): ReactElement | null {
  const value = useShownIntl(props.value);
  const outer = host.useContext(host.context);
  const [revision, setRevision] = useState({});
  const own = useMemo(() => value && lazyScopeOf(value, () => setRevision({})), [value, revision]);
  // Below an <I18nProvider>, loquo's hooks go on following that.
  const scope = typeof outer === 'object' ? outer : own;
  const children = host.createElement(host.context.Provider, { value: scope }, props.children);
  return value ? createElement(IntlContext.Provider, { value }, children as ReactNode) : null;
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
  ({ children, ...config }: IntlConfig & { children?: ReactNode }): ReactElement => {
    const value = useMemo(
      () => createIntl(config),
      SETTINGS.map((name) => config[name]),
    );
    return createElement(RawIntlProvider, { value }, children);
  },
);
