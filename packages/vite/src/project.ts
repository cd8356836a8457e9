/** A project's catalogs, and the virtual modules that are made of them. */
import { createHash } from 'node:crypto';
import { basename, relative, resolve } from 'node:path';
import { compileFile, indexModule, setupWarningsOf, writeDeclaration } from '@loquo/compiler';
import { standardPlugins, type CompiledCatalog } from '@loquo/core';
import type { Settings } from './options.ts';
import { Source } from './source.ts';

export const APP_MODULE = 'virtual:loquo';
export const CLIENT_MODULE = 'virtual:loquo-client';

/** What a module is made for: a build, or the dev server's server side or pages. */
export type Target = 'build' | 'server' | 'page';

/** The options of the app or of a pack, one locale's catalog, or a directly imported file. */
export type VirtualModule =
  | { source: Source; index: (target: Target) => string; catalog?: never }
  | { source: Source; catalog: (warn?: (text: string) => void) => CompiledCatalog; index?: never };

const indexIdOf = (pack: string | undefined): string =>
  pack === undefined ? APP_MODULE : `${APP_MODULE}/${pack}`;

/** A path or a pack's name could hold anything, and an id becomes a URL. */
const hashOf = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 12);

export class Project {
  readonly settings: Settings;
  /** The app's and the packs', then those of files that belong to neither. */
  readonly sources: Source[];
  /** Called with each file that turns out to be a source of its own. */
  onSource: ((source: Source) => void) | undefined;

  readonly #configured: Source[];
  readonly #modules = new Map<string, VirtualModule>();

  constructor(settings: Settings) {
    this.settings = settings;
    this.#configured = settings.places.map(
      (place) => new Source(place, settings.config, settings.pseudo),
    );
    this.sources = [...this.#configured];
    for (const source of this.#configured) this.#addIndex(source);
  }

  #addIndex(source: Source): void {
    const id = indexIdOf(source.place.pack);
    const addCatalog = (locale: string): string => {
      // A chunk is named after the end of its module's id.
      const catalogId = `${APP_MODULE}-catalog/${hashOf(id)}/${locale}`;
      const catalog = (): CompiledCatalog => {
        const found = source.get().compiled.catalogs.get(locale);
        if (found) return found;
        throw new Error(`There is no catalog for "${locale}" any more`);
      };
      this.#modules.set(catalogId, { source, catalog });
      return catalogId;
    };
    const client = {
      statement: `import { plugin as hotPlugin } from "${CLIENT_MODULE}";`,
      name: 'hotPlugin',
    };
    this.#modules.set(id, {
      source,
      index(target) {
        const { set, compiled } = source.get();
        // In development, so that a message can start using a function without a reload.
        const all = [...new Set([...standardPlugins, ...set.plugins])];
        const plugins = target === 'build' ? compiled.plugins : all;
        return indexModule(
          { ...compiled, plugins },
          addCatalog,
          target === 'page' ? client : undefined,
        );
      },
    });
  }

  find(id: string): VirtualModule | undefined {
    return this.#modules.get(id);
  }

  /** The id of a file's module. Unless it is `wanted`, only the app's and the packs' files have one. */
  async idOfFile(path: string, isWanted: boolean): Promise<string | undefined> {
    const { root, config } = this.settings;
    const file = resolve(path);
    // With another ending, Vite would take the module for JSON.
    const id = `${APP_MODULE}-file/${hashOf(relative(root, file))}/${basename(file).replace(/[^\w-]/g, '-')}`;
    // A pack's folder may lie inside the app's.
    let source = this.#configured.findLast((candidate) => candidate.covers(file));
    await source?.ready;
    if (source?.set && !source.set.files.some((read) => resolve(read.path) === file))
      source = undefined;
    if (!source && !isWanted) return undefined;
    if (this.#modules.has(id)) return id;

    if (!source) {
      const format = /\.(po|cfg)$/.test(file) ? undefined : config.format;
      const alone = { ...config, format, pattern: undefined, fallbacks: undefined };
      source = new Source({ pack: undefined, paths: [file] }, alone, false);
      this.sources.push(source);
      void source.read();
      this.onSource?.(source);
    }
    const owner = source;
    this.#modules.set(id, { source, catalog: (warn) => compileFile(owner.get().set, file, warn) });
    return id;
  }

  setupWarnings(): string[] {
    return this.#configured.flatMap(({ set }) => (set ? setupWarningsOf(set) : []));
  }

  /** Brings the declaration file up to date, if every catalog has been read. */
  async writeTypes(): Promise<void> {
    const sets = this.#configured.flatMap(({ set }) => set ?? []);
    const { types } = this.settings;
    if (types && sets.length === this.#configured.length) await writeDeclaration(types, sets);
  }
}
