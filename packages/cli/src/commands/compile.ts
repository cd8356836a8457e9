import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import {
  catalogExpression,
  Code,
  CommandError,
  compileSet,
  CONFIG_NAME,
  counted,
  defaultDeclarationPath,
  importLoader,
  indexDeclarations,
  indexModule,
  isModuleFolder,
  placesOf,
  removeStale,
  sourcePathsOf,
  UsageError,
  withDefaultTexts,
  writeDeclaration,
  writeFiles,
  writeGenerated,
  type CompiledSet,
  type Config,
} from '@loquo/compiler';
import { CATALOG_OPTIONS, defineCommand, type Invocation } from '../frame/command.ts';
import { loadProject } from '../frame/load-project.ts';
import type { Job } from '../frame/watch.ts';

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

const OPTIONS = {
  out: { type: 'string', value: 'dir', description: 'The folder to write to (required)' },
  pseudo: { type: 'boolean', description: 'Add the pseudo-locales en-XA and ar-XB' },
  strict: { type: 'boolean', description: 'Fail on a broken message, instead of leaving it out' },
  watch: {
    type: 'boolean',
    description: 'Compile again after each change, and keep the types current',
  },
  types: {
    type: 'string',
    value: 'file',
    description: 'Write the types too (with --watch, default: as loquo types)',
  },
  ...CATALOG_OPTIONS,
} as const;

type Request = Invocation<typeof OPTIONS>;

const rootOf = ({ file }: Config): string => (file ? relative('.', dirname(file)) : '');

async function compile(
  { positionals, options, config, terminal }: Request,
  code: Code,
): Promise<void> {
  const { pseudo, strict } = options;
  const out = options.out!;
  const { sets, completed, errors } = await loadProject(positionals, config, terminal, {
    isStrict: strict,
    complete: (set) => withDefaultTexts(set, code.uses),
  });
  const broken = counted(errors.length, 'error');

  terminal.progress('Compiling');
  const compiled = completed.map((set) => compileSet(set, { pseudo }));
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

  const types =
    options.types ?? (options.watch ? defaultDeclarationPath(rootOf(config)) : undefined);
  if (types && (await writeDeclaration(types, sets))) written.push(types);

  const locales = counted(
    new Set(compiled.flatMap(({ catalogs }) => [...catalogs.keys()])).size,
    'locale',
  );
  const changes = `${counted(written.length, 'file')} written, ${removed.length} removed`;
  terminal.print(`Compiled ${locales} to ${out}: ${changes}.`);
  if (errors.length)
    terminal.warn(`The catalogs have ${broken}. Those messages fall back; --strict fails instead.`);
}

async function compileOnChange(request: Request): Promise<never> {
  const { keepRunning } = await import('../frame/watch.ts');
  let { config } = request;
  let code = new Code(sourcePathsOf(config, rootOf(config)));
  let isCodeStale = true;
  const configFile = resolve(config.file ?? CONFIG_NAME);
  const catalogPathsOf = (settings: Config): string[] =>
    placesOf(request.positionals, settings).flatMap(({ paths }) =>
      paths.map((path) => resolve(path)),
    );
  let catalogPaths = catalogPathsOf(config);

  const job: Job = {
    paths: () => [configFile, ...catalogPaths, ...code.paths],
    isAffectedBy(file) {
      const isCode = file === configFile || code.isChangedBy(file);
      isCodeStale ||= isCode;
      return isCode || catalogPaths.some((path) => `${file}${sep}`.startsWith(`${path}${sep}`));
    },
    async run() {
      config = await request.readConfig();
      catalogPaths = catalogPathsOf(config);
      if (isCodeStale) {
        isCodeStale = false;
        code = new Code(sourcePathsOf(config, rootOf(config)));
        await code.read();
      }
      await compile({ ...request, config }, code);
    },
  };
  return keepRunning(job, request.terminal);
}

export default defineCommand({
  arguments: '[locales...]',
  details:
    'index.js exports a createI18n that has the catalogs built in. Each pack of the config file\ngets packs/<name>/index.js, whose default export is for definePack.',
  options: OPTIONS,
  examples: [
    ['loquo compile locales --out src/generated', 'Write index.js and one module a locale'],
    ['loquo compile --out src/generated --pseudo', 'The same, with pseudo-locales'],
    ['loquo compile --out src/generated --watch', 'Beside any dev server: follow the catalogs'],
  ],
  async run(invocation) {
    const { options, config } = invocation;
    if (!options.out) throw new UsageError('Name the folder to write to with --out');
    if (options.types !== undefined && !/\.d\.[cm]?ts$/.test(options.types))
      throw new UsageError('--types must name a .d.ts file');
    if (options.watch) return compileOnChange(invocation);
    const code = new Code(sourcePathsOf(config, rootOf(config)));
    await code.read();
    await compile(invocation, code);
    return 0;
  },
});
