// The tests that build apps with Vite, Next, React Router and other tools, and that install the package.
import { NEEDS, setUp, vitest } from './workspace.js';

setUp(NEEDS.frameworks);
const filters = process.argv.slice(2);
vitest(['--project', 'frameworks', '--project', 'oldest-*', ...filters]);
// On its own, since packing builds the library again.
if (!filters.length) vitest(['--project', 'install']);
