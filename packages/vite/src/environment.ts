/** What is being built or served, and by which Vite. */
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
