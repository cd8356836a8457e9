// `npm run bench -- [section…]` installs the peers, builds loquo and measures them.
import { NEEDS, run, setUp } from './workspace.js';

setUp(NEEDS.bench);
run(process.execPath, ['apps/bench/build.js']);
run(process.execPath, ['apps/bench/dist/main.js', ...process.argv.slice(2)]);
