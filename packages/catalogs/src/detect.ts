/**
 * Finds the format of a group of files. A structure that only one format has decides. Failing that,
 * the syntax in the messages does, where one format's clearly outweighs the others'. Text without
 * any syntax reads alike in all of them, and is read as ICU.
 */
import {
  CatalogError,
  childrenOf,
  FORMATS,
  hasIcuOnlySyntax,
  icu,
  keyPrefixOf,
  quote,
  type CatalogFile,
  type DataMap,
  type DataNode,
  type DataScalar,
  type Format,
} from '@loquo/formats';
import type { OpenFile } from './files/open.ts';
import { describeForeignSyntax } from './foreign/syntax.ts';

/** A catalog keeps its format when a few of its messages have a typo that looks like another's. */
const CLEAR_MAJORITY = 4;

function* textsOf(node: DataNode): Generator<DataScalar> {
  if (node.kind === 'scalar') yield node;
  for (const [, child] of childrenOf(node)) yield* textsOf(child);
}

function findText(
  files: readonly CatalogFile[],
  test: (text: string) => boolean,
): [CatalogFile, DataScalar] | undefined {
  for (const file of files)
    for (const node of textsOf(file.data())) if (test(node.text)) return [file, node];
  return undefined;
}

/** The messages that would mark a file as the format's, each on its own. */
function findMarks(format: Format, files: readonly CatalogFile[]): [CatalogFile, DataScalar][] {
  const root: DataMap = { kind: 'map', line: 1, entries: new Map() };
  const marks: [CatalogFile, DataScalar][] = [];
  for (const file of files) {
    const sample = { ...file, prefix: undefined, data: () => root };
    for (const node of textsOf(file.data())) {
      root.entries.set('message', node);
      if (format.recognise(sample) === 'marked') marks.push([file, node]);
    }
  }
  return marks;
}

function undecided(
  problem: string,
  names: string[],
  file: CatalogFile,
  line?: number,
): CatalogError {
  const choices = names.map((name) => `'${name}'`).join(' or ');
  return new CatalogError(
    `${problem}. Set the "format" option to ${choices}`,
    file.path,
    line,
    'config',
  );
}

function weigh(marked: Format[], files: readonly CatalogFile[], hints: readonly Format[]): Format {
  const rivals =
    marked.some(({ sharesIcuPlaceholder }) => sharesIcuPlaceholder) &&
    !findText(files, hasIcuOnlySyntax)
      ? marked.filter((format) => format !== icu)
      : marked;
  if (rivals.length === 1) return rivals[0]!;
  const [first, second] = rivals
    .map((format) => ({ format, marks: findMarks(format, files) }))
    .sort((a, b) => b.marks.length - a.marks.length);
  // A file may be marked by its keys instead.
  if (first!.marks.length >= (second!.marks.length || 1) * CLEAR_MAJORITY) return first!.format;
  const hinted = rivals.filter((format) => hints.includes(format));
  if (hinted.length === 1) return hinted[0]!;
  const names = rivals.map(({ name }) => name);
  const mix = `The catalogs mix the syntax of ${names.join(' and ')}`;
  const { format, marks } = second!;
  const [file, node] = marks[0] ?? [files.find((other) => format.recognise(other) === 'marked')!];
  const problem = node ? `${mix}: ${quote(node.text)} looks like ${format.name}` : mix;
  throw undecided(problem, names, file, node?.line);
}

/** What the files themselves say. Of several `marked` formats, none is chosen yet. */
export interface Evidence {
  certain: Format | undefined;
  marked: Format[];
  likely: Format[];
  possible: Format[];
}

export function examine(files: readonly CatalogFile[]): Evidence {
  const evidence: Evidence = { certain: undefined, marked: [], likely: [], possible: [] };
  for (const format of FORMATS) {
    const included = files.filter((file) => format.includes?.(file) ?? true);
    const verdicts = included.map((file) =>
      format.extensions.includes(file.extension) ? format.recognise(file) : 'no',
    );
    const [typical, foreign] = [verdicts.indexOf('certain'), verdicts.indexOf('no')];
    if (typical >= 0 && (foreign >= 0 || evidence.certain)) {
      const other = evidence.certain
        ? `a ${evidence.certain.name} file too`
        : `${included[foreign]!.path} does not`;
      const problem = `The file looks like ${format.name}, and ${other}`;
      throw undecided(
        problem,
        [format.name, evidence.certain?.name ?? icu.name],
        included[typical]!,
      );
    }
    if (typical >= 0) evidence.certain = format;
    else if (foreign < 0)
      evidence[
        verdicts.includes('marked') ? 'marked' : verdicts.includes('likely') ? 'likely' : 'possible'
      ].push(format);
  }
  return evidence;
}

/** The formats read such texts alike, but not their keys. */
function noteAssumedPrefix(files: readonly OpenFile[]): void {
  const file = files.find((other) => keyPrefixOf(other));
  if (!file) return;
  const message = `No message shows the format, so keys start with "${keyPrefixOf(file)}" as in ICU, and not "${file.prefix}:" as in i18next. Set the "format" option to say which`;
  file.diagnostics.push({
    severity: 'warning',
    code: 'assumed-format',
    message,
    file: file.path,
    line: 1,
  });
}

/** `hints` are the formats of the paths that were given with these files. */
export function chooseFormat(
  files: readonly OpenFile[],
  { certain, marked, likely, possible }: Evidence,
  hints: readonly Format[],
): Format {
  if (certain) return certain;
  if (marked.length) return weigh(marked, files, hints);
  if (likely[0]) return likely[0];
  const hinted = possible.find((format) => hints.includes(format));
  if (hinted) return hinted;
  const [file, node] = findText(files, (text) => /'['<>{}]/.test(text)) ?? [];
  if (!file || !node) {
    noteAssumedPrefix(files);
    return icu;
  }
  const typical = possible.find(
    ({ typicalText }) => typicalText && findText(files, (text) => typicalText.test(text)),
  );
  if (typical) return typical;
  const problem = `ICU takes the apostrophe in ${quote(node.text)} for an escape, and other formats do not`;
  const others = possible.filter((format) => format !== icu).map(({ name }) => name);
  if (!others.length) return icu;
  const names = [icu.name, ...others];
  // No choice of format reads such files well, which matters more than their apostrophes.
  const [foreignFile, foreign] =
    findText(files, (text) => Boolean(describeForeignSyntax(text))) ?? [];
  if (!foreignFile || !foreign) throw undecided(problem, names, file, node.line);
  const cause = `${describeForeignSyntax(foreign.text)}. No format reads that syntax, and no text shows in which to read the rest`;
  throw undecided(cause, names, foreignFile, foreign.line);
}
