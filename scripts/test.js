import { NEEDS, setUp, vitest } from './workspace.js';

setUp(NEEDS.tests);
const projects = ['packages', 'react*', 'preact*', 'built'].flatMap((name) => ['--project', name]);
vitest([...projects, ...process.argv.slice(2)]);
