import type * as Shared from '@loquo/bindings';
import type { MessageKey, Pack } from '@loquo/core';
import type { ComponentChildren, ComponentProps, ComponentType, VNode } from 'preact';

/** The props of `<I18nProvider>`. */
export type I18nProviderProps = Shared.ProviderProps<
  ComponentChildren,
  VNode,
  string | ComponentType<{ children: string }>
>;
/** The props of `<Trans>`. */
export type TransProps<
  Key extends string = MessageKey,
  Owner extends Pack | undefined = Pack | undefined,
  DefaultText = string | undefined,
> = Shared.TypedTransProps<ComponentChildren, VNode, Key, Owner, DefaultText>;
/** The props of `<Plural>`. */
export type PluralProps<
  Key extends string = MessageKey,
  Owner extends Pack | undefined = Pack | undefined,
  OtherForm = ComponentChildren,
> = Shared.TypedPluralProps<ComponentChildren, VNode, Key, Owner, OtherForm>;
/** The props of `<LocaleSwitcher>`. */
export type LocaleSwitcherProps = Shared.LocaleSwitcherProps<
  ComponentChildren,
  ComponentProps<'select'>
>;
/** The props of `<PackBoundary>`. */
export type PackBoundaryProps = Shared.PackBoundaryProps<ComponentChildren>;
/** The props of `<RelativeTime>`. */
export type RelativeTimeProps = Shared.RelativeTimeProps &
  Omit<ComponentProps<'time'>, 'children' | 'ref'>;
