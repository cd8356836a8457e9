import { PassThrough, Readable } from 'node:stream';
import { act, render as renderWithLibrary, cleanup } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToPipeableStream } from 'react-dom/server';

export * from 'loquo/react';
export {
  createElement as h,
  memo,
  StrictMode,
  useLayoutEffect,
  useMemo,
  useState,
  version,
} from 'react';
export * as React from 'react';
export { renderToString } from 'react-dom/server';
export { act, cleanup };
export { fireEvent } from '@testing-library/react';

export const name = 'react';

export async function render(node) {
  let view;
  await act(async () => void (view = renderWithLibrary(node)));
  return { container: view.container, rerender: (next) => act(async () => view.rerender(next)) };
}

export async function hydrate(node, container) {
  let root;
  await act(
    async () => void (root = hydrateRoot(container, node, { onRecoverableError: console.error })),
  );
  return () => act(async () => root.unmount());
}

export function renderToStream(node) {
  const body = new PassThrough();
  const { pipe } = renderToPipeableStream(node, {
    onShellReady: () => pipe(body),
    onShellError: (error) => body.destroy(error),
  });
  return Readable.toWeb(body);
}
