/** The default texts in a project's code. Catalogs are compiled before a bundler has seen every module, so these are read from the disk. */
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Config } from '../config.ts';
import { hasErrorCode, UsageError } from '../errors.ts';
import { readSource, scanSources } from '../scan/index.ts';
import { scanModule } from '../scan/module-keys.ts';
import { findSourceFiles, isSourceUnder } from '../scan/source-files.ts';
import type { KeyUse } from '../scan/key-use.ts';
import { DirectImports } from './direct-imports.ts';

/** The config's `src`, or else the folder of that name, or else the whole package. */
export function sourcePathsOf({ src }: Pick<Config, 'src'>, root: string): string[] {
  if (src) return src.map((path) => resolve(path));
  if (existsSync(join(root, 'src'))) return [resolve(root, 'src')];
  return existsSync(join(root, 'package.json')) ? [resolve(root)] : [];
}

const OWN_TRANSLATOR = /\b(createPageStore|createLocaleStore)\b|\.translator\(/;

function textOf(file: string): string {
  try {
    return readSource(file);
  } catch (error) {
    if (hasErrorCode(error, 'ENOENT', 'EISDIR')) return '';
    throw error;
  }
}

export class Code {
  readonly paths: readonly string[];
  /** loquo's own calls that have a default text. Other libraries have their own rules for theirs. */
  uses: KeyUse[] = [];
  /** Whether it has a store or a translator of its own, which modules may use as they load. */
  translatesOutsideComponents = false;
  /** The source files, as they were last found. */
  files: string[] = [];
  /** The same for react-intl, whose catalogs come late only when they are split. */
  callsCreateIntl = false;
  /** The files that hold them, as they were read. */
  #files = new Map<string, { text: string; uses: KeyUse[] }>();
  #directImports = new DirectImports([]);

  constructor(paths: readonly string[]) {
    this.paths = paths;
  }

  /** A file that does not parse is the bundler's to report, and a folder without code has no texts. */
  async read(): Promise<void> {
    const files = await findSourceFiles(this.paths).catch((error: unknown) => {
      if (error instanceof UsageError) return [];
      throw error;
    });
    this.files = files.map((file) => resolve(file));
    // An app that only uses another library's API is spared the parsing.
    const texts = files.map(textOf);
    const usesLoquo = texts.some((text) => /loquo|useT\b|getT\b/.test(text));
    this.callsCreateIntl = texts.some((text) => /\bcreateIntl\b/.test(text));
    this.translatesOutsideComponents = texts.some((text) => OWN_TRANSLATOR.test(text));
    this.#directImports = new DirectImports(texts);
    const scan = usesLoquo ? await scanSources(files, () => {}) : undefined;
    this.uses =
      scan?.uses.filter(({ defaultText, library }) => defaultText !== undefined && !library) ?? [];
    this.#files = new Map();
    for (const use of this.uses) {
      const file = resolve((use.defaultSpan ?? use).file);
      if (!this.#files.has(file)) this.#files.set(file, { text: textOf(file), uses: [] });
      this.#files.get(file)!.uses.push(use);
    }
  }

  /** The calls of a file that have a default text, if `text` is what was read. */
  usesIn(file: string, text: string): KeyUse[] {
    const known = this.#files.get(resolve(file));
    return known?.text === text ? known.uses : [];
  }

  /** Whether the catalogs that a module imports are for loquo, and not for another library. */
  importsForLoquo(importer: string): boolean {
    const file = importer.replace(/\?.*/, '');
    return this.#directImports.areForLoquo(file, existsSync(file) ? textOf(file) : '');
  }

  /** Whether a file now has other default texts than when it was read. */
  isChangedBy(file: string): boolean {
    if (!this.paths.some((path) => isSourceUnder(relative(path, file) || file))) return false;
    const defaultsIn = (text = ''): string => JSON.stringify(scanModule(text, file).defaults);
    return defaultsIn(textOf(file)) !== defaultsIn(this.#files.get(resolve(file))?.text);
  }
}
