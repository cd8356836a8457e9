import { I18nProvider } from 'loquo/react';
import { createHandover, localeHeaders, negotiateLocale } from 'loquo/server';
import { renderToReadableStream } from 'react-dom/server';
import { ServerRouter, type EntryContext } from 'react-router';
import { i18n } from './i18n.ts';

export default async function handleRequest(
  request: Request,
  status: number,
  headers: Headers,
  context: EntryContext,
): Promise<Response> {
  const negotiation = negotiateLocale(i18n, request);
  const handover = await createHandover(i18n, negotiation.locale);
  const html = await renderToReadableStream(
    <I18nProvider i18n={i18n} handover={handover}>
      <ServerRouter context={context} url={request.url} />
    </I18nProvider>,
  );
  headers.set('Content-Type', 'text/html; charset=utf-8');
  for (const [name, value] of Object.entries(localeHeaders(negotiation)))
    headers.append(name, value);
  return new Response(handover.inject(html), { status, headers });
}
