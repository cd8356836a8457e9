/** `replace` in one project: where the replaced packages lead, and what the code asks of them. */
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import type { LoadedCatalogs } from '@loquo/catalogs';
import type { Config } from '../config.ts';
import { describeDiagnostic } from '../problems.ts';
import { readSource } from '../scan/index.ts';
import { isSourceUnder } from '../scan/source-files.ts';
import { standInsOf, type StandIn } from './stand-ins.ts';
import { findUnsupportedIn, readScripts } from './unsupported.ts';

const IMPORTS_LOQUO = /['"](virtual:loquo|loquo\/(react|next))['"]/;

export class Replacement {
  /** The id of the module that each package's name leads to. */
  readonly aliases: Record<string, string> = {};
  /** The text of each of those modules, by its id. */
  readonly modules = new Map<string, (files: LoadedCatalogs['files']) => string>();
  /** The uses of what is not supported, a line each. */
  warnings: string[] = [];

  readonly #standIns: StandIn[];
  readonly #paths: readonly string[];
  #usesLoquo = false;

  /** `paths` hold the app's code. */
  constructor({ replace, defaultNamespace }: Config, paths: readonly string[]) {
    this.#standIns = standInsOf(replace);
    this.#paths = paths;
    for (const [name, textOf] of this.#standIns.flatMap(({ modules }) => Object.entries(modules))) {
      const id = (this.aliases[name] = `virtual:loquo-replace/${name}`);
      this.modules.set(id, (files) =>
        textOf({ files, defaultNamespace, usesLoquo: this.#usesLoquo }),
      );
    }
  }

  /** Whether anything will call the functions of loquo's own messages. */
  get needsFunctions(): boolean {
    return (
      this.#usesLoquo || !this.#standIns.length || this.#standIns.some((row) => !row.formatsItself)
    );
  }

  async read(): Promise<void> {
    if (!this.#standIns.length) return;
    const scripts = await readScripts(this.#paths);
    const supports = this.#standIns.map(({ support }) => support);
    this.warnings = findUnsupportedIn(scripts, supports).map(describeDiagnostic);
    this.#usesLoquo = scripts.some(({ text }) => IMPORTS_LOQUO.test(text));
  }

  /** Notes that a file is the first to import loquo itself, which changes the modules. */
  isChangedBy(file: string): boolean {
    if (this.#usesLoquo || !this.#standIns.length || !existsSync(file)) return false;
    const isSource = this.#paths.some((path) => isSourceUnder(relative(path, file) || file));
    return (this.#usesLoquo = isSource && IMPORTS_LOQUO.test(readSource(file)));
  }
}
