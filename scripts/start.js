// `npm start`: from a fresh clone to the running demo.
import { NEEDS, run, setUp } from './workspace.js';

setUp(NEEDS.demo);

// Only now, since an install in production mode may leave out the build tools.
process.env.NODE_ENV = 'production';
const vite = 'apps/demo/node_modules/vite/bin/vite.js';
run(process.execPath, [vite, 'build', 'apps/demo', '--logLevel', 'warn']);
await import('../apps/demo/dist/server/server.js');
