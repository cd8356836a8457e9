import { useT } from 'loquo/react';
import type { ReactNode } from 'react';
import { Form, useActionData, type ActionFunctionArgs } from 'react-router';
import { getT } from '../i18n.ts';

export async function action({ request }: ActionFunctionArgs): Promise<string> {
  const t = await getT(request);
  return t('contact.thanks', { name: String((await request.formData()).get('name')) });
}

export default function Contact(): ReactNode {
  const t = useT();
  return (
    <Form method="post">
      <h1>{t('contact.title')}</h1>
      <input name="name" aria-label={t('contact.name')} />
      <button>{t('contact.send')}</button>
      <output>{useActionData<typeof action>()}</output>
    </Form>
  );
}
