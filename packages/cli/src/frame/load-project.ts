import type { Diagnostic } from '@loquo/catalogs';
import {
  CommandError,
  describeDiagnostic,
  describeStop,
  loadCatalogSet,
  placesOf,
  problemsOf,
  setupWarningsOf,
  type CatalogSet,
  type Config,
} from '@loquo/compiler';
import type { Terminal } from './terminal.ts';

interface Loading {
  isStrict?: boolean;
  /** Adds the code's default texts, which may be all the source texts that an app has. */
  complete?: (set: CatalogSet) => CatalogSet;
}

/** Loads the app's catalogs and its packs' for a command, and lists the broken messages. */
export async function loadProject(
  given: readonly string[],
  config: Config,
  terminal: Terminal,
  { isStrict, complete = (set) => set }: Loading = {},
): Promise<{ sets: CatalogSet[]; completed: CatalogSet[]; errors: Diagnostic[] }> {
  terminal.progress('Reading catalogs');
  const sets: CatalogSet[] = [];
  for (const place of placesOf(given, config)) sets.push(await loadCatalogSet(place, config));
  const errors = sets
    .flatMap((set) => set.diagnostics)
    .filter(({ severity }) => severity === 'error');
  const completed = sets.map(complete);
  for (const warning of completed.flatMap(setupWarningsOf)) terminal.warn(warning);
  if (isStrict && errors.length)
    throw new CommandError(
      `${describeStop(problemsOf(errors), 'leave out --strict')}\nNothing was written.`,
    );
  for (const error of errors) terminal.warn(describeDiagnostic(error));
  return { sets, completed, errors };
}
