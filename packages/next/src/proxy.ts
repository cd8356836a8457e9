import { NextResponse, type NextRequest } from 'next/server.js';
import { routing } from './filled/routing.ts';
import { decide } from './routing/decide.ts';
import { checkRouting, LOCALE_HEADER } from './routing/routing.ts';
import { segmentsOf } from './routing/translate-path.ts';

/** Leads each request to its page in `app/[locale]`, and a visitor without a locale to their language. */
export function proxy(request: NextRequest): NextResponse {
  checkRouting(routing);
  const { nextUrl } = request;
  const decision = decide(routing, request, nextUrl.pathname);
  const forwarded = new Headers(request.headers);
  forwarded.delete(LOCALE_HEADER);
  if (!decision) return NextResponse.next({ request: { headers: forwarded } });

  const { action, pathname, locale, headers } = decision;
  const url = Object.assign(nextUrl.clone(), { pathname });
  if (action === 'redirect') return NextResponse.redirect(url, { headers });
  forwarded.set(LOCALE_HEADER, locale);
  const init = { headers, request: { headers: forwarded } };
  const isSame = segmentsOf(pathname).join('/') === segmentsOf(nextUrl.pathname).join('/');
  return isSame ? NextResponse.next(init) : NextResponse.rewrite(url, init);
}
