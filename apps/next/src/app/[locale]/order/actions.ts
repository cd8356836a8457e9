'use server';

import { getT, redirect } from 'loquo/next';

/** Text that the server has translated, or a code that the client translates. */
export interface Reply {
  text?: string;
  refusal?: 'empty' | 'long';
}

export async function placeOrder(_last: Reply, form: FormData): Promise<Reply> {
  const name = String(form.get('name')).trim();
  if (!name) return { refusal: 'empty' };
  if (name.length > 40) return { refusal: 'long' };
  const t = await getT('order');
  return { text: t('placed', { name }) };
}

export async function cancelOrder(): Promise<void> {
  redirect('/about');
}
