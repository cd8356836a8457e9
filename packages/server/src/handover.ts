import {
  createCatalogWriter,
  createRecorder,
  HANDOVER_ATTRIBUTE,
  inner,
  toScriptText,
  type Clock,
  type FormatOptions,
  type Handover,
  type HandoverData,
  type I18n,
  type InnerHandover,
  type Pack,
  type Translator,
} from '@loquo/core';
import { injectIntoHtml } from './inject.ts';
import { systemTimeZone } from './time-zone.ts';

/** A render's formats, and the packs that it needs from the start. */
export interface HandoverOptions extends FormatOptions {
  /** Packs to load now, for a render that cannot wait, such as `renderToString`. */
  packs?: readonly Pack[];
}

/** One render's hand-over. Each method gives out only what none has given out yet. */
export interface ServerHandover extends Handover {
  /** The translator that the page is rendered with. */
  readonly t: Translator;
  /** A JSON `<script>` for the page, or `''` when there is nothing new. Call it after rendering. */
  readonly script: () => string;
  /** The same as data, to pass to `readHandover` by other means. */
  readonly data: () => HandoverData;
  /** Adds the scripts to a streamed page, each ahead of the HTML that needs it. */
  readonly inject: (html: ReadableStream<Uint8Array>) => ReadableStream<Uint8Array>;
}

/** Loads a locale for one render, and fixes the time zone and the clock that the client will share. */
export async function createHandover(
  i18n: I18n,
  requested: string,
  options: HandoverOptions = {},
): Promise<ServerHandover> {
  const app = inner(i18n);
  const locale = app.match(requested);
  const packs = (options.packs ?? []).map((pack) => inner(pack));
  await Promise.all([app.prepare(locale), ...packs.map((pack) => pack.prepare(app, locale))]);

  const time = (options.now ?? app.options.now ?? Date.now)();
  const formatLocale = options.formatLocale ?? app.options.formatLocale;
  const timeZone = options.timeZone ?? app.options.timeZone ?? systemTimeZone();
  const format = { formatLocale, timeZone, now: () => time };

  const catalogs = createCatalogWriter(app);
  catalogs.note(app, locale);
  for (const pack of packs) catalogs.note(...pack.resolve(app, locale));

  let hasRendered = false;
  const answers = createRecorder((source, shown, key) => {
    hasRendered = true;
    catalogs.noteKey(source, shown, key);
  });
  const now: Clock = Object.assign(() => time, { witness: answers });

  let isFirst = true;
  function take(isWhole?: boolean): HandoverData {
    isFirst = false;
    const intl = answers.take();
    return {
      locale,
      ...(formatLocale && { formatLocale }),
      timeZone,
      now: time,
      catalogs: catalogs.take(isWhole),
      ...(intl && { intl }),
    };
  }
  function script(): string {
    const wasFirst = isFirst;
    const data = take();
    return wasFirst || data.catalogs.length > 0 || data.intl
      ? `<script type="application/json" ${HANDOVER_ATTRIBUTE}>${toScriptText(data)}</script>`
      : '';
  }

  const handover: ServerHandover & InnerHandover = {
    locale,
    ...format,
    now,
    // What the server translates for itself, such as a log line, is not for the client.
    t: app.translator(locale, format),
    script,
    // Data that is taken ahead of a render may be all that the client gets.
    data: () => take(!hasRendered),
    inject: (html) => injectIntoHtml(html, script),
    notePack: catalogs.note,
  };
  return handover;
}
