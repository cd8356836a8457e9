import { LocaleSwitcher, useLocale, useT } from 'loquo/react';
import { useEffect, useRef, type ReactNode } from 'react';
import {
  isRouteErrorResponse,
  Link,
  Links,
  Meta,
  Outlet,
  Scripts,
  useRevalidator,
  useRouteError,
} from 'react-router';

/** What loaders translated follows a switch. */
function useRevalidateOnChange(locale: string): void {
  const { revalidate } = useRevalidator();
  const loaded = useRef(locale);
  useEffect(() => {
    if (loaded.current !== locale) void revalidate();
    loaded.current = locale;
  }, [locale, revalidate]);
}

export function Layout({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  const { locale, dir } = useLocale();
  useRevalidateOnChange(locale);
  return (
    <html lang={locale} dir={dir}>
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="/icon.svg" />
        <Meta />
        <Links />
      </head>
      <body>
        <nav>
          <Link to="/">{t('nav.home')}</Link> <Link to="/contact">{t('nav.contact')}</Link>{' '}
          <LocaleSwitcher aria-label={t('nav.language')} />
        </nav>
        {children}
        <Scripts />
      </body>
    </html>
  );
}

export default function App(): ReactNode {
  return <Outlet />;
}

export function ErrorBoundary(): ReactNode {
  const t = useT();
  const error = useRouteError();
  const isMissing = isRouteErrorResponse(error) && error.status === 404;
  return <h1>{isMissing ? t('error.notFound') : t('error.other')}</h1>;
}
