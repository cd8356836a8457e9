import { setUp, vitest } from './workspace.js';

setUp(['./apps/demo', './test', './test/react18', './test/preact10']);
vitest(['--project', '!frameworks', '--project', '!install', ...process.argv.slice(2)]);
