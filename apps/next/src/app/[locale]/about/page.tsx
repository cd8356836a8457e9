import { getAlternates, getT } from 'loquo/next';
import { Trans } from 'loquo/react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Thanks } from './thanks';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getT('about');
  return { title: t('title'), alternates: await getAlternates('/about') };
}

export default function Page(): ReactNode {
  return (
    <>
      <h1>
        <Trans id="about.title" />
      </h1>
      <Thanks />
    </>
  );
}
