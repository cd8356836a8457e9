import { useT } from 'loquo/react';
import type { ReactNode } from 'react';
import type { LoaderFunctionArgs, MetaFunction } from 'react-router';
import { getT } from '../i18n.ts';

export async function loader({ request }: LoaderFunctionArgs): Promise<{ title: string }> {
  const t = await getT(request);
  return { title: t('home.title') };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => [{ title: loaderData?.title }];

export default function Home(): ReactNode {
  const t = useT();
  return <h1>{t('home.unread', { count: 3 })}</h1>;
}
