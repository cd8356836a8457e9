/** One build for browsers: it plans the text's parts, has chunks and pages ask for them, and writes them. */
import { existsSync, readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import {
  catalogExpression,
  describeFigures,
  measurePlan,
  scanModule,
  shortHash,
  textFilesOf,
  textVersionsOf,
  type Chunk,
  type ModuleKeys,
  type Plan,
  type Project,
  type Source,
} from '@loquo/compiler';
import { WHOLE_PART, type TextVersions } from '@loquo/core';
import type MagicString from 'magic-string';
import type { IndexHtmlTransformResult, ResolvedConfig, Rollup } from 'vite';
import { addNeeds } from './chunk-needs.ts';
import { addHeadText, forbidsInlineScripts, linksFor, rootUrlIn, withImports } from './html.ts';
import { ImportedCatalogs } from './imported-catalogs.ts';
import { guessExpression, type LoquoOptions } from './options.ts';
import {
  ROOT_MARK,
  SCRIPT_PREFIX,
  scriptModule,
  START_MODULE,
  startModule,
  TEXT_MODULE,
  textModule,
  type Delivery,
} from './text-modules.ts';

/** Outside the assets, which servers let browsers keep for good. */
const VERSIONS_FILE = 'loquo-text.json';

/** React Router builds each route as an entry, and imports it by its URL. */
const ROUTE_ENTRY = /\?__react-router-build-client-route$/;

type Chunks = Record<string, Rollup.RenderedChunk>;

/** What is known of each module. It outlives a build, since a watching one transforms only what changed. */
export type ScannedModules = Map<string, ModuleKeys>;

/** Tells two apps on one page apart, and is the same on every machine. */
function idOf(root: string): string {
  const manifest = join(root, 'package.json');
  const name = existsSync(manifest) && /"name"\s*:\s*"[^"]*"/.exec(readFileSync(manifest, 'utf8'));
  return shortHash(name ? name[0] : '');
}

export class TextBuild {
  readonly delivery: Delivery;
  /** Set for a split app that imports its catalog files for react-intl. */
  readonly imported: ImportedCatalogs | undefined;

  readonly #project: Project;
  readonly #options: LoquoOptions;
  readonly #scanned: ScannedModules;
  readonly #app: Source | undefined;
  readonly #versions: TextVersions;
  /** Whether pages' scripts wait for their text. */
  readonly #waits: boolean;
  /** Those scripts, by the id of the module that waits. */
  readonly #scripts = new Map<string, string>();
  #plan: Plan | undefined;
  #isUsed = false;

  constructor(
    project: Project,
    options: LoquoOptions,
    scanned: ScannedModules,
    { base, assetsDir, hasPages }: { base: string; assetsDir: string; hasPages: boolean },
  ) {
    this.#project = project;
    this.#options = options;
    this.#scanned = scanned;
    this.#app = project.configured.find(({ place }) => place.pack === undefined);
    this.#versions = textVersionsOf(this.#sets());
    this.#waits =
      !!this.#app && hasPages && project.needsTextFirst && options.startLocale !== false;
    const isSplit = !!this.#app && !!project.settings.config.split;
    const id = idOf(project.settings.root);
    const usesReactIntl = project.settings.config.replace?.includes('react-intl');
    this.imported = isSplit && usesReactIntl ? new ImportedCatalogs(this.#app!) : undefined;
    this.delivery = {
      id: `loquo-${id}`,
      listName: `loquo_${id}`,
      folder: posix.join(assetsDir, 'text/'),
      // With no page to hold them, fetching the versions first would cost a round trip. A split
      // build pays that, to keep its scripts the same.
      versions: hasPages || isSplit ? VERSIONS_FILE : this.#versions,
      isRelative: hasPages && base === './',
      growing: isSplit || this.#waits ? this.#app : undefined,
      isSplit,
    };
  }

  #sets(): Parameters<typeof textVersionsOf>[0] {
    return this.#project.configured.map((source) => ({
      pack: source.place.pack,
      compiled: source.get().compiled,
    }));
  }

  get waits(): boolean {
    return this.#waits;
  }

  /** The module that a page imports in place of its script. */
  waitFor(script: string): string {
    const id = SCRIPT_PREFIX + shortHash(relative(this.#project.settings.root, script));
    this.#scripts.set(id, script);
    return id;
  }

  isPageScript(id: string): boolean {
    return [...this.#scripts.values()].includes(id);
  }

  load(id: string): string | undefined {
    if (id === TEXT_MODULE) return textModule(this.delivery);
    if (id === START_MODULE)
      return startModule(this.#defaultLocale, guessExpression(this.#options));
    return this.#scripts.has(id) ? scriptModule(this.#scripts.get(id)!) : this.imported?.load(id);
  }

  get #defaultLocale(): string {
    return this.#app!.get().compiled.settings.defaultLocale;
  }

  scan(code: string, id: string): void {
    if (this.delivery.isSplit) this.#scanned.set(id, scanModule(code, id));
  }

  startOutput(): void {
    this.#plan = undefined;
    this.#isUsed = false;
  }

  /** Whether a chunk only starts a page's scripts. */
  #isStarter({ moduleIds }: Pick<Rollup.RenderedChunk, 'moduleIds'>): boolean {
    return moduleIds.some((id) => this.#scripts.has(id.slice(1)));
  }

  #planFor(chunks: Chunks): Plan {
    const all = Object.values(chunks);
    const imported = (from: Rollup.RenderedChunk[]): Set<string> =>
      new Set(from.flatMap(({ dynamicImports }) => dynamicImports));
    const started = imported(all.filter((chunk) => this.#isStarter(chunk)));
    const lazy = imported(all);
    const kindOf = (id: string, chunk: Rollup.RenderedChunk): Chunk['kind'] => {
      if (ROUTE_ENTRY.test(chunk.facadeModuleId ?? '')) return 'lazy';
      const isOnlyStart = this.#waits && chunk.facadeModuleId?.endsWith('.html');
      if (started.has(id) || (chunk.isEntry && !isOnlyStart)) return 'entry';
      return lazy.has(id) ? 'lazy' : undefined;
    };
    return this.#app!.splitter().plan(
      Object.entries(chunks).map(([id, chunk]) => ({
        id,
        modules: chunk.moduleIds.flatMap((module) => this.#scanned.get(module) ?? []),
        imports: chunk.imports,
        kind: kindOf(id, chunk),
      })),
    );
  }

  render(code: MagicString, chunk: Rollup.RenderedChunk, chunks: Chunks): void {
    const { fileName, dynamicImports, isEntry, moduleIds } = chunk;
    if (moduleIds.includes(`\0${TEXT_MODULE}`)) {
      this.#isUsed = true;
      const way = posix.relative(posix.dirname(fileName), '.') || '.';
      code.replace(ROOT_MARK, JSON.stringify(`${way}/`));
    }
    if (!this.delivery.isSplit) return;
    const { loads } = (this.#plan ??= this.#planFor(chunks));
    const partsOf = (file: string): string[] => loads.get(file)?.parts ?? [];
    const lazy = dynamicImports.filter((file) => partsOf(file).length);
    addNeeds(code, {
      fileName,
      listName: this.delivery.listName,
      own: isEntry ? partsOf(fileName) : [],
      lazy: new Map(lazy.map((file) => [file, partsOf(file)])),
    });
  }

  emit(context: Rollup.PluginContext): void {
    const warning = this.imported?.warningFor(context.getModuleIds());
    if (warning) context.warn(warning);
    if (!this.#isUsed) return;
    const { folder, versions, isRelative } = this.delivery;
    const write = (fileName: string, source: string): void =>
      void context.emitFile({ type: 'asset', fileName, source });
    for (const { path, part, catalog } of textFilesOf(this.#sets(), this.#versions, this.#plan)) {
      write(`${folder}${path}.json`, JSON.stringify(catalog));
      if (isRelative && part === WHOLE_PART)
        write(`${folder}${path}.mjs`, `export default ${catalogExpression(catalog)};`);
    }
    if (typeof versions === 'string') write(versions, JSON.stringify(this.#versions));
  }

  /** The lines for the build's log. */
  describe(bundle: Rollup.OutputBundle): string[] {
    if (!this.#plan || !this.#isUsed) return [];
    const figures = measurePlan(this.#app!.splitter(), this.#plan, this.#defaultLocale);
    const names = new Map(
      withImports(Object.keys(bundle), bundle).map((chunk) => [
        chunk.preliminaryFileName,
        chunk.fileName,
      ]),
    );
    const loads = figures.loads.map((load) => ({ ...load, id: names.get(load.id) ?? load.id }));
    return describeFigures({ ...figures, loads }, this.#project.settings.root);
  }

  transformHtml(
    html: string,
    entry: Rollup.OutputChunk,
    bundle: Rollup.OutputBundle,
    config: ResolvedConfig,
  ): IndexHtmlTransformResult {
    const own = withImports([entry.fileName], bundle);
    const scripts = own.flatMap((chunk) => (this.#isStarter(chunk) ? chunk.dynamicImports : []));
    const rootUrl = rootUrlIn(html, own);
    if (!this.#isUsed || rootUrl === undefined) return html;

    const partsOf = (file: string): string[] =>
      this.#plan!.loads.get((bundle[file] as Rollup.OutputChunk).preliminaryFileName)?.parts ?? [];
    const parts = this.#plan
      ? [...new Set([entry.fileName, ...scripts].flatMap(partsOf))]
      : [WHOLE_PART];
    const { startLocale, inlineScript = !!config.html?.cspNonce || !forbidsInlineScripts(html) } =
      this.#options;
    const early =
      this.#app && parts.length && inlineScript && startLocale !== false
        ? {
            folderUrl: rootUrl + this.delivery.folder,
            parts,
            defaultLocale: this.#defaultLocale,
            guess: guessExpression(this.#options),
          }
        : undefined;
    return {
      html: addHeadText(html, { id: this.delivery.id, versions: this.#versions, early }),
      tags: linksFor(withImports(scripts, bundle), rootUrl, html),
    };
  }
}
