/** The bindings for Server Components, which have no context. Users see the client entry's types and docs. */
import {
  createElementFormatter,
  createPlural,
  createTrans,
  type Elements,
  type UseT,
} from '@loquo/bindings';
import type { Formatter } from '@loquo/core';
import { cloneElement, createElement, Fragment, isValidElement, use } from 'react';
import { createPackBoundary } from './pack-boundary.ts';
import { getT } from './server-request.ts';

export { getHandover, getT, setRequestLocale } from './server-request.ts';

const elements = { cloneElement, createElement, Fragment, isValidElement } as unknown as Elements;

export const useT: UseT = (keys) => use(getT(keys));

export function useFormat(): Formatter {
  return createElementFormatter(elements, useT());
}

export const Trans = /* @__PURE__ */ createTrans(elements, useT);

export const Plural = /* @__PURE__ */ createPlural(elements, useT);

// A pack holds functions, so it could not be passed to the client's boundary.
export const PackBoundary = /* @__PURE__ */ createPackBoundary(useT);
