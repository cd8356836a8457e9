/** The Next plugin replaces this module with one that finds each request's `RequestLocale`. */
export const findRequest: (() => Promise<unknown>) | undefined = undefined;
