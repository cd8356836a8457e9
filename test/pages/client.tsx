import { readHandover } from 'loquo/react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Bills, Feed, i18n } from './app.tsx';

const root = document.getElementById('feed');
if (root) createRoot(root).render(<Feed textComponent={root.dataset.wrap} />);
else {
  const handover = readHandover(i18n);
  hydrateRoot(document, <Bills handover={handover} />);
  // The server holds the late boundary back until this, so that its script comes after hydration began.
  void fetch('/started');
}
