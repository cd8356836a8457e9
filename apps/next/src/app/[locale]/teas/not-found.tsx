import { useT } from 'loquo/react';
import type { ReactNode } from 'react';

export default function NotFound(): ReactNode {
  return <h1>{useT()('status.noTea')}</h1>;
}
