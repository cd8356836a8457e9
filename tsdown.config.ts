import { join, relative, sep } from 'node:path';
import { defineConfig } from 'tsdown';

/** The sources that others reach through an entry of their own, as an app's bundler must see that file. */
const OWN_FILES: Record<string, string> = {
  // It says 'use client'.
  'entries/react.ts': 'react',
  'packages/next/src/boundary.ts': 'next-boundary',
  // The Next plugin's loader fills it.
  'packages/next/src/filled/app.ts': 'loquo-next-app',
  'packages/next/src/filled/routing.ts': 'loquo-next-routing',
  'packages/react/src/server-framework.ts': 'loquo-next-request',
};

// One build for all entry points, so that they share one copy of the core.
export default defineConfig({
  entry: ['entries/*.ts'],
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  deps: { neverBundle: [/^node:/, /^next($|\/)/, 'vite'] },
  plugins: [
    {
      name: 'own-files',
      resolveId: {
        order: 'pre',
        filter: { id: /^\.\.?\// },
        handler(id, importer = '') {
          const entry = OWN_FILES[relative('.', join(importer, '..', id)).replaceAll(sep, '/')];
          return entry ? { id: `./${entry}.js`, external: true } : null;
        },
      },
    },
  ],
  dts: { sourcemap: false },
  sourcemap: true,
  checks: { pluginTimings: false },
});
