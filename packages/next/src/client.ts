export { getT, LocaleSwitcher } from '@loquo/react';
export { Link, type LinkProps } from './client/link.ts';
export { redirect, usePathname, useRouter, type Router } from './client/navigation.ts';
export type { NextProviderProps as I18nProviderProps } from './client/provider.ts';
export { getAlternates, I18nProvider } from './client/server-stubs.ts';
export { localePath } from './locale-path.ts';
