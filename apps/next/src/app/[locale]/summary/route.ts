import { getT } from 'loquo/next';

export async function GET(): Promise<Response> {
  const t = await getT('home');
  return Response.json({ title: t('title'), description: t('description') });
}
