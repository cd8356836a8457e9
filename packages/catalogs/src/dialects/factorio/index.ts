import { factorioPlugin } from '@loquo/formats';
import type { Dialect } from '../../dialect.ts';
import { addCompiled, addLocaleOf } from '../compiling.ts';
import { readCfg } from './cfg.ts';
import { parseFactorio } from './parse.ts';

/** The `locale/<language>/*.cfg` files of Factorio mods. */
export const factorio: Dialect = {
  name: 'factorio',
  extensions: ['cfg'],
  recognise: () => 'certain',
  read(files, context) {
    const entries = files.flatMap((file) => readCfg(file, addLocaleOf(file, context), context));
    // Every locale falls back to these.
    const defaultKeys = new Set(
      entries.filter(({ locale }) => locale === context.defaultLocale).map(({ key }) => key),
    );
    for (const entry of entries) {
      addCompiled(context, entry, (warn) =>
        parseFactorio(entry.source, (key) => defaultKeys.has(key), warn),
      );
    }
  },
  plugins: [factorioPlugin],
};
