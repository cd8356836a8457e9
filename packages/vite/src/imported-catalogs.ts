/**
 * A react-intl app imports its catalog files itself. In a split build, each such file becomes a
 * module that stands for its locale's parts, and that `import()` waits on until they have come.
 */
import { resolve } from 'node:path';
import type { Source } from '@loquo/compiler';
import { DELIVERY_MODULE } from './text-modules.ts';

const FILES_MODULE = 'virtual:loquo-files';
const STATIC = `${FILES_MODULE}/static/`;
const AWAITED = `${FILES_MODULE}/awaited/`;

const ADVICE =
  'With react-intl, "split" works on catalogs of one file a locale, which the code imports and passes as messages.';

export class ImportedCatalogs {
  /** The locales, by the path of the file that is their whole catalog. */
  readonly #locales = new Map<string, string>();

  constructor(app: Source) {
    const { files } = app.get().set;
    for (const { path, locale, prefix } of files) {
      const isOnlyFile = files.filter((file) => file.locale === locale).length === 1;
      if (locale && !prefix && isOnlyFile) this.#locales.set(resolve(path), locale);
    }
  }

  /** The module that takes the place of a file. */
  idOf(path: string): string | undefined {
    const locale = this.#locales.get(resolve(path));
    return locale && STATIC + locale;
  }

  /** For `import()`: the module that also waits for the text. */
  awaitedIdOf(id: string): string | undefined {
    return id.includes(STATIC) ? id.replace(STATIC, AWAITED) : undefined;
  }

  load(id: string): string | undefined {
    if (!id.startsWith(FILES_MODULE)) return undefined;
    if (id === FILES_MODULE) {
      return [
        `import { serveReactIntl } from "${DELIVERY_MODULE}";`,
        'import { createI18n } from "virtual:loquo";',
        'export const files = serveReactIntl(createI18n());',
      ].join('\n');
    }
    const locale = JSON.stringify(id.split('/').at(-1));
    return [
      `import { files } from "${FILES_MODULE}";`,
      id.startsWith(AWAITED) ? `await files.load(${locale});` : '',
      `export default /* @__PURE__ */ files.exportOf(${locale});`,
    ].join('\n');
  }

  /** What to tell an app whose modules include none of these. */
  warningFor(moduleIds: Iterable<string>): string | undefined {
    if ([...moduleIds].some((id) => id.includes(FILES_MODULE))) return undefined;
    return `No catalog file is imported, so react-intl's messages are not split. ${ADVICE}`;
  }
}
