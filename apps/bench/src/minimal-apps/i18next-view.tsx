import type { ReactNode } from 'react';
import { Trans, useTranslation } from 'react-i18next';

export function View(): ReactNode {
  const { t } = useTranslation();
  return (
    <p>
      {t('hello', { name: 'Ada' })}
      {t('files', { count: 3 })}
      <Trans i18nKey="terms" components={{ a: <a href="/terms" /> }} />
    </p>
  );
}
