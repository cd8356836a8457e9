/** Finds the function that a message calls: the app's own, or else a plug-in's. */
import { own } from '../../shared/own.ts';
import type { FunctionBinder, FunctionPlugin } from '../context.ts';
import type { Values } from '../values.ts';

/** What the app's own function is told besides its value. */
export interface FunctionContext {
  /** The language that the message is written in. */
  locale: string;
  formatLocale: string;
  timeZone: string | undefined;
  /** All the values of the call. */
  values: Values;
}

// Declared as a method, so that a function may name the type of the value it expects.
/** The app's own function: `{id, route, profile}` calls `route(id, 'profile', context)`. */
export type MessageFunction = {
  call(value: unknown, argument: string | undefined, context: FunctionContext): unknown;
}['call'];

export interface FunctionSources {
  functions?: Readonly<Record<string, MessageFunction>>;
  plugins?: readonly FunctionPlugin[];
}

export function findFunction(
  { functions, plugins = [] }: FunctionSources,
  name: string,
): FunctionBinder | undefined {
  const apply = own(functions, name);
  if (!apply) return plugins.map((plugin) => own(plugin.functions, name)).find(Boolean);
  return (argument, { locale, formatLocale, timeZone }) =>
    (value, values) =>
      apply(value, argument as string | undefined, { locale, formatLocale, timeZone, values });
}
