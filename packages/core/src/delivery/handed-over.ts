import { checkCatalog, type Catalog, type CompiledCatalog } from '../catalog/catalog.ts';
import { isLoaded } from '../catalog/layers.ts';
import type { SplitEngine } from './split-plugin.ts';

/** Adds what a server rendered to a page's text, in place. The page shows that while its parts load. */
export function addHandedOverPart(engine: SplitEngine, locale: string, part: Catalog): void {
  const { pageText } = engine;
  if (!pageText) return;
  const growing = pageText.catalogs[locale]!;
  const layers = engine.layers.get(locale)!;
  growing.add(checkCatalog(part, locale) as CompiledCatalog);
  if (layers.includes(growing.catalog)) return;
  growing.isHandedOver = true;
  engine.setLayers(
    locale,
    layers.map((layer) => (isLoaded(layer) ? layer : growing.catalog)),
  );
  pageText.latest = locale;
  void pageText.need().then(() => (growing.isHandedOver = false));
}
