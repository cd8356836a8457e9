'use client';

import { useT } from 'loquo/react';
import type { ReactNode } from 'react';

export default function ErrorPage({ reset }: { reset: () => void }): ReactNode {
  const t = useT('status');
  return (
    <>
      <h1>{t('failed')}</h1>
      <button onClick={reset}>{t('retry')}</button>
    </>
  );
}
