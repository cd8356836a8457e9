import { I18nProvider, readHandover } from 'loquo/react';
import { startTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { HydratedRouter } from 'react-router/dom';
import { i18n } from './i18n.ts';

const handover = readHandover(i18n);

startTransition(() => {
  hydrateRoot(
    document,
    <I18nProvider i18n={i18n} handover={handover}>
      <HydratedRouter />
    </I18nProvider>,
  );
});
