/** Picks what generated code imports from `loquo/runtime`. */
import {
  datePlugin,
  fileSizePlugin,
  listPlugin,
  numberPlugin,
  own,
  relativePlugin,
  standardPlugins,
  textPlugin,
  type Message,
  type Plugin,
} from '@loquo/core';
import { outlineOf } from './outline.ts';
import { FORMATS } from './table.ts';

const STANDARD = {
  datePlugin,
  fileSizePlugin,
  listPlugin,
  numberPlugin,
  relativePlugin,
  textPlugin,
};

/** Calls the function that its argument names, which may be a standard one or the app's. */
const FORWARDER = 'i18next-format';

/** The name that `loquo/runtime` exports a plug-in under. */
export function exportNameOf(plugin: Plugin): string {
  const [name] =
    [
      STANDARD,
      ...FORMATS.map((format) => ({
        ...format.plugins,
        ...format.optionalPlugins,
        ...format.smallerPlugins,
      })),
    ]
      .flatMap((named) => Object.entries(named))
      .find(([, candidate]) => candidate === plugin) ?? [];
  if (!name) throw new Error('This format needs a plug-in that loquo/runtime does not export');
  return name;
}

/** Whether loquo itself has a function of this name, for a format with these plug-ins. */
export function providesFunction(formatPlugins: readonly Plugin[], name: string): boolean {
  if (name === FORWARDER) return false;
  return [...formatPlugins, ...standardPlugins].some((plugin) => own(plugin.functions, name));
}

function functionsCalledBy(messages: Iterable<Message>): Set<string> {
  const called = new Set<string>();
  for (const message of messages) {
    if (typeof message === 'string') continue;
    const { functions, values } = outlineOf(message);
    for (const name of functions) called.add(name);
    for (const [name, argument] of values.flatMap(({ calls }) => calls)) {
      if (name === FORWARDER) called.add((argument as string[])[0]!);
    }
  }
  return called;
}

function providersOf(called: ReadonlySet<string>, formatPlugins: readonly Plugin[]): Plugin[] {
  return [...new Set([...formatPlugins, ...standardPlugins])].filter(({ functions = {} }) =>
    Object.keys(functions).some((name) => called.has(name)),
  );
}

/** Those of a format's plug-ins and the standard ones whose functions the messages call. */
export function pluginsCalledBy(
  messages: Iterable<Message>,
  formatPlugins: readonly Plugin[],
): Plugin[] {
  return providersOf(functionsCalledBy(messages), formatPlugins);
}

/** A plug-in, or the smaller ones of its format where they do as well. */
function smallestFor(plugin: Plugin, called: ReadonlySet<string>): Plugin[] {
  const format = FORMATS.find(({ plugins = {} }) => Object.values(plugins).includes(plugin));
  const smaller = Object.values(format?.smallerPlugins ?? {});
  const isLacking = (name: string): boolean =>
    called.has(name) && !smaller.some(({ functions }) => own(functions, name));
  return !smaller.length || Object.keys(plugin.functions ?? {}).some(isLacking)
    ? [plugin]
    : smaller;
}

/** Those whose functions the messages call, and the ones that change how keys are looked up. */
export function pluginsInUse(
  messages: Iterable<Message>,
  formatPlugins: readonly Plugin[],
): Plugin[] {
  const called = functionsCalledBy(messages);
  // A key that serves as its own message is compiled at run time, and may call any of the format's functions.
  const hasTemplates = formatPlugins.some(({ template }) => template);
  const seeking = formatPlugins.filter(({ alias, setup }) => hasTemplates || alias || setup);
  const needed = new Set([...seeking, ...providersOf(called, formatPlugins)]);
  return [...needed].flatMap((plugin) => smallestFor(plugin, called));
}
