import * as React from 'react';
import type { i18n, TFunction } from '../i18next/types.ts';
import type { Namespaces } from './settings.ts';
import { useTranslation, type UseTranslationOptions } from './use-translation.ts';

/** The props that `withTranslation` adds. */
export interface WithTranslation {
  t: TFunction;
  i18n: i18n;
  tReady: boolean;
}

type Wrapped<Props> = React.ComponentType<
  Omit<Props, keyof WithTranslation> & UseTranslationOptions
> & {
  WrappedComponent: React.ComponentType<Props>;
};

/** Gives a component `t`, `i18n` and `tReady` as props. With `withRef`, a ref reaches it. */
export function withTranslation(
  ns?: Namespaces,
  { withRef, keyPrefix }: { withRef?: boolean; keyPrefix?: string } = {},
): <Props extends Partial<WithTranslation>>(
  Component: React.ComponentType<Props>,
) => Wrapped<Props> {
  return <Props>(Component: React.ComponentType<Props>) => {
    function useElement(props: UseTranslationOptions, ref?: React.Ref<unknown>): React.ReactNode {
      const [t, i18n, tReady] = useTranslation(ns, {
        ...props,
        keyPrefix: props.keyPrefix ?? keyPrefix,
      });
      const passed = { ...props, t, i18n, tReady, ...(ref && { ref }) };
      return React.createElement(Component as React.ComponentType<object>, passed);
    }
    const Outer = withRef
      ? React.forwardRef(useElement)
      : (props: UseTranslationOptions) => useElement(props);
    const displayName = `withI18nextTranslation(${Component.displayName ?? Component.name})`;
    return Object.assign(Outer, { displayName, WrappedComponent: Component }) as Wrapped<Props>;
  };
}

interface TranslationProps extends UseTranslationOptions {
  ns?: Namespaces;
  children: (t: TFunction, current: { i18n: i18n; lng: string }, ready: boolean) => React.ReactNode;
}

/** Gives `t` to the function that is its child. */
export function Translation({ ns, children, ...options }: TranslationProps): React.ReactElement {
  const [t, i18n, ready] = useTranslation(ns, options);
  return children(t, { i18n, lng: i18n.language }, ready) as React.ReactElement;
}
