import { createHandover } from '@loquo/server';
import { createElement, type ComponentType, type ReactNode } from 'react';
import { Provider, Text } from '../boundary.ts';
import type { NextProviderProps } from '../client/provider.ts';
import { app } from '../filled/app.ts';
import { partOf, wholeCatalog } from '../server-instance.ts';
import { findRequest } from './request.ts';

export async function I18nProvider(props: NextProviderProps): Promise<ReactNode> {
  const { i18n, locale } = await findRequest();
  // Only the zone is wanted, and reading the real clock can make a page dynamic.
  const { timeZone } = await createHandover(i18n, locale, {
    timeZone: props.timeZone,
    now: () => 0,
  });
  const { wholeVersion } = app;
  const provider = createElement(Provider, { ...props, locale, timeZone, wholeVersion });
  if (!wholeVersion) return provider;
  return createElement(Text, { locale, part: wholeCatalog(locale), wholeVersion }, provider);
}

/** The loader has each page and layout call this, with the entries that its Client Components need. */
export async function renderWithText(
  Component: ComponentType<object>,
  props: object,
  names: readonly string[],
): Promise<ReactNode> {
  const { locale } = await findRequest();
  const part = partOf(locale, names);
  return createElement(Text, { locale, part }, createElement(Component, props));
}
