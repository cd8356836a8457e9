import type * as Shared from '@loquo/bindings';
import type { MessageKey, Pack } from '@loquo/core';
import type { ComponentPropsWithoutRef, ElementType, ReactElement, ReactNode } from 'react';

/** The props of `<I18nProvider>`. */
export type I18nProviderProps = Shared.ProviderProps<ReactNode, ReactElement, ElementType>;
/** The props of `<Trans>`. */
export type TransProps<
  Key extends string = MessageKey,
  Owner extends Pack | undefined = Pack | undefined,
  DefaultText = string | undefined,
> = Shared.TypedTransProps<ReactNode, ReactElement, Key, Owner, DefaultText>;
/** The props of `<Plural>`. */
export type PluralProps<
  Key extends string = MessageKey,
  Owner extends Pack | undefined = Pack | undefined,
  OtherForm = ReactNode,
> = Shared.TypedPluralProps<ReactNode, ReactElement, Key, Owner, OtherForm>;
/** The props of `<LocaleSwitcher>`. */
export type LocaleSwitcherProps = Shared.LocaleSwitcherProps<
  ReactNode,
  ComponentPropsWithoutRef<'select'>
>;
/** The props of `<PackBoundary>`. */
export type PackBoundaryProps = Shared.PackBoundaryProps<ReactNode>;
/** The props of `<RelativeTime>`. */
export type RelativeTimeProps = Shared.RelativeTimeProps &
  Omit<ComponentPropsWithoutRef<'time'>, 'children'>;
