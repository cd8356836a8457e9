import type { Command } from '../frame/command.ts';

interface Listing {
  summary: string;
  /** A command's code loads only when it runs. */
  load: () => Promise<Command>;
}

/** In the order that the help lists them. */
export const COMMANDS = new Map<string, Listing>([
  [
    'init',
    {
      summary: 'Look at a project, and write its config',
      load: async () => (await import('./init/index.ts')).default,
    },
  ],
  [
    'check',
    {
      summary: 'Find broken, missing, unknown and unused messages',
      load: async () => (await import('./check/index.ts')).check,
    },
  ],
  [
    'extract',
    {
      summary: 'Add the keys that the code uses to the catalogs',
      load: async () => (await import('./extract.ts')).extract,
    },
  ],
  [
    'types',
    {
      summary: 'Write the declarations that check keys, values and tags',
      load: async () => (await import('./types.ts')).default,
    },
  ],
  [
    'compile',
    {
      summary: 'Write one lazy module a locale, for loquo/lite',
      load: async () => (await import('./compile.ts')).default,
    },
  ],
  [
    'convert',
    {
      summary: 'Rewrite catalogs as ICU, or as PO for translators',
      load: async () => (await import('./convert/index.ts')).default,
    },
  ],
  [
    'translate',
    {
      summary: 'Print one message',
      load: async () => (await import('./translate.ts')).translate,
    },
  ],
  [
    'ids',
    {
      summary: 'Fill in the checksums of a crc32 catalog',
      load: async () => (await import('./ids.ts')).ids,
    },
  ],
]);
