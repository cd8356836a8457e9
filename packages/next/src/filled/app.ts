/** The loader replaces this module. With a query, it stands for one of the project's virtual modules. */
import type { CatalogOptions, I18nOptions } from '@loquo/core';

export interface App {
  /** Each has a function: on the server one that parses it at once, in a browser one that imports it. */
  catalogs: CatalogOptions;
  options: Partial<I18nOptions>;
  /** On the server: set where pages carry whole catalogs, and changed by each edit of them. */
  wholeVersion?: string;
}

export const app: App = { catalogs: { defaultLocale: 'en', messages: {} }, options: {} };
