/** The text of the modules that the loader fills. Each has a placeholder in the package, as Turbopack has no virtual modules. */
import { dirname, relative, resolve, sep } from 'node:path';
import {
  APP_MODULE,
  catalogExpression,
  shortHash,
  type Project,
  type Source,
} from '@loquo/compiler';
import type { LocaleList } from '@loquo/server';
import type { LoaderOptions } from './options.ts';
import { carriesWholeCatalogs } from './route-file.ts';

export const APP_FILE = 'loquo-next-app.js';
export const ROUTING_FILE = 'loquo-next-routing.js';
export const REQUEST_FILE = 'loquo-next-request.js';

/** The query by which `APP_FILE` stands for a module of the project, or for one of its catalogs. */
export function queryOf(id: string, locale?: string): string {
  // Without escapes, which the bundlers would each read in their own way.
  return `?id=${Buffer.from(id).toString('hex')}${locale ? `&locale=${locale}` : ''}`;
}

export function appSourceOf(project: Project): Source {
  const source = project.find(APP_MODULE)?.source;
  if (!source) throw new Error(project.explainAbsence(APP_MODULE));
  return source;
}

export function localesOf(source: Source): LocaleList {
  const { catalogs, settings } = source.get().compiled;
  return { locales: [...catalogs.keys()], defaultLocale: settings.defaultLocale };
}

const importOf = (id: string, locale: string, hint = ''): string =>
  `() => import(${hint}${JSON.stringify(`./${APP_FILE}${queryOf(id, locale)}`)})`;

/** `virtual:loquo`, a pack, a stand-in for another library, or one of their catalogs. */
export function projectModule(project: Project, query: string, isDevelopment: boolean): string {
  const parameters = new URLSearchParams(query);
  const id = Buffer.from(parameters.get('id')!, 'hex').toString();
  const locale = parameters.get('locale');
  const module = project.find(id);
  if (!module?.index) throw new Error(project.explainAbsence(id) ?? `There is no ${id}`);
  if (locale) {
    const catalog = module.source.get().compiled.catalogs.get(locale);
    return `export default ${catalog ? catalogExpression(catalog) : '{}'};`;
  }
  // webpack's dev server sees no edit of a chunk that only the server imports.
  const hint = isDevelopment ? '/* webpackMode: "eager" */ ' : '';
  return module.index({ isDevelopment, loaderOf: (tag) => importOf(id, tag, hint) });
}

/** What `filled/app.ts` declares. The browser's holds no text, so that an edit of a catalog leaves it alone. */
export function appModule(project: Project, file: string, loader: LoaderOptions): string {
  const { options, root, isDevelopment, isBrowser } = loader;
  const { catalogs } = appSourceOf(project).get().compiled;
  const index = project.find(APP_MODULE)!.index!({
    isDevelopment,
    loaderOf: (locale) =>
      isBrowser
        ? importOf(APP_MODULE, locale)
        : `() => ${catalogExpression(catalogs.get(locale)!)}`,
  });
  const setup = options.setup && relative(dirname(file), resolve(root, options.setup));
  const isWhole = !isBrowser && carriesWholeCatalogs(project, isDevelopment);
  const members = [
    'catalogs',
    `options: { ...setup, ...${JSON.stringify({ timeZone: options.timeZone })} }`,
    ...(isWhole ? [`wholeVersion: "${shortHash(index)}"`] : []),
  ];
  return [
    setup
      ? `import setup from ${JSON.stringify(`./${setup.replaceAll(sep, '/')}`)};`
      : 'const setup = {};',
    index,
    `export const app = { ${members.join(', ')} };`,
  ].join('\n');
}
