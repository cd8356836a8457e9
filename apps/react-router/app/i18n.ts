import type { Translator } from 'loquo/lite';
import { detectLocale } from 'loquo/server';
import { createI18n } from 'virtual:loquo';

export const i18n = createI18n();

/** For loaders and actions. */
export function getT(request: Request): Promise<Translator> {
  return i18n.load(detectLocale(i18n, request));
}
