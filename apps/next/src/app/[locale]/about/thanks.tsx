'use client';

import { useT } from 'loquo/react';
import { useState, type ReactNode } from 'react';

export function Thanks(): ReactNode {
  const t = useT('about');
  const [isLiked, setLiked] = useState(false);
  return <button onClick={() => setLiked(true)}>{isLiked ? t('thanks') : t('like')}</button>;
}
