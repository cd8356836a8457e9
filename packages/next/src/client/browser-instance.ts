/** The browser's instance. It starts without text, takes in what each page carries, and heals a miss. */
import {
  createGeneratedI18n,
  createPageText,
  regionRules,
  splitPlugin,
  WHOLE_PART,
  type CompiledCatalog,
  type I18n,
} from '@loquo/core';
import { app } from '../filled/app.ts';

type Importers = Record<string, () => Promise<{ default: CompiledCatalog }>>;

interface BrowserInstance {
  i18n: I18n;
  version: string | undefined;
  add: (locale: string, part: CompiledCatalog, isWhole?: boolean) => void;
}

function create(version: string | undefined): BrowserInstance {
  const { messages, baked, plugins = [] } = app.catalogs;
  const locales = Object.keys(messages);
  const text: ReturnType<typeof createPageText> = createPageText(
    // Whichever part is asked for, the whole catalog comes.
    async (locale) => {
      const { default: whole } = await (messages as Importers)[locale]!();
      text.catalogs[locale]!.add(whole);
      text.catalogs[locale]!.arrived.add(WHOLE_PART);
      return whole;
    },
    Object.fromEntries(locales.map((locale) => [locale, baked?.[locale] ?? []])),
    new URL(location.href),
  );
  const catalogs = {
    ...app.catalogs,
    plugins: [...plugins, splitPlugin(text)],
    // All count as loaded from the start, so adding to one during a render notifies nobody.
    messages: Object.fromEntries(locales.map((locale) => [locale, text.catalogs[locale]!.catalog])),
  };
  return {
    i18n: createGeneratedI18n(catalogs, app.options, regionRules),
    version,
    add(locale, part, isWhole) {
      text.catalogs[locale]!.add(part);
      if (isWhole) text.catalogs[locale]!.arrived.add(WHOLE_PART);
    },
  };
}

let current: BrowserInstance | undefined;

/** A new `version`, as after an edit in `next dev`, gets a new instance. Components keep their state. */
export function browserInstance(version?: string): BrowserInstance {
  if (!current || current.version !== version) current = create(version);
  return current;
}
