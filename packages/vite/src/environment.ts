/** What is being built or served, and whether its pages can fetch their text. */
import type { ResolvedConfig } from 'vite';

/** Vite 5 has no environments. */
interface Context {
  environment?: { config: Pick<ResolvedConfig, 'build'> & { consumer: string } };
}

export interface Target {
  isPage: boolean;
  build: ResolvedConfig['build'];
}

/** Vite tells a plugin its version only since 7. In 5, a worker's plugins became a function. */
export function checkVersion({ worker }: ResolvedConfig): void {
  if (typeof worker?.plugins === 'function') return;
  throw new Error(
    'loquo/vite needs Vite 5 or later. Upgrade Vite, or run "loquo compile --watch" in place of the plugin.',
  );
}

/** `context` is `this` in the `config` hook. */
export const isBeforeVite7 = (context?: { meta?: { viteVersion?: string } }): boolean =>
  !context?.meta?.viteVersion;

export function targetOf(context: Context, config: ResolvedConfig, ssr?: boolean): Target {
  const own = context.environment?.config;
  const { build } = own ?? config;
  return { build, isPage: own ? own.consumer === 'client' : !(ssr ?? build.ssr) };
}

/** Why a build for browsers must keep its catalogs modules; `undefined` if it need not. */
export function whyNoFetch({ build }: Target, config: ResolvedConfig): string | undefined {
  if (build.lib) return 'this is a library';
  if (config.isWorker) return 'this is a worker';
  const outputs = [build.rollupOptions.output ?? []].flat() as Record<string, unknown>[];
  if (outputs.some((output) => output.inlineDynamicImports || output.codeSplitting === false))
    return 'all code goes into one file';
  if (!outputs.every(({ format = 'es' }) => /^(esm?|module)$/.test(String(format))))
    return 'the output is not ES modules';
  return undefined;
}
