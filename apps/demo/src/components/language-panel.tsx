import { Plural, Trans, useT } from 'loquo/react';
import type { Negotiation } from 'loquo/server';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { gaps } from '../i18n.ts';
import { usePath } from '../router.tsx';
import { DownloadedText } from './downloaded-text.tsx';

export type Language = Pick<Negotiation, 'locale' | 'source'>;

interface Props {
  source: Language['source'];
  textBytes: Record<string, number> | undefined;
  /** Gets the language that the server picks once the cookie is gone. */
  onForget: (language: Language) => void;
}

/** The keys that fell back so far. Read in an effect, since a server's collector holds every visitor's. */
function useMissingKeys(locale: string): string[] {
  const path = usePath();
  const [missing, setMissing] = useState<typeof gaps.missingKeys>([]);
  useEffect(() => setMissing(gaps.missingKeys), [locale, path]);
  return missing.filter((gap) => gap.locale === locale).map((gap) => gap.key);
}

export function LanguagePanel({ source, textBytes, onForget }: Props): ReactNode {
  const t = useT();
  const missingKeys = useMissingKeys(t.locale);
  const [hasFailed, setHasFailed] = useState(false);
  const panel = useRef<HTMLElement>(null);

  async function forget(): Promise<void> {
    setHasFailed(false);
    try {
      const response = await fetch('/language', { method: 'DELETE' });
      onForget((await response.json()) as Language);
      // The button is about to go.
      panel.current?.focus();
    } catch {
      setHasFailed(true);
    }
  }

  return (
    <aside className="panel" aria-labelledby="why" ref={panel} tabIndex={-1}>
      <h2 id="why">{t('panel.title')}</h2>
      <p aria-live="polite">
        <Trans id="panel.reason" values={{ source }} />
      </p>
      {source === 'cookie' && (
        <button className="button" onClick={forget}>
          {t('panel.forget')}
        </button>
      )}
      {hasFailed && <p role="alert">{t('app.offline')}</p>}
      <p>
        <Trans id="panel.timeZone" values={{ zone: <code>{t.timeZone}</code> }} />
      </p>
      {textBytes && <DownloadedText textBytes={textBytes} />}
      {missingKeys.length > 0 && (
        <div className="gaps">
          <Plural id="panel.gaps" count={missingKeys.length} />
          <ul>
            {missingKeys.map((key) => (
              <li key={key}>
                <code>{key}</code>
              </li>
            ))}
          </ul>
        </div>
      )}
    </aside>
  );
}
