import loquo from 'loquo/vite';
import type { Library } from './generate.ts';

/** It reads the app's own catalog files. */
export function loquoLibrary(split: boolean): Library {
  return {
    name: split ? 'loquo, split' : 'loquo',
    imports: "import { useT } from 'loquo/react';",
    hook: () => 'const t = useT();',
    call: (key) => `t(${key}, values)`,
    provider: () => `import { I18nProvider } from 'loquo/react';
      import { createI18n } from 'virtual:loquo';
      const i18n = createI18n({ timeZone: 'UTC', onError: (error) => window.onError?.(error) });
      export const Provider = ({ children }) => <I18nProvider i18n={i18n}>{children}</I18nProvider>;`,
    prepare: ({ locales, defaultNamespace }) => ({
      plugins: [loquo({ locales, defaultNamespace, split, types: false, failOnError: false })],
    }),
  };
}
