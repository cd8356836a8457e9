import { createErrorCollector, definePack } from 'loquo/lite';
import { createI18n } from 'virtual:loquo';
import storageCatalogs from 'virtual:loquo/storage';

/** The messages that `pt-BR` lacks on purpose, to show fallback. */
export const gaps = createErrorCollector();

export const i18n = createI18n({
  onError(error) {
    if (error.code === 'missing-message' && error.locale === 'pt-BR') gaps.onError(error);
    else console.error(error);
  },
});

/** The text that a component library would bring: here, that of the storage overview. */
export const storagePack = definePack('storage', storageCatalogs);
