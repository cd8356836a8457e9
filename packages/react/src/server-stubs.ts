/**
 * TypeScript resolves `loquo/react` without the `react-server` condition, so the names that only
 * Server Components have are declared here too. Outside them, they throw.
 */
import { LoquoError } from '@loquo/core';
import type * as Server from './server-request.ts';

function refuse(name: string, instead: string): never {
  throw new LoquoError('config', `${name}() is for Server Components. Here, use ${instead}`);
}

/**
 * Server Components only: sets the instance and the locale of the request that is rendering. Call
 * it in each layout, page and metadata function, with the same arguments.
 */
export const setRequestLocale: typeof Server.setRequestLocale = () =>
  refuse('setRequestLocale', '<I18nProvider>');

/** On the server only: `useT` for async components and metadata, and with `loquo/next` for actions and route handlers. */
export const getT: typeof Server.getT = () => refuse('getT', 'useT() or i18n.load()');

/** Server Components only: the request's locale, time zone, clock and catalogs, for `useHandover`. */
export const getHandover: typeof Server.getHandover = () =>
  refuse('getHandover', 'createHandover() from loquo/server');
