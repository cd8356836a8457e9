import { LoquoError } from '../../shared/errors.ts';
import { own } from '../../shared/own.ts';
import type { Json } from '../model.ts';

/** The options that a function's argument stands for: itself, or the style that it names. */
export function styleOf<Options extends object>(
  argument: Json | undefined,
  appStyles: Readonly<Record<string, Options>> | undefined,
  builtIn: Readonly<Record<string, Options>>,
): Options {
  if (typeof argument !== 'string') return (argument ?? {}) as Options;
  const style = own(appStyles, argument) ?? own(builtIn, argument);
  if (!style) throw new LoquoError('format', `Unknown format "${argument}"`);
  return style;
}
