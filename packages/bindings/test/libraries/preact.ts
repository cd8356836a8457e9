import { fireEvent as fireDomEvent } from '@testing-library/dom';
import { Component, Fragment, h, hydrate as hydrateInto, render as renderInto } from 'preact';
import preactPackage from 'preact/package.json';
import { act as actInPreact } from 'preact/test-utils';
import { renderToStringAsync } from 'preact-render-to-string';

export * from 'loquo/preact';
export { useLayoutEffect, useMemo, useState } from 'preact/hooks';
export { renderToString } from 'preact-render-to-string';
export { h };

export const name = 'preact';
export const version = preactPackage.version;
export const React = undefined;
export const StrictMode = Fragment;

/** Like React's, it also lets settled promises take effect. */
export const act = (step) =>
  actInPreact(async () => {
    await step();
    await new Promise((resolve) => setTimeout(resolve));
  });

export const fireEvent = fireDomEvent;

export const memo = (Inner) =>
  class extends Component {
    shouldComponentUpdate = () => false;
    render = () => h(Inner, this.props);
  };

const mounted = [];

export async function render(node) {
  const container = document.body.appendChild(document.createElement('div'));
  mounted.push(container);
  const rerender = (next) => act(() => renderInto(next, container));
  await rerender(node);
  return { container, rerender };
}

export function cleanup() {
  for (const container of mounted.splice(0)) {
    renderInto(null, container);
    container.remove();
  }
}

export async function hydrate(node, container) {
  await act(() => hydrateInto(node, container));
  return () => act(() => renderInto(null, container));
}

export function renderToStream(node) {
  return new ReadableStream({
    async start(output) {
      output.enqueue(new TextEncoder().encode(await renderToStringAsync(node)));
      output.close();
    },
  });
}
