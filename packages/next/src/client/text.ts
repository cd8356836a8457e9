import { inBrowser, type CompiledCatalog } from '@loquo/core';
import { createContext, createElement, useContext, useMemo, type ReactNode } from 'react';
import { browserInstance } from './browser-instance.ts';

/** While the server renders a page: the entries that the browser will have, each after its locale. */
export const Carried = /* @__PURE__ */ createContext<Set<string> | undefined>(undefined);

export interface TextProps {
  locale: string;
  part: CompiledCatalog;
  /** Set where `part` is the whole catalog. */
  wholeVersion?: string;
  children?: ReactNode;
}

/** Brings the text of the Client Components below it. */
export function Text({ locale, part, wholeVersion, children }: TextProps): ReactNode {
  const outer = useContext(Carried);
  const carried = useMemo(() => {
    if (inBrowser()) return void browserInstance(wholeVersion).add(locale, part, !!wholeVersion);
    const names = outer ?? new Set<string>();
    for (const table of [part.messages, ...Object.values(part.fallbacks ?? {})])
      for (const name of Object.keys(table)) names.add(`${locale} ${name}`);
    return names;
  }, [locale, part, wholeVersion]);
  return createElement(Carried.Provider, { value: carried }, children);
}
