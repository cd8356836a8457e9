/** TypeScript resolves `loquo/next` without the `react-server` condition, so the server's names are declared here too. */
import { LoquoError } from '@loquo/core';
import type { ReactNode } from 'react';
import type { NextProviderProps } from './provider.ts';

function refuse(name: string): never {
  throw new LoquoError('config', `${name} from loquo/next is for Server Components`);
}

/** Gives Client Components the route's locale and their text. Render it in the layout of `app/[locale]`. */
export const I18nProvider: (props: NextProviderProps) => ReactNode = () => refuse('<I18nProvider>');

/** For metadata's `alternates`: a route's canonical address, in the request's locale or in `locale`, and its address in each language. */
export const getAlternates: (route: string, locale?: string) => Promise<PageAlternates> = () =>
  refuse('getAlternates()');

export type PageAlternates = {
  canonical: string;
  /** By locale, and `x-default`. Empty where addresses have no prefix. */
  languages: Record<string, string>;
};
