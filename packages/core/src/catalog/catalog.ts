import { FORMAT_VERSION, type Message } from '../message/model.ts';
import { rejectSetting } from '../shared/errors.ts';

/** Messages that need no parser. */
export interface CompiledCatalog {
  /** The format version. */
  $loquo: number;
  messages: Record<string, Message>;
  /** The messages of other locales that this one can fall back to, by their own locale. */
  fallbacks?: Record<string, Record<string, Message>>;
}

/** ICU messages, nested or flat. `null` marks a message as untranslated. */
export interface SourceCatalog {
  readonly [key: string]: SourceEntry;
}

type SourceEntry = string | number | boolean | null | undefined | SourceCatalog | SourceList;
type SourceList = readonly SourceEntry[];

/** One locale's messages: ICU source, nested or flat, or compiled. */
export type Catalog = SourceCatalog | CompiledCatalog;

export function isCompiled(catalog: Catalog): catalog is CompiledCatalog {
  return typeof catalog.$loquo === 'number';
}

export function checkCatalog(catalog: unknown, locale: string): Catalog {
  if (!catalog || typeof catalog !== 'object' || catalog instanceof Promise) {
    rejectSetting(locale, 'needs a catalog or a loader function');
  }
  if (((catalog as Catalog).$loquo as number) > FORMAT_VERSION)
    rejectSetting(locale, 'needs a newer loquo');
  return catalog as Catalog;
}
