// The tests that build apps with Vite, Next, React Router and other tools, and that install the package.
import { setUp, vitest } from './workspace.js';

setUp(['./apps/*', './test', './test/*']);
const filters = process.argv.slice(2);
vitest(['--project', 'frameworks', ...filters]);
// On its own, since packing builds the library again.
if (!filters.length) vitest(['--project', 'install']);
