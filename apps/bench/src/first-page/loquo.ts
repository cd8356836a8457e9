import loquo from 'loquo/vite';
import type { Library } from './generate.ts';

/** It reads the app's own catalog files. With `hasSwitch`, the page has a `setLocale`. */
export function loquoLibrary(split: boolean, hasSwitch = false): Library {
  return {
    name: split ? 'loquo, split' : 'loquo',
    imports: "import { useT } from 'loquo/react';",
    hook: () => 'const t = useT();',
    // A template that starts with a gap would fit the keys of every namespace.
    call: (key, { defaultNamespace }) =>
      `t(${defaultNamespace ? key.replace(/^`(?=\$\{)/, `\`${defaultNamespace}:`) : key}, values)`,
    provider: () => `import { I18nProvider, useLocale } from 'loquo/react';
      import { createI18n } from 'virtual:loquo';
      const i18n = createI18n({ timeZone: 'UTC', onError: (error) => window.onError?.(error) });
      const Switch = () => void (window.setLocale = useLocale().setLocale);
      export const Provider = ({ children }) => <I18nProvider i18n={i18n}>${hasSwitch ? '<Switch />' : ''}{children}</I18nProvider>;`,
    prepare: ({ locales, defaultNamespace }) => ({
      plugins: [loquo({ locales, defaultNamespace, split, types: false, failOnError: false })],
    }),
  };
}
