import type { Host } from '@loquo/bindings';
import { acrossCopies } from '@loquo/core';
import { cloneElement, createContext, createElement, Fragment, isValidElement } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';

/** Preact keeps this hook in `preact/compat`, which we must not pull in. */
function useSyncExternalStore<Value>(
  subscribe: (listener: () => void) => () => void,
  get: () => Value,
  getOnServer: () => Value,
): Value {
  const value = typeof document === 'undefined' ? getOnServer() : get();
  const [, renderAgain] = useState({});
  useLayoutEffect(() => {
    const check = (): void => {
      if (get() !== value) renderAgain({});
    };
    check();
    return subscribe(check);
  }, [subscribe, value]);
  return value;
}

function createHost(): Host {
  return {
    cloneElement,
    createElement,
    Fragment,
    // Preact takes any object without a prototype for an element.
    isValidElement: (value: unknown) => isValidElement(value) && 'props' in value,
    context: acrossCopies(createContext, () => createContext(undefined)),
    suspends: false,
    useContext,
    // Preact's passive effects wait for a frame, in which nested providers would disagree.
    useEffect: useLayoutEffect,
    useInsertionEffect: useLayoutEffect,
    useMemo,
    useState,
    startTransition: (update: () => void) => update(),
    useSyncExternalStore,
  } as unknown as Host;
}

export const host = /* @__PURE__ */ createHost();
