import { setUp, vitest } from './workspace.js';

setUp(['./apps/demo', './test', './test/react18', './test/preact10']);
const projects = ['packages', '*react*', 'built'].flatMap((name) => ['--project', name]);
vitest([...projects, ...process.argv.slice(2)]);
