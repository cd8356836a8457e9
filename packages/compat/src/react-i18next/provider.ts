/** The two ways to give components an instance. Either also serves loquo's own hooks. */
import { standIn, type Host, type Makers, type Scope } from '@loquo/bindings';
import * as React from 'react';
import type { Setup } from '../i18next/context.ts';
import type { i18n } from '../i18next/types.ts';
import { I18nContext, setDefaults, shared, type Namespaces } from './settings.ts';
import { useTranslation } from './use-translation.ts';

function useOwnScope(makers: Makers, host: Host): Scope | undefined {
  const instance = React.useContext(I18nContext)?.i18n ?? shared.i18n;
  // Whether there are further hooks must not change while the component is on screen.
  const useScope = React.useMemo(
    () => (instance?.services?.loquo as Setup | undefined)?.useScope,
    [],
  );
  return useScope && useTranslation() && useScope(instance!, host, makers);
}

/** Sets the instance of components that have no provider above them. */
export function setI18n(instance: i18n): void {
  shared.i18n = instance;
  standIn.useScope = useOwnScope;
}

/** The plug-in that makes an instance the one that components use. */
export const initReactI18next: { type: '3rdParty'; init: (instance: i18n) => void } = {
  type: '3rdParty',
  init(instance) {
    setDefaults(instance.options.react);
    setI18n(instance);
  },
};

/** The props of `<I18nextProvider>`. */
export interface I18nextProviderProps {
  i18n: i18n;
  defaultNS?: Namespaces;
  children?: React.ReactNode;
}

/** Gives the components below it an instance, and perhaps a default namespace. */
export function I18nextProvider({
  i18n,
  defaultNS,
  children,
}: I18nextProviderProps): React.ReactElement {
  standIn.useScope = useOwnScope;
  const value = React.useMemo(() => ({ i18n, defaultNS }), [i18n, defaultNS]);
  return React.createElement(I18nContext.Provider, { value }, children);
}
