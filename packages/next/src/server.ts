export { getT } from '@loquo/react/server';
export { Link, LocaleSwitcher, usePathname, useRouter } from './boundary.ts';
export { localePath } from './locale-path.ts';
export { generateStaticParams, getAlternates, redirect } from './server/navigation.ts';
export { I18nProvider, renderWithText } from './server/provider.ts';
export { findRequest } from './server/request.ts';
