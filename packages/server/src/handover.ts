import {
  createHandoverWriter,
  HANDOVER_ATTRIBUTE,
  inner,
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

/** One render's hand-over. Each method gives out only the catalogs that none has given out yet. */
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

/** Without a `<`, no text can end the script or open a comment in it. */
function toScript(data: HandoverData): string {
  const json = JSON.stringify(data).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<script type="application/json" ${HANDOVER_ATTRIBUTE}>${json}</script>`;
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

  const writer = createHandoverWriter();
  writer.note(app, locale);
  for (const pack of packs) writer.note(...pack.resolve(app, locale));

  let isFirst = true;
  function data(): HandoverData {
    isFirst = false;
    return {
      locale,
      ...(formatLocale && { formatLocale }),
      timeZone,
      now: time,
      catalogs: writer.take(),
    };
  }
  function script(): string {
    const wasFirst = isFirst;
    const next = data();
    return wasFirst || next.catalogs.length > 0 ? toScript(next) : '';
  }

  const handover: ServerHandover & InnerHandover = {
    locale,
    ...format,
    t: app.translator(locale, format),
    script,
    data,
    inject: (html) => injectIntoHtml(html, script),
    notePack: writer.note,
  };
  return handover;
}
