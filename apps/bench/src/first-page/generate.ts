/** Writes the source of an app that has an outline's shape. `#/7` shows the entry and route 7. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { InlineConfig } from 'vite';
import { VALUES, type App, type Module } from './outline.ts';

/** One way to translate that app. All but `config` is JavaScript. */
export interface Library {
  name: string;
  /** A module's imports, and the statement that its component starts with. */
  imports: string;
  hook: (keys: string[], app: App) => string;
  /** The text of the key that an expression gives. It is one of `keys`, or without them any. */
  call: (expression: string, app: App, keys?: string[]) => string;
  /** A module that exports `Provider`, which starts in the browser's language. */
  provider: (app: App) => string;
  /** Writes its catalogs, and gives what it adds to Vite's config. */
  prepare?: (app: App, write: Write, root: string) => InlineConfig | Promise<InlineConfig>;
}

export type Write = (path: string, text: string) => void;

export const literal = (value: unknown): string => JSON.stringify(value);

const HTML =
  '<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,"></head>' +
  '<body><div id="root"></div><script type="module" src="/src/main.jsx"></script></body></html>';

/** `opaque` keeps a value from scanners and minifiers, as state or a server's reply would. */
const SUPPORT = `export const values = ${VALUES};
export const opaque = (value) => (globalThis.opaque ?? String)(value);
export const keep = (list) => (globalThis.kept = list);
export const routes = {};`;

const MAIN = `import { lazy, Suspense, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { module as entry } from './m0.jsx';
import { Provider } from './provider.jsx';
import { routes } from './support.js';

function Views({ module }) {
  const found = new Set([module]);
  for (const { imports } of found) for (const next of imports()) found.add(next);
  return [...found].map(({ View }, key) => <View key={key} />);
}
const pages = {};
const pageOf = (route) => (pages[route] ??= lazy(async () => {
  const { module } = await routes[route]();
  return { default: () => <main data-route={route}><Views module={module} /></main> };
}));
const subscribe = (listener) => (addEventListener('hashchange', listener), () => removeEventListener('hashchange', listener));

function App() {
  const Page = pageOf(useSyncExternalStore(subscribe, () => location.hash.slice(2)));
  return <><Views module={entry} /><Suspense><Page /></Suspense></>;
}
createRoot(document.getElementById('root')).render(<Provider><App /></Provider>);`;

/** The first key that fits, as a template whose varying parts are opaque. */
function templateExpression(template: string, key: string): string {
  const pieces = template.split('*');
  const pattern = pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('(.+)');
  const gaps = new RegExp(`^${pattern}$`).exec(key)!.slice(1);
  // Reversed, so that no string in the module spells a part of the key.
  const gapAt = (index: number): string =>
    `\${opaque(${literal([...gaps[index]!].reverse().join(''))}).split('').reverse().join('')}`;
  return `\`${pieces.map((piece, index) => (index ? gapAt(index - 1) : '') + piece).join('')}\``;
}

function moduleSource(module: Module, app: App, library: Library): string {
  const { imports = [], lazy = [], keys = [], templates = [], spelled = [] } = module;
  const unknown = app.replyKey ? (module.unknown ?? 0) : 0;
  const calls = [
    ...keys.map((key) => library.call(literal(key), app, [key])),
    ...templates.map((template) => {
      const fitting = app.fitting(template);
      return library.call(templateExpression(template, fitting[0]!), app, fitting);
    }),
    ...Array.from({ length: unknown }, () => library.call('window.reply.code', app)),
  ];
  const used = [...keys, ...templates.map((template) => app.fitting(template)[0]!)];
  const hook = library.hook(unknown ? [...used, app.replyKey!] : used, app);
  return [
    calls.length ? library.imports : '',
    "import { keep, opaque, routes, values } from './support.js';",
    ...[...new Set(imports)].map(
      (index) => `import { module as m${index} } from './m${index}.jsx';`,
    ),
    ...lazy.map((index) => `routes[${index}] = () => import('./m${index}.jsx');`),
    spelled.length ? `keep(${literal(spelled)});` : '',
    calls.length
      ? `function View() {\n${hook}\nreturn <>\n${calls.map((call) => `<p>{${call}}</p>\n`).join('')}</>;\n}`
      : 'const View = () => null;',
    `export const module = { View, imports: () => [${imports.map((index) => `m${index}`).join()}] };`,
  ].join('\n');
}

/** Gives the config that builds it into `<root>/dist`. */
export async function generateApp(app: App, library: Library, root: string): Promise<InlineConfig> {
  const write: Write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write('index.html', HTML);
  write('src/support.js', SUPPORT);
  write('src/main.jsx', MAIN);
  write('src/provider.jsx', library.provider(app));
  app.modules.forEach((module, at) => write(`src/m${at}.jsx`, moduleSource(module, app, library)));
  const own = await library.prepare?.(app, write, root);
  return {
    ...own,
    root,
    configFile: false,
    logLevel: 'error',
    build: { reportCompressedSize: false, ...own?.build },
  };
}
