import {
  createElement,
  forwardRef,
  type ComponentType,
  type FC,
  type ReactNode,
  type Ref,
} from 'react';
import { named } from './named.ts';
import { useIntl } from './provider.ts';
import type { IntlShape } from './types.ts';

/** The prop that `injectIntl` adds. */
export type WrappedComponentProps<Name extends string = 'intl'> = Record<Name, IntlShape>;

/** The props of what `injectIntl` returns. */
export type WithIntlProps<Props> = Omit<Props, 'intl'> & { forwardedRef?: Ref<unknown> };

export interface InjectOptions<Name extends string> {
  intlPropName?: Name;
  /** Passes `ref` on to the wrapped component. */
  forwardRef?: boolean;
}

/** What the language and React keep on a component, which the wrapper must not take over. */
const RESERVED =
  /^(length|name|prototype|arguments|caller|\$\$typeof|render|type|compare|displayName|defaultProps|propTypes|(childC|c)ontextTypes?|getDerivedStateFrom(Props|Error))$/;

/** Apps read a component's own statics, such as a route's loader, from the wrapper. */
function copyStatics(target: object, source: object | null): void {
  if (!source || source === Function.prototype || source === Object.prototype) return;
  copyStatics(target, Object.getPrototypeOf(source) as object | null);
  for (const key of Reflect.ownKeys(source)) {
    if (typeof key === 'string' && RESERVED.test(key)) continue;
    const property = Object.getOwnPropertyDescriptor(source, key);
    Object.defineProperty(target, key, { ...property, configurable: true });
  }
}

/** Wraps a component, to give it `intl` as a prop. */
export function injectIntl<Props extends object, Name extends string = 'intl'>(
  Wrapped: ComponentType<Props>,
  options: InjectOptions<Name> = {},
): FC<Omit<Props, Name> & { ref?: Ref<unknown> }> & { WrappedComponent: ComponentType<Props> } {
  const { intlPropName = 'intl' } = options;
  const useWrapped = (props: object, ref: unknown): ReactNode =>
    createElement(Wrapped, { ...props, [intlPropName]: useIntl(), ref } as unknown as Props);
  const Wrapper = options.forwardRef
    ? forwardRef(useWrapped)
    : (props: object) => useWrapped(props, null);
  copyStatics(Wrapper, Wrapped);
  const name = Wrapped.displayName || Wrapped.name || 'Component';
  return Object.assign(named(`injectIntl(${name})`, Wrapper), { WrappedComponent: Wrapped });
}
