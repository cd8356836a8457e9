/** The Client Components that Server Components render. They are reached through a file that says 'use client'. */
export { LocaleSwitcher } from '@loquo/react';
export { Link } from './client/link.ts';
export { usePathname, useRouter } from './client/navigation.ts';
export { Provider } from './client/provider.ts';
export { Text } from './client/text.ts';
