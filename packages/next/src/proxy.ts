import { NextResponse, type NextRequest } from 'next/server.js';
import { routing } from './filled/routing.ts';
import { decide, type Decision } from './routing/decide.ts';
import { checkRouting, LOCALE_HEADER } from './routing/routing.ts';
import { segmentsOf } from './routing/translate-path.ts';

/** The address that a request had before this proxy rewrote it. */
const ADDRESS_HEADER = 'x-loquo-address';

const isSamePath = (one: string, other: string): boolean =>
  segmentsOf(one).join('/') === segmentsOf(other).join('/');

/**
 * Started with `-H 127.0.0.1`, Next takes each rewrite for one to another host, `localhost`, and
 * so sends it through the proxy again. Anyone can send the header, so it counts only if it leads here.
 */
function earlierDecision(request: NextRequest): Decision | undefined {
  const address = request.headers.get(ADDRESS_HEADER);
  const decision = address?.startsWith('/') ? decide(routing, request, address) : undefined;
  const leadsHere =
    decision?.action === 'rewrite' && isSamePath(decision.pathname, request.nextUrl.pathname);
  return leadsHere ? decision : undefined;
}

/** Leads each request to its page in `app/[locale]`, and a visitor without a locale to their language. */
export function proxy(request: NextRequest): NextResponse {
  checkRouting(routing);
  const { nextUrl } = request;
  const decision = earlierDecision(request) ?? decide(routing, request, nextUrl.pathname);
  const forwarded = new Headers(request.headers);
  forwarded.delete(LOCALE_HEADER);
  if (!decision) return NextResponse.next({ request: { headers: forwarded } });

  const { action, pathname, locale, headers } = decision;
  const url = Object.assign(nextUrl.clone(), { pathname });
  if (action === 'redirect') return NextResponse.redirect(url, { headers });
  forwarded.set(LOCALE_HEADER, locale);
  const init = { headers, request: { headers: forwarded } };
  if (isSamePath(pathname, nextUrl.pathname)) return NextResponse.next(init);
  forwarded.set(ADDRESS_HEADER, nextUrl.pathname);
  return NextResponse.rewrite(url, init);
}
