/** A set of catalogs that is read again when its files change. */
import { sep } from 'node:path';
import { loadCatalogSet, type CatalogSet, type SetPlace } from '../catalog-set.ts';
import type { Config } from '../config.ts';
import { compileSet, type CompiledSet } from '../generate/compile-set.ts';
import { problemOf, problemsOf, type Problem } from '../problems.ts';

export class Source {
  readonly place: SetPlace;
  /** The last catalogs that could be read, so that a half-written file takes nothing down. */
  set: CatalogSet | undefined;
  /** The broken messages. */
  problems: Problem[] = [];
  /** Why the files could not be read the last time. */
  failure: Problem | undefined;
  /** Settles once the latest reading has ended. It never rejects. */
  ready: Promise<void> = Promise.resolve();

  readonly #config: Config;
  readonly #pseudo: boolean;
  #compiled: CompiledSet | undefined;

  constructor(place: SetPlace, config: Config, pseudo: boolean) {
    this.place = place;
    this.#config = config;
    this.#pseudo = pseudo;
  }

  /** Whether a file is at or under one of its paths. */
  covers(file: string): boolean {
    return this.place.paths.some((path) => `${file}${sep}`.startsWith(`${path}${sep}`));
  }

  /** Its paths, and each file that was read there, for a watcher that does not look into folders. */
  get watched(): string[] {
    return [...this.place.paths, ...(this.set?.files ?? []).map((file) => file.path)];
  }

  read(): Promise<void> {
    return (this.ready = this.ready.then(async () => {
      try {
        const set = await loadCatalogSet(this.place, this.#config);
        this.#compiled = compileSet(set, { pseudo: this.#pseudo });
        this.set = set;
        this.problems = problemsOf(set.diagnostics);
        this.failure = undefined;
      } catch (error) {
        this.failure = problemOf(error);
      }
    }));
  }

  /** Throws if the files have never been readable. */
  get(): { set: CatalogSet; compiled: CompiledSet } {
    if (this.set && this.#compiled) return { set: this.set, compiled: this.#compiled };
    throw Object.assign(new Error(), this.failure);
  }
}
