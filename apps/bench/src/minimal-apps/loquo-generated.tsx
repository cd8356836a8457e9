import { createI18n } from 'bench:catalogs';
import { I18nProvider } from 'loquo/react';
import type { ReactNode } from 'react';
import { View } from './loquo-view.tsx';

const i18n = createI18n();

export function App(): ReactNode {
  return (
    <I18nProvider i18n={i18n} locale="en">
      <View />
    </I18nProvider>
  );
}
