import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { loquo, type LoquoOptions } from 'loquo/vite';
import { createLogger, type InlineConfig } from 'vite';
import { project, ROOT } from '../cli/support.ts';

/** A small Vite project. loquo is a copy in `node_modules`, which Vite treats unlike a link. */
export function viteProject(files: Parameters<typeof project>[0]) {
  const app = project(files);
  rmSync(app.path('node_modules/loquo'));
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), app.path(`node_modules/loquo/${name}`), { recursive: true });
  }
  for (const name of ['react', 'react-dom']) {
    symlinkSync(join(ROOT, 'node_modules', name), app.path(`node_modules/${name}`), 'junction');
  }
  const warnings: string[] = [];
  // Rolldown's notes on a busy machine and on React's directive say nothing of the plugin.
  const note = (text: string) =>
    void (/PLUGIN_TIMINGS|MODULE_LEVEL_DIRECTIVE/.test(text) || warnings.push(text));
  const config = (options?: LoquoOptions): InlineConfig => ({
    root: app.path('.'),
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: note, warnOnce: note, error: note },
    plugins: [loquo(options)],
    server: { host: '127.0.0.1', port: 0 },
  });
  return { ...app, config, warnings };
}
