import {
  catalogExpression,
  openProject,
  problemOf,
  type LoquoOptions,
  type Project,
  type Source,
} from '@loquo/compiler';
import type { Plugin, Rollup } from 'vite';
import { createHotClient, type HotCatalog } from './hot-client.ts';
import { HotServer } from './hot-server.ts';

const CLIENT_MODULE = 'virtual:loquo-client';
const HOT_PLUGIN = {
  statement: `import { plugin as hotPlugin } from "${CLIENT_MODULE}";`,
  name: 'hotPlugin',
};
const QUERY = /\?loquo$/;
const MAY_BE_CATALOG = /\.(jsonc?|ya?ml|toml|po|cfg)$/i;

/** Compiles catalogs into `virtual:loquo`, keeps their types current, and updates pages in place. */
export function loquo(options: LoquoOptions = {}): Plugin {
  let project: Project;
  let hotServer: HotServer | undefined;
  let isBuild = false;

  /** Stops a build at a broken catalog, and has a watching one start again when it is saved. */
  function checkForBuild(context: Rollup.PluginContext, sources: readonly Source[]): void {
    for (const path of sources.flatMap(({ watched }) => watched)) context.addWatchFile(path);
    const { error, warning } = project.verdict(sources);
    if (error) context.error(error);
    if (warning) context.warn(warning);
  }

  return {
    name: 'loquo',
    // Before Vite's own resolver, which would settle the imports of JSON files.
    enforce: 'pre',

    // Otherwise Vite finds `loquo/runtime` only once a page asks for it, and reloads that page.
    config: () => ({ optimizeDeps: { exclude: ['loquo'] } }),

    async configResolved({ root, command }) {
      isBuild = command === 'build';
      project = await openProject(options, root, 'loquo/vite');
    },

    async configureServer(server) {
      hotServer = new HotServer(server, project);
      await project.read();
      for (const text of project.setupWarnings()) server.config.logger.warn(`[loquo] ${text}`);
      hotServer.announce([]);
      await project
        .writeTypes()
        .catch((error) => server.config.logger.error(`[loquo] ${problemOf(error).message}`));
    },

    async buildStart() {
      if (!isBuild) return;
      await project.read();
      for (const text of project.setupWarnings()) this.warn(text);
      checkForBuild(this, project.configured);
      await project.writeTypes();
    },

    resolveId: {
      filter: { id: [/^virtual:loquo($|[/-])/, QUERY, MAY_BE_CATALOG] },
      async handler(id, importer, resolveOptions) {
        if (id === CLIENT_MODULE || project.find(id)) return `\0${id}`;
        const absence = project.explainAbsence(id);
        if (absence) this.error(absence);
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
        if (isBuild && !project.configured.includes(source)) checkForBuild(this, [source]);
        hotServer?.serve(id, module);

        const isPage = this.environment.config.consumer === 'client';
        const extra = isPage && !isBuild ? HOT_PLUGIN : undefined;
        if (module.index) return module.index({ isDevelopment: !isBuild, extra });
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
