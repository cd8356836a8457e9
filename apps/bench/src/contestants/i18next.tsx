import loaders from 'bench:catalogs';
import { createInstance, type ResourceKey } from 'i18next';
import type { Locale } from '../workload.ts';
import { byLocale, loadAll, type Contestant } from './contestant.ts';
import { startWith } from './i18next-shared.tsx';

export async function start(locales: Locale[]): Promise<Contestant> {
  const catalogs = await loadAll<ResourceKey>(loaders, locales);
  const resources = byLocale(locales, (locale) => ({ translation: catalogs[locale] }));
  return startWith(createInstance(), locales, { resources });
}
