import type { i18n, InitOptions } from 'i18next';
import { I18nextProvider, Trans, useTranslation } from 'react-i18next';
import type { Locale } from '../workload.ts';
import { byLocale, type Contestant, type Translate } from './contestant.ts';

const components = { a: <a href="/terms" />, b: <b /> };

export async function startWith(
  i18n: i18n,
  locales: Locale[],
  options: InitOptions,
): Promise<Contestant> {
  await i18n.init({
    lng: locales[0],
    fallbackLng: false,
    interpolation: { escapeValue: false },
    initAsync: false,
    ...options,
  });
  const translators = byLocale(locales, (locale): Translate => {
    const t = i18n.getFixedT(locale);
    return (key, values) => (values ? t(key, values) : t(key));
  });
  return {
    translator: (locale) => translators[locale],
    Provider: ({ children }) => <I18nextProvider i18n={i18n}>{children}</I18nextProvider>,
    useSetLocale: () => (locale) => i18n.changeLanguage(locale),
    Text: ({ id, values }) => useTranslation().t(id, values ?? {}),
    Rich: ({ id, values }) => (
      // Trans alone does not follow a switch.
      <Trans t={useTranslation().t} i18nKey={id} values={values} components={components} />
    ),
  };
}
