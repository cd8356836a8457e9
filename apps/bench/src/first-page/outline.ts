/** The shape of an app: its import graph, the keys that each module uses, and its catalogs. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createI18n, type Translator } from 'loquo';
import { loadCatalogs } from 'loquo/catalogs';

export interface Module {
  /** Indexes of the modules that it imports, statically and with `import()`. */
  imports?: number[];
  lazy?: number[];
  keys?: string[];
  /** Keys with `*` for the part that varies. */
  templates?: string[];
  /** Keys that another string in it spells. */
  spelled?: string[];
  /** How many of its calls have a key that cannot be known. */
  unknown?: number;
}

export interface Outline {
  name: string;
  /** The first is the entry. */
  modules: Module[];
  locales: string;
  defaultNamespace?: string;
}

/** An outline whose keys its catalogs have, with their text. */
export interface App extends Outline {
  /** Each locale's messages, filled in with `VALUES`. */
  texts: Record<string, Record<string, string>>;
  /** The modules that are imported lazily. */
  routes: number[];
  /** What the calls with an unknowable key are given. No module names it. */
  replyKey: string | undefined;
  /** The keys that fit a template. */
  fitting: (template: string) => string[];
}

/** Every placeholder is given 2. */
export const VALUES = 'new Proxy({}, { get: () => 2 })';

/** Overseerr and Frigate, if `folder` has their outlines. */
export function realOutlines(folder: string): Outline[] {
  return [{ name: 'overseerr' }, { name: 'frigate', defaultNamespace: 'common' }].flatMap((app) => {
    const file = join(folder, app.name, 'outline.json');
    if (!existsSync(file)) return [];
    const modules = JSON.parse(readFileSync(file, 'utf8')) as Module[];
    return { ...app, modules, locales: join(folder, app.name, 'locales') };
  });
}

/** Forty routes on a hundred shared components, with made-up text. Its catalogs go into `folder`. */
export function seededOutline(folder: string): Outline {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const some = <Item>(most: number, make: (index: number) => Item): Item[] =>
    Array.from({ length: 1 + below(most) }, (_, index) => make(index));
  const modules = Array.from({ length: 141 }, (_, index): Module => {
    const keys = some(index > 40 ? 8 : 30, (key) => `area${index % 20}.module${index}.text${key}`);
    return { keys, imports: index > 40 ? [] : some(6, () => 41 + below(100)) };
  });
  modules[0]!.lazy = Array.from({ length: 40 }, (_, index) => index + 1);

  mkdirSync(folder, { recursive: true });
  for (const locale of ['en', 'de']) {
    const words = Array.from({ length: 900 }, () =>
      some(8, () => 'aeinrstdhulg'[below(12)]).join(''),
    );
    const messages = modules
      .flatMap(({ keys }) => keys!)
      .map((key) => [key, some(9, () => words[below(words.length)]).join(' ')]);
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify(Object.fromEntries(messages)));
  }
  return { name: 'seeded', modules, locales: folder };
}

/** A module and all that it imports statically. */
export function closureOf({ modules }: Outline, start: number): number[] {
  const found = new Set([start]);
  for (const index of found) for (const next of modules[index]!.imports ?? []) found.add(next);
  return [...found];
}

export async function readApp(outline: Outline): Promise<App> {
  const { defaultNamespace } = outline;
  const catalogs = await loadCatalogs(outline.locales, { defaultNamespace });
  const i18n = createI18n({ ...catalogs, timeZone: 'UTC', onError: () => {} });
  const values = new Proxy({}, { get: () => 2 });
  // An outline names a key with its namespace, also in the default one.
  const bare = (key: string): string =>
    defaultNamespace && key.startsWith(`${defaultNamespace}:`)
      ? key.slice(defaultNamespace.length + 1)
      : key;
  const all = i18n.keys(i18n.defaultLocale);
  const source = i18n.translator(i18n.defaultLocale);
  // Leaves out plural forms, and the keys that only i18next's suffixes imply.
  const keys = all.filter(
    (key) =>
      key === bare(key) &&
      !/_(zero|one|two|few|many|other)$/.test(key) &&
      source(key, values) !== key,
  );
  const known = new Set(keys);
  const textsOf = (t: Translator): Record<string, string> =>
    Object.fromEntries(keys.map((key) => [key, t(key, values)]));

  function fitting(template: string): string[] {
    const pieces = template.split('*').map((piece) => piece.replace(/\W/g, '\\$&'));
    const pattern = new RegExp(`^${pieces.join('.+')}$`);
    return keys.filter((key) => pattern.test(key) && key.includes(':') === template.includes(':'));
  }
  const existing = (list: string[] = []): string[] =>
    list.map(bare).filter((key) => known.has(key));
  const modules = outline.modules.map((module) => ({
    ...module,
    keys: existing(module.keys),
    spelled: existing(module.spelled),
    templates: (module.templates ?? []).map(bare).filter((template) => fitting(template).length),
  }));
  const named = new Set(
    modules.flatMap((module) =>
      [module.keys, module.spelled, ...module.templates.map(fitting)].flat(),
    ),
  );
  return {
    ...outline,
    modules,
    texts: Object.fromEntries(i18n.locales.map((tag) => [tag, textsOf(i18n.translator(tag))])),
    routes: [...new Set(modules.flatMap(({ lazy = [] }) => lazy))],
    replyKey: keys.findLast((key) => !named.has(key)),
    fitting,
  };
}
