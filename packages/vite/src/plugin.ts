import { catalogExpression } from '@loquo/compiler';
import type { Plugin, Rollup } from 'vite';
import { createHotClient, type HotCatalog } from './hot-client.ts';
import { HotServer } from './hot-server.ts';
import { resolveSettings, type LoquoOptions } from './options.ts';
import { problemOf, summarise } from './problems.ts';
import { APP_MODULE, CLIENT_MODULE, Project } from './project.ts';
import type { Source } from './source.ts';

const QUERY = /\?loquo$/;
const MAY_BE_CATALOG = /\.(jsonc?|ya?ml|toml|po|cfg)$/i;

function unknownModule(id: string, { settings }: Project): string {
  return id === APP_MODULE
    ? `${id} has no catalogs: there is no "locales" folder in ${settings.root}. The option "locales" names another.`
    : `${id} is no pack. List it in "packs", in loquo.config.json or in the plugin's options.`;
}

/** Compiles catalogs into `virtual:loquo`, keeps their types current, and updates pages in place. */
export function loquo(options: LoquoOptions = {}): Plugin {
  let project: Project;
  let hotServer: HotServer | undefined;
  let isBuild = false;

  /** Stops a build at a broken catalog, and has a watching one start again when it is saved. */
  function checkForBuild(context: Rollup.PluginContext, sources: Source[]): void {
    for (const { place, set } of sources) {
      for (const path of [...place.paths, ...(set?.files ?? []).map((file) => file.path)])
        context.addWatchFile(path);
    }
    const failure = summarise(sources.flatMap((source) => source.failure ?? []));
    if (failure) context.error(failure.message);
    const broken = summarise(sources.flatMap((source) => source.problems));
    if (!broken) return;
    if (!project.settings.failOnError) return context.warn(broken.message);
    context.error(
      `${broken.message}\nWith the option failOnError: false, a broken message falls back instead.`,
    );
  }

  return {
    name: 'loquo',
    // Before Vite's own resolver, which would settle the imports of JSON files.
    enforce: 'pre',

    // Otherwise Vite finds `loquo/runtime` only once a page asks for it, and reloads that page.
    config: () => ({ optimizeDeps: { exclude: ['loquo'] } }),

    async configResolved({ root, command }) {
      isBuild = command === 'build';
      project = new Project(await resolveSettings(options, root));
    },

    async configureServer(server) {
      hotServer = new HotServer(server, project);
      await Promise.all(project.sources.map((source) => source.read()));
      for (const text of project.setupWarnings()) server.config.logger.warn(`[loquo] ${text}`);
      hotServer.announce([]);
      await project
        .writeTypes()
        .catch((error) => server.config.logger.error(`[loquo] ${problemOf(error).message}`));
    },

    async buildStart() {
      if (!isBuild) return;
      await Promise.all(project.sources.map((source) => source.read()));
      for (const text of project.setupWarnings()) this.warn(text);
      checkForBuild(
        this,
        project.sources.filter((source) => project.settings.places.includes(source.place)),
      );
      await project.writeTypes();
    },

    resolveId: {
      filter: { id: [/^virtual:loquo($|[/-])/, QUERY, MAY_BE_CATALOG] },
      async handler(id, importer, resolveOptions) {
        if (id === CLIENT_MODULE || project.find(id)) return `\0${id}`;
        if (id === APP_MODULE || id.startsWith(`${APP_MODULE}/`))
          this.error(unknownModule(id, project));
        const resolved = await this.resolve(id.replace(QUERY, ''), importer, resolveOptions);
        if (!resolved || resolved.external || resolved.id.startsWith('\0')) return null;
        const fileId = await project.idOfFile(resolved.id, QUERY.test(id) || /\.po$/i.test(id));
        return fileId && `\0${fileId}`;
      },
    },

    load: {
      // eslint-disable-next-line no-control-regex -- Vite's mark of a virtual module
      filter: { id: /^\x00virtual:loquo/ },
      async handler(marked) {
        const id = marked.slice(1);
        if (id === CLIENT_MODULE) {
          return `export const { track, plugin } = (${String(createHotClient)})(import.meta.hot);`;
        }
        const module = project.find(id);
        if (!module) return null;
        const { source } = module;
        await source.ready;
        if (isBuild && !project.settings.places.includes(source.place))
          checkForBuild(this, [source]);
        hotServer?.serve(id, module);

        const isPage = this.environment.config.consumer === 'client';
        if (module.index) return module.index(isBuild ? 'build' : isPage ? 'page' : 'server');
        const catalog = module.catalog((text) => this.warn(text));
        if (isBuild) return `export default ${catalogExpression(catalog)};`;
        const named = catalogExpression({ ...catalog, module: id } as HotCatalog);
        return isPage
          ? `import { track } from "${CLIENT_MODULE}";\nexport default track(${named});`
          : `export default ${named};`;
      },
    },

    closeBundle: () => hotServer?.close(),
  };
}
