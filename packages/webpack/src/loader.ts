/** Gives the text of the project's modules and of imported catalogs. The plugin has read the files by then. */
import {
  catalogExpression,
  sharedProject,
  shortHash,
  type Opening,
  type Project,
  type Source,
} from '@loquo/compiler';
import type { CompiledCatalog } from '@loquo/core';
import type { LoaderContext } from './bundler.ts';
import { CATALOG_ENDING, LOADER_NAME, queryOf, requestOf } from './requests.ts';

type Context = LoaderContext<Opening>;

/** An index is made again for each build, and its catalogs seldom change. */
const versions = new WeakMap<CompiledCatalog, string>();

function versionOf(catalog: CompiledCatalog): string {
  if (!versions.has(catalog)) versions.set(catalog, shortHash(JSON.stringify(catalog)));
  return versions.get(catalog)!;
}

const catalogOf = (source: Source, locale: string): CompiledCatalog =>
  source.get().compiled.catalogs.get(locale)!;

function catalogLoader(id: string, source: Source, locale: string): string {
  const query = queryOf({ id, locale, version: versionOf(catalogOf(source, locale)) });
  const { pack } = source.place;
  const chunk = ['loquo', pack && `${pack.replace(/[^\w-]/g, '')}-${shortHash(pack)}`, locale];
  const name = chunk.filter(Boolean).join('-');
  const request = `${name}${CATALOG_ENDING}!=!./${LOADER_NAME}${query}`;
  return `() => import(/* webpackChunkName: "${name}" */ ${JSON.stringify(request)})`;
}

async function importedCatalog(context: Context, project: Project): Promise<string> {
  const { source, catalog } = project.find((await project.idOfFile(context.resourcePath, true))!)!;
  await source.ready;
  const warn = (text: string): void => context.emitWarning(new Error(text));
  // The plugin reports on the others.
  const { error, warning } = project.verdict(project.configured.includes(source) ? [] : [source]);
  if (error) throw new Error(error);
  if (warning) warn(warning);
  return `export default ${catalogExpression(catalog!(warn))};`;
}

export default async function loader(this: Context): Promise<string> {
  const { id, locale } = requestOf(this.resourceQuery);
  // Only a catalog's request says what it holds.
  this.cacheable(locale !== undefined);
  const project = await sharedProject(this.getOptions(), { isWatching: false });
  if (id === undefined) return importedCatalog(this, project);

  const module = project.find(id);
  if (!module?.index) throw new Error(project.explainAbsence(id));
  const { source } = module;
  if (locale) return `export default ${catalogExpression(catalogOf(source, locale))};`;
  return module.index({ loaderOf: (tag) => catalogLoader(id, source, tag) });
}
