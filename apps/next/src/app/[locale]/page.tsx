import { getAlternates, getT, Link } from 'loquo/next';
import { Trans, useFormat, useT } from 'loquo/react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Basket } from './basket';
import { TEAS } from './teas/teas';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getT('home');
  return { title: t('title'), description: t('description'), alternates: await getAlternates('/') };
}

/** A Server Component that is not async has the same hooks as a Client Component. */
export default function Page(): ReactNode {
  const t = useT();
  const format = useFormat();
  return (
    <>
      <section>
        <h1>{t('home.title')}</h1>
        <p>
          <Trans id="home.intro" components={{ link: <Link href="/about" /> }} />
        </p>
        <p>{t('home.price', { price: format.currency(1234.5, 'EUR') })}</p>
        <ul>
          {TEAS.map((name) => (
            <li key={name}>
              <Link href={`/teas/${name}`}>{t(`teas.${name}`)}</Link>
            </li>
          ))}
        </ul>
      </section>
      <Basket />
    </>
  );
}
