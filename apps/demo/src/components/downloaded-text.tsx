import { Trans, useLocale } from 'loquo/react';
import { useEffect, useState, type ReactNode } from 'react';
import { localeOfTextFile } from '../text-files.ts';

/** The bytes of the text files that this page has fetched in a locale. */
function useDownloadedBytes(locale: string): number {
  const [bytes, setBytes] = useState(0);
  useEffect(() => {
    function count(): void {
      const files = (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
        .filter(({ name }) => localeOfTextFile(name) === locale)
        .map(({ decodedBodySize }) => decodedBodySize);
      setBytes(files.reduce((sum, size) => sum + size, 0));
    }
    const observer = new PerformanceObserver(count);
    observer.observe({ type: 'resource', buffered: true });
    return () => observer.disconnect();
  }, [locale]);
  return bytes;
}

export function DownloadedText({ textBytes }: { textBytes: Record<string, number> }): ReactNode {
  const { locale } = useLocale();
  const bytes = useDownloadedBytes(locale);
  const whole = textBytes[locale] ?? 0;
  return (
    <div className="downloaded">
      <p id="downloaded">
        <Trans id="panel.downloaded" values={{ bytes, whole }} />
      </p>
      <progress aria-labelledby="downloaded" value={bytes} max={whole} />
    </div>
  );
}
