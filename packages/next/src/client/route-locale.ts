import { createContext, useContext } from 'react';
import { routing } from '../filled/routing.ts';

/** The locale of the route. An inner provider may show a part of the page in another, but links keep this one. */
export const RouteLocale = /* @__PURE__ */ createContext<string | undefined>(undefined);

/** The same for code that runs in the browser outside a render. */
export const lastRendered: { locale?: string } = {};

export function useRouteLocale(): string {
  return useContext(RouteLocale) ?? routing.defaultLocale;
}
