import { useT } from 'loquo/react';
import type { ReactNode } from 'react';

export default function Loading(): ReactNode {
  return <p>{useT()('status.loading')}</p>;
}
