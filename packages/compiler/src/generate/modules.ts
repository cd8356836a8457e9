/** The JavaScript of compiled catalogs, for `loquo compile` and the bundler plugins alike. */
import type { CompiledCatalog } from '@loquo/core';
import { exportNameOf } from '@loquo/formats';
import type { CompiledSet } from './compile-set.ts';

/** An expression for a catalog. JSON loads faster than a literal, in which `__proto__` is no key. */
export function catalogExpression(catalog: CompiledCatalog): string {
  return `JSON.parse('${JSON.stringify(catalog).replace(/[\\']/g, '\\$&')}')`;
}

/** A further plug-in: the statement that imports it, and its name. */
export interface ExtraPlugin {
  statement: string;
  name: string;
}

/** A module whose default export is the options for `createI18n` or `definePack`. */
export function indexModule(
  { settings, catalogs, plugins }: CompiledSet,
  specifierOf: (locale: string) => string,
  extra?: ExtraPlugin,
): string {
  const names = plugins.map(exportNameOf);
  const loader = (locale: string): string =>
    `    ${JSON.stringify(locale)}: () => import(${JSON.stringify(specifierOf(locale))}),`;
  const lines = [
    names.length > 0 && `import { ${names.join(', ')} } from "loquo/runtime";`,
    extra?.statement,
    'export default {',
    ...Object.entries(settings).map(
      ([name, value]) => value && `  ${name}: ${JSON.stringify(value)},`,
    ),
    `  plugins: [${names.concat(extra?.name ?? []).join(', ')}],`,
    '  messages: {',
    ...[...catalogs.keys()].map(loader),
    '  },',
    '};',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

/** The declarations of a module that `indexModule` made. */
export const INDEX_DECLARATIONS = [
  'const catalogs: import("loquo/lite").CatalogOptions;',
  'export default catalogs;',
];
