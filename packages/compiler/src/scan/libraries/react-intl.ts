/** What react-intl's functions give, and the ids that its calls ask for. */
import { createHash } from 'node:crypto';
import { defaultOf, onlyText } from '../default-texts.ts';
import type { UseRecorder } from '../key-use.ts';
import { typeName } from '../scope.ts';
import {
  APP_SCOPE,
  INTL,
  member,
  MSG,
  spellsField,
  structure,
  UNKNOWN,
  type Call,
  type Term,
  type Value,
} from '../terms.ts';

const FUNCTIONS = [
  'useIntl',
  'createIntl',
  'defineMessage',
  'defineMessages',
  'formatMessage',
  'FormattedMessage',
];

/** The exports, and the members of an `intl`. */
export const INTL_EXPORTS = new Map<string, Value>([
  ...FUNCTIONS.map((name): [string, Value] => [name, { kind: 'api', name }]),
  ['$t', { kind: 'api', name: 'formatMessage' }],
  [typeName('IntlShape'), INTL],
]);

const RESULTS = new Map<string, Value>([
  ['useIntl', INTL],
  ['createIntl', INTL],
  ['defineMessage', MSG],
  ['defineMessages', structure([MSG])],
]);

export function intlResult(name: string): Value[] | undefined {
  return RESULTS.has(name) ? [RESULTS.get(name)!] : undefined;
}

/** The id that FormatJS's tools give a message without one: `[sha512:contenthash:base64:6]`. */
function hashedId(text: string, description: string | undefined): string {
  const content = text.trim().replace(/\s+/g, ' ') + (description ? `#${description}` : '');
  return createHash('sha512').update(content).digest('base64').slice(0, 6);
}

/**
 * The ids that babel-plugin-react-intl-auto may give: the folders, with or without the file, then
 * the name. Its options say how much of the path is left out; the likeliest is all up to `src`.
 */
function pathIds(file: string, name: string): string[] {
  const names = file
    .replace(/\.\w+$/, '')
    .split(/[\\/]/)
    .filter((each) => each && each !== '..');
  const endings = (path: string[]): string[][] => path.map((_, at) => path.slice(at));
  const folders = names.slice(0, -1);
  const paths = [
    folders.slice(folders.lastIndexOf('src') + 1),
    ...endings(folders),
    ...endings(names),
  ];
  return paths.map((path) => [...path, name].join('.'));
}

/** `name` is the descriptor's in `defineMessages`. One from out of sight has its id counted where it is written. */
function readDescriptor(
  descriptor: Value,
  call: Call,
  { evaluate, addKeys }: UseRecorder,
  name?: string,
): void {
  if (descriptor.kind !== 'structure') return;
  const message = member(descriptor, 'defaultMessage');
  const { hasDefault, defaultText } = defaultOf(message, call, evaluate);
  const extras = { library: 'react-intl', hasDefault, defaultText } as const;
  const id = member(descriptor, 'id');
  if (spellsField(descriptor, 'id', evaluate) || evaluate(id).some(({ kind }) => kind === 'text'))
    return addKeys([APP_SCOPE], id, call, undefined, extras);

  const [text] = evaluate(message);
  if (text?.kind !== 'text' || defaultText === undefined) return;
  const hashed = hashedId(defaultText, onlyText(evaluate(member(descriptor, 'description'))));
  const alternatives = name === undefined ? [] : pathIds(call.file, name);
  addKeys([APP_SCOPE], { ...text, pattern: [hashed] }, call, undefined, {
    ...extras,
    alternatives,
  });
}

function readDescriptors(table: Term, call: Call, recorder: UseRecorder): void {
  for (const object of recorder.evaluate(table)) {
    if (object === UNKNOWN)
      recorder.addKeys([APP_SCOPE], UNKNOWN, call, undefined, { library: 'react-intl' });
    if (object.kind !== 'structure') continue;
    const named = [...object.fields].map(([name, [term]]) => [term, name] as const);
    for (const [term, name] of [...named, ...object.unnamed.map((each) => [each] as const)]) {
      for (const value of recorder.evaluate(term)) {
        if (value.kind !== 'text' || name === undefined) {
          readDescriptor(value, call, recorder, name);
          continue;
        }
        // With the Babel plugin, a text alone is a descriptor.
        const [id, ...alternatives] = pathIds(call.file, name);
        const extras = {
          library: 'react-intl',
          hasDefault: true,
          defaultText: onlyText([value]),
          alternatives,
        } as const;
        recorder.addKeys([APP_SCOPE], { ...value, pattern: [id!] }, call, undefined, extras);
      }
    }
  }
}

export function readIntlCall(name: string, call: Call, recorder: UseRecorder): void {
  const [first = UNKNOWN] = call.args;
  if (name === 'defineMessages') readDescriptors(first, call, recorder);
  else if (['defineMessage', 'formatMessage', 'FormattedMessage'].includes(name))
    for (const value of recorder.evaluate(first)) readDescriptor(value, call, recorder);
}
