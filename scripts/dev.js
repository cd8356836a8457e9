// `npm run dev`: the demo on Vite's dev server. Further arguments go to Vite.
import { NEEDS, run, setUp } from './workspace.js';

setUp(NEEDS.demo);
const vite = 'apps/demo/node_modules/vite/bin/vite.js';
run(process.execPath, [vite, 'apps/demo', ...process.argv.slice(2)]);
