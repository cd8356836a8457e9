import { getT } from 'loquo/next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { TEAS } from '../teas';

export function generateStaticParams(): { name: string }[] {
  return TEAS.map((name) => ({ name }));
}

export default async function Page(props: PageProps<'/[locale]/teas/[name]'>): Promise<ReactNode> {
  const { name } = await props.params;
  const tea = TEAS.find((known) => known === name) ?? notFound();
  const t = await getT('teas');
  return <h1>{t(tea)}</h1>;
}
