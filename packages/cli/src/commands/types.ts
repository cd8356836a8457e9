import { dirname, relative } from 'node:path';
import {
  counted,
  defaultDeclarationPath,
  sourceMessages,
  UsageError,
  writeDeclaration,
} from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand } from '../frame/command.ts';
import { loadProject } from '../frame/load-project.ts';

export default defineCommand({
  arguments: '[locales...]',
  details:
    'With the file in your TypeScript project, a wrong key, a missing or mistyped value and a\nmissing tag are compile errors. The packs of the config file are included.',
  options: {
    out: {
      type: 'string',
      value: 'file',
      description: 'The file to write (default: loquo-env.d.ts, in src if there is one)',
    },
    ...CATALOG_OPTIONS,
  },
  examples: [
    ['loquo types locales', 'Write src/loquo-env.d.ts'],
    ['loquo types --out types/messages.d.ts', 'Write another file'],
  ],
  async run({ positionals, options, config, terminal }) {
    const root = config.file ? relative('.', dirname(config.file)) : '';
    const path = options.out ?? defaultDeclarationPath(root);
    if (!/\.d\.[cm]?ts$/.test(path)) throw new UsageError('--out must name a .d.ts file');
    const { sets } = await loadProject(positionals, config, terminal);
    const counts = sets.map((set) => sourceMessages(set).size);
    const keys = counted(
      counts.reduce((sum, count) => sum + count),
      'key',
    );
    const hasChanged = await writeDeclaration(path, sets);
    terminal.print(
      hasChanged ? `Wrote ${keys} to ${path}.` : `${path} is up to date, with ${keys}.`,
    );
    return 0;
  },
});
