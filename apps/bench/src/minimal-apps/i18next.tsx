import catalogs from 'bench:catalogs';
import { createInstance, type ResourceKey } from 'i18next';
import type { ReactNode } from 'react';
import { I18nextProvider } from 'react-i18next';
import { View } from './i18next-view.tsx';

const i18n = createInstance();
void i18n.init({
  lng: 'en',
  resources: { en: { translation: (catalogs as { en: ResourceKey }).en } },
  interpolation: { escapeValue: false },
});

export function App(): ReactNode {
  return (
    <I18nextProvider i18n={i18n}>
      <View />
    </I18nextProvider>
  );
}
