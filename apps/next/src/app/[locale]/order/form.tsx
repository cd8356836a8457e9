'use client';

import { useT } from 'loquo/react';
import { useActionState, type ReactNode } from 'react';
import { cancelOrder, placeOrder } from './actions';

export function OrderForm(): ReactNode {
  const t = useT();
  const [{ text, refusal }, send] = useActionState(placeOrder, {});
  return (
    <form action={send}>
      <label>
        {t('order.name')} <input name="name" />
      </label>{' '}
      <button>{t('order.send')}</button>{' '}
      <button formAction={cancelOrder}>{t('order.cancel')}</button>
      <p role="status">{refusal ? t(`refusals.${refusal}`) : text}</p>
    </form>
  );
}
