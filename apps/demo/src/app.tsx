import type { Handover } from 'loquo/lite';
import { I18nProvider, LocaleSwitcher, useLocale, useT } from 'loquo/react';
import type { Negotiation } from 'loquo/server';
import { lazy, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Icon } from './components/icon.tsx';
import { LanguagePanel, type Language } from './components/language-panel.tsx';
import { i18n } from './i18n.ts';
import logo from './logo.svg';
import { Inbox } from './pages/inbox.tsx';
import { Link, Router, usePath, type PagePath } from './router.tsx';
import styles from './styles.css?url';

// Its text leaves the build in a part of its own, which is fetched together with its code.
const Storage = lazy(() => import('./pages/storage.tsx'));

/** What the server knows of a request, and the client needs in order to render the same. */
export interface Visit {
  path: PagePath;
  source: Negotiation['source'];
  /** The sample mail is dated from this moment. */
  startedAt: number;
  /** The bytes of each locale's whole text. The dev server has no text files. */
  textBytes?: Record<string, number>;
}

/** Unknown on the server and during hydration, where the hand-over's zone keeps the two alike. */
function useBrowserTimeZone(): string | undefined {
  return useSyncExternalStore(
    () => () => {},
    () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
    () => undefined,
  );
}

export function App({ handover, visit }: { handover: Handover; visit: Visit }): ReactNode {
  const [language, setLanguage] = useState<Language>({
    locale: handover.locale,
    source: visit.source,
  });
  return (
    // The provider keeps a visitor's choice in the cookie. A changed `locale` switches without it.
    <I18nProvider
      i18n={i18n}
      handover={handover}
      timeZone={useBrowserTimeZone()}
      locale={language.locale}
      onLocaleChange={(locale) => setLanguage({ locale, source: 'cookie' })}
    >
      <Router initialPath={visit.path}>
        <Layout visit={visit}>
          <LanguagePanel
            source={language.source}
            textBytes={visit.textBytes}
            onForget={setLanguage}
          />
        </Layout>
      </Router>
    </I18nProvider>
  );
}

function Layout({ visit, children }: { visit: Visit; children: ReactNode }): ReactNode {
  const t = useT('app');
  const { locale, dir, error } = useLocale();
  const page = usePath() === '/' ? 'inbox' : 'storage';
  const [drafts, setDrafts] = useState<Record<string, string>>({});

  return (
    <html lang={locale} dir={dir}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{t('title', { page })}</title>
        <link rel="icon" href={logo} />
        <link rel="stylesheet" href={styles} />
      </head>
      <body data-visit={JSON.stringify(visit)}>
        <header className="masthead">
          <p className="brand">
            <img src={logo} alt="" />
            {t('name')}
          </p>
          <div className="switcher">
            <Icon name="globe" />
            <LocaleSwitcher aria-label={t('language')} />
          </div>
          {error && <p role="alert">{t('offline')}</p>}
        </header>
        <nav>
          <Link href="/">
            <Icon name="inbox" />
            {t('inbox')}
          </Link>
          <Link href="/storage">
            <Icon name="cloud" />
            {t('storage')}
          </Link>
        </nav>
        {/* With no Suspense boundary, the server waits for a lazy page. React would reveal a
            late boundary with an inline script, which a strict policy allows only with a nonce. */}
        {page === 'inbox' ? (
          <Inbox now={visit.startedAt} drafts={drafts} onDrafts={setDrafts} />
        ) : (
          <Storage now={visit.startedAt} />
        )}
        {children}
        <footer>{t('note')}</footer>
      </body>
    </html>
  );
}
