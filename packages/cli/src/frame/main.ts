import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import {
  checkSetting,
  hasErrorCode,
  loadConfig,
  mapPaths,
  suggest,
  UsageError,
  type Config,
} from '@loquo/compiler';
import { own } from '@loquo/core';
import { COMMANDS } from '../commands/index.ts';
import type { Command, Invocation, Options } from './command.ts';
import { helpOf, overview, usageOf } from './help.ts';
import { printError } from './print-error.ts';
import { createTerminal, type Terminal } from './terminal.ts';

type Arguments = Pick<Invocation<Options>, 'positionals' | 'options'>;

function readArguments(args: string[], name: string, command: Command): Arguments {
  const { options } = command;
  // Not strict, so that the complaints are ours.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const option = own(options, token.name);
    if (!option) {
      const names = Object.keys(options).map((known) => `--${known}`);
      throw new UsageError(`${name} has no option ${rawName}.${suggest(rawName, names)}`);
    }
    if (option.type === 'boolean' && inlineValue) throw new UsageError(`${rawName} takes no value`);
    if (option.type === 'string' && (!value || (!inlineValue && value.startsWith('--'))))
      throw new UsageError(`${rawName} needs a value`);
  }

  const slots = command.arguments.split(' ').filter(Boolean);
  const lacking = slots.filter((slot) => slot.startsWith('<'))[positionals.length];
  const surplus = command.arguments.includes('...') ? undefined : positionals[slots.length];
  if (lacking || surplus !== undefined) {
    const problem = lacking ? `${lacking} is missing` : `"${surplus}" is one argument too many`;
    throw new UsageError(`${problem}. Usage: ${usageOf(name, command)}`);
  }
  return { positionals, options: values as Arguments['options'] };
}

async function configFor(options: Arguments['options']): Promise<Config> {
  const { format, 'default-locale': defaultLocale } = options;
  const config = await loadConfig('.', options.config);
  if (format) {
    checkSetting('format', format, '--format');
    config.format = format as Config['format'];
  }
  if (defaultLocale) {
    checkSetting('defaultLocale', defaultLocale, '--default-locale');
    config.defaultLocale = defaultLocale;
  }
  return mapPaths(config, (path) => relative('.', path) || '.');
}

async function dispatch(args: string[], version: string, terminal: Terminal): Promise<number> {
  const [name, ...rest] = args[0] === 'help' ? [...args.slice(1, 2), '--help'] : args;
  const flags = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
  if (name === undefined) {
    terminal.warn(overview(terminal.paint));
    return 2;
  }
  if (['--version', '-v'].includes(name) || flags.includes('--version')) terminal.print(version);
  else if (['--help', '-h'].includes(name)) terminal.print(overview(terminal.paint));
  else {
    const command = await COMMANDS.get(name)?.load();
    if (!command)
      throw new UsageError(`"${name}" is not a command.${suggest(name, [...COMMANDS.keys()])}`);
    if (flags.includes('--help') || flags.includes('-h'))
      terminal.print(helpOf(name, command, terminal.paint));
    else {
      const given = readArguments(rest, name, command);
      const readConfig = (): Promise<Config> => configFor(given.options);
      return command.run({ ...given, config: await readConfig(), readConfig, terminal });
    }
  }
  return 0;
}

/** Runs a command line, and gives its exit code: 0 for success, 1 for a fault in the project, 2 for misuse. */
export async function main(args: string[], version: string): Promise<number> {
  const terminal = createTerminal();
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error) => {
    if (!hasErrorCode(error, 'EPIPE')) throw error;
  });
  try {
    return await dispatch(args, version, terminal);
  } catch (error) {
    printError(error, terminal);
    if (!(error instanceof UsageError)) return 1;
    terminal.warn(`See "loquo ${COMMANDS.has(args[0]!) ? `${args[0]} ` : ''}--help".`);
    return 2;
  } finally {
    terminal.clearProgress();
  }
}
