import i18next from 'bench:catalogs';
import type { i18n } from 'i18next';
import type { Locale } from '../workload.ts';
import type { Contestant } from './contestant.ts';
import { startWith } from './i18next-shared.tsx';

export function start(locales: Locale[]): Promise<Contestant> {
  return startWith((i18next as i18n).createInstance(), locales, { preload: locales });
}
