/** What loquo's own hooks find below an `<IntlProvider>`: its messages, in its locale. */
import type { LazyScope, Makers, Scope } from '@loquo/bindings';
import { cached, FORMAT_VERSION, type Catalog, type Engine, type Layers } from '@loquo/core';
import { FORMAT_FUNCTIONS } from './message-functions.ts';
import { modelOf, parse, type Source } from './read-message.ts';
import { splitMessages } from './split-registry.ts';
import type { IntlShape } from './types.ts';
import { warnUnsupported } from './warn.ts';

function layersOf(messages: Readonly<Record<string, Source>>): Layers {
  const texts: Record<string, string> = Object.create(null);
  const compiled: Record<string, unknown> = Object.create(null);
  for (const [id, source] of Object.entries(messages)) {
    if (Array.isArray(source)) compiled[id] = modelOf(source);
    else if (source) texts[id] = source;
  }
  return [texts, { $loquo: FORMAT_VERSION, messages: compiled } as Catalog];
}

function engineOf(intl: IntlShape, { createEngine }: Makers): Engine {
  const { locale, defaultLocale, formats } = intl;
  const plugins = [{ functions: FORMAT_FUNCTIONS }];
  return createEngine(
    { defaultLocale, messages: {}, formats, plugins, apostrophes: 'icu' },
    {
      layers: new Map([[locale, layersOf(intl.messages)]]),
      defaultLocale,
      findChain: () => [locale],
      findLineage: () => [locale],
      findLocale: () => locale,
    },
    parse,
  );
}

function createScope(intl: IntlShape, makers: Makers): Omit<Scope, 'refresh'> {
  const split = splitMessages.get(intl.messages);
  const engine = split?.engine ?? engineOf(intl, makers);
  const locale = split?.locale ?? intl.locale;
  const format = { formatLocale: intl.locale, timeZone: intl.timeZone };
  // The app switches, by the props of its provider.
  const switchTo = async (): Promise<boolean> => {
    warnUnsupported(intl, 'setLocale');
    return false;
  };
  return {
    engine,
    t: engine.translator(locale, format),
    format,
    store: Object.assign(makers.createStore(engine, locale), { switchTo }),
    handover: undefined,
    suspends: true,
  };
}

const scopes = /* @__PURE__ */ new WeakMap<IntlShape, Omit<Scope, 'refresh'>>();

export function lazyScopeOf(intl: IntlShape, refresh: () => void): LazyScope {
  return (makers) => ({ ...cached(scopes, intl, () => createScope(intl, makers)), refresh });
}
