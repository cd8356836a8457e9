import { getT } from 'loquo/next';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { OrderForm } from './form';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getT())('order.title') };
}

export default async function Page(): Promise<ReactNode> {
  const t = await getT('order');
  return (
    <>
      <h1>{t('title')}</h1>
      <OrderForm />
    </>
  );
}
