import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import {
  catalogExpression,
  CommandError,
  compileSet,
  counted,
  importLoader,
  indexDeclarations,
  indexModule,
  isModuleFolder,
  removeStale,
  UsageError,
  writeFiles,
  writeGenerated,
  type CompiledSet,
} from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand } from '../frame/command.ts';
import { loadProject } from '../frame/load-project.ts';

const PACKS_FOLDER = 'packs';

/** One name that any file system and any URL takes: `@acme/ui` becomes `@acme+ui`. */
function folderOf(out: string, pack: string | undefined): string {
  return pack === undefined
    ? out
    : join(out, PACKS_FOLDER, pack.replace(/^\.|[^\p{L}\p{N}@._-]/gu, '+'));
}

function filesOf(
  compiled: CompiledSet,
  out: string,
  pack: string | undefined,
): [path: string, text: string][] {
  const modules: [string, string][] = [
    ...[...compiled.catalogs].map(([locale, catalog]): [string, string] => [
      `${locale}.js`,
      `// prettier-ignore\nexport default ${catalogExpression(catalog)};\n`,
    ]),
    ['index.d.ts', `declare ${indexDeclarations(pack).join('\n')}\n`],
    // Last, so that a watching bundler finds what it imports.
    [
      'index.js',
      indexModule(compiled, pack, { loaderOf: (locale) => importLoader(`./${locale}.js`) }),
    ],
  ];
  return modules.map(([name, text]) => [join(folderOf(out, pack), name), text]);
}

async function packFolders(out: string): Promise<string[]> {
  const parent = join(out, PACKS_FOLDER);
  const entries = existsSync(parent) ? await readdir(parent, { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(parent, name));
}

export default defineCommand({
  arguments: '[locales...]',
  details:
    'index.js exports a createI18n that has the catalogs built in. Each pack of the config file\ngets packs/<name>/index.js, whose default export is for definePack.',
  options: {
    out: { type: 'string', value: 'dir', description: 'The folder to write to (required)' },
    pseudo: { type: 'boolean', description: 'Add the pseudo-locales en-XA and ar-XB' },
    strict: { type: 'boolean', description: 'Fail on a broken message, instead of leaving it out' },
    ...CATALOG_OPTIONS,
  },
  examples: [
    ['loquo compile locales --out src/generated', 'Write index.js and one module a locale'],
    ['loquo compile --out src/generated --pseudo', 'The same, with pseudo-locales'],
  ],
  async run({ positionals, options: { out, pseudo, strict }, config, terminal }) {
    if (!out) throw new UsageError('Name the folder to write to with --out');
    const { sets, errors } = await loadProject(positionals, config, terminal);
    const broken = counted(errors.length, 'error');
    if (strict && errors.length)
      throw new CommandError(`The catalogs have ${broken}. Nothing was written.`);

    terminal.progress('Compiling');
    const compiled = sets.map((set) => compileSet(set, { pseudo }));
    const files = new Map<string, string>();
    for (const [index, { pack }] of sets.entries()) {
      for (const [path, text] of filesOf(compiled[index]!, out, pack)) {
        if (files.has(path))
          throw new CommandError(`Two modules would both be ${path}. Rename one's pack or locale.`);
        files.set(path, text);
      }
    }

    const written = await writeGenerated('compile', files);
    const removed = await removeStale('compile', [out, ...(await packFolders(out))], files);
    const manifest = join(out, 'package.json');
    if (!existsSync(manifest) && !(await isModuleFolder(resolve(out)))) {
      await writeFiles([[manifest, '{ "type": "module" }\n']]);
    }

    const locales = counted(
      new Set(compiled.flatMap(({ catalogs }) => [...catalogs.keys()])).size,
      'locale',
    );
    const changes = `${counted(written.length, 'file')} written, ${removed.length} removed`;
    terminal.print(`Compiled ${locales} to ${out}: ${changes}.`);
    if (errors.length)
      terminal.warn(
        `The catalogs have ${broken}. Those messages fall back; --strict fails instead.`,
      );
    return 0;
  },
});
