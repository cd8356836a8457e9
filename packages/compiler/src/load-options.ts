import type { LoadOptions } from '@loquo/catalogs';
import type { Config } from './config.ts';

/** The settings that `loadCatalogs` takes. */
export function loadOptionsOf(config: Config): LoadOptions {
  const { defaultLocale, format, pattern, defaultNamespace, apostrophes } = config;
  return { defaultLocale, format, pattern, defaultNamespace, apostrophes };
}
