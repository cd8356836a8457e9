import type { UseT } from '@loquo/bindings';
import { createElement, Suspense, type ReactElement, type ReactNode } from 'react';
import type { PackBoundaryProps } from './props.ts';

export function createPackBoundary(useT: UseT): (props: PackBoundaryProps) => ReactElement {
  function WithPack({ pack, children }: PackBoundaryProps): ReactNode {
    useT(pack);
    return children;
  }
  return function PackBoundary(props) {
    return createElement(Suspense, { fallback: props.fallback }, createElement(WithPack, props));
  };
}
