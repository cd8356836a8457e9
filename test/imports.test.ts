import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from './cli/support.ts';

const FAULTS = {
  'no-circles': ['packages/compiler/src/a.ts', "import type { B } from './b.ts';"],
  'imports-point-toward-the-core': ['packages/catalogs/src/a.ts', "import '@loquo/compiler';"],
  'core-folders-stack': [
    'packages/core/src/locale/a.ts',
    "import type { A } from '../store/a.ts';",
  ],
  'core-file-outside-its-folders': ['packages/core/src/index.ts', "import './loose.ts';"],
  'import-a-package-by-its-name': [
    'packages/vite/src/a.ts',
    "import '../../compiler/src/index.ts';",
  ],
  'only-its-entry-imports-the-cli': ['entries/vite.ts', "import '@loquo/cli';"],
  'no-dependencies-and-no-node-api': ['packages/formats/src/a.ts', "import 'node:fs';"],
  'package-missing-from-this-file': ['packages/new/src/a.ts', "import '@loquo/core';"],
  'unresolved-import': ['packages/cli/src/a.ts', "import './absent.ts';"],
};

test('the import check finds each kind of wrong import, and nothing else', () => {
  const copies = ['.dependency-cruiser.js', 'tsconfig.json', 'tsconfig.base.json'];
  const app = project({
    ...Object.fromEntries(copies.map((name) => [name, readFileSync(join(ROOT, name))])),
    ...Object.fromEntries(Object.values(FAULTS)),
    'packages/compiler/src/b.ts': "import type { A } from './a.ts';",
    'packages/compiler/src/index.ts': "import '@loquo/core'; import 'node:fs';",
    'packages/core/src/store/a.ts': '',
    'packages/core/src/loose.ts': '',
    'packages/cli/src/index.ts': '',
    'entries/cli.ts': "import '@loquo/cli';",
  });
  const bin = join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const { status, stdout } = app.node([bin, 'entries', 'packages']);
  const found = [...stdout.matchAll(/error ([\w-]+): (\S+)/g)].map(([, rule, file]) => [
    rule,
    file,
  ]);
  expect(found.sort()).toEqual(
    Object.entries(FAULTS)
      .map(([rule, [file]]) => [rule, file])
      .sort(),
  );
  expect(status).not.toBe(0);
});
