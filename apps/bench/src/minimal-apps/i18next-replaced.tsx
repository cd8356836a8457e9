import i18next from 'bench:catalogs';
import type { i18n as Instance } from 'i18next';
import type { ReactNode } from 'react';
import { I18nextProvider } from 'react-i18next';
import { View } from './i18next-view.tsx';

const i18n = i18next as Instance;
void i18n.init({
  lng: 'en',
  interpolation: { escapeValue: false },
});

export function App(): ReactNode {
  return (
    <I18nextProvider i18n={i18n}>
      <View />
    </I18nextProvider>
  );
}
