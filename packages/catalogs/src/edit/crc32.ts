/** Edits crc32 files. An entry cannot be empty, so an untranslated one is written as a comment. */
import { CatalogError } from '../catalog-error.ts';
import { crc32Plugin } from '@loquo/formats';
import type { AST } from 'toml-eslint-parser';
import { LoquoError } from '@loquo/core';
import { emptyResult, type Editor } from './editor.ts';
import { deletion, insertion, lineEnd, lineStart, type TextFile } from './text-file.ts';

export interface Translation {
  node: AST.TOMLTable | AST.TOMLInlineTable;
  id: AST.TOMLKeyValue | undefined;
  value: AST.TOMLKeyValue | undefined;
}

export const checksumOf = crc32Plugin.alias!;

const STUB = /^# \[\[translation\]\]\n# id = (\d+)\b.*\n# value = ''\n/gm;

const isNamed = ({ key: { keys } }: AST.TOMLKeyValue | AST.TOMLTable, name: string): boolean =>
  keys.length === 1 && (keys[0]!.type === 'TOMLBare' ? keys[0]!.name : keys[0]!.value) === name;

export const valueOf = (pair: AST.TOMLKeyValue | undefined): unknown =>
  pair?.value.type === 'TOMLValue' ? pair.value.value : undefined;

/** 0 without one. The reader takes an id in quotes too. */
export function idOf({ id }: Translation): unknown {
  const given = id ? valueOf(id) : 0;
  return typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
}

export async function readTranslations({ text, path }: TextFile): Promise<Translation[]> {
  const { ParseError, parseTOML } = await import('toml-eslint-parser');
  let items;
  try {
    items = parseTOML(text, { tomlVersion: '1.1' }).body[0].body;
  } catch (error) {
    throw error instanceof ParseError
      ? new CatalogError(`Invalid TOML: ${error.message}`, path, error.lineNumber)
      : error;
  }
  const nodes = items
    .filter((item) => isNamed(item, 'translation'))
    .flatMap((item): Translation['node'][] => {
      if (item.type === 'TOMLTable') return [item];
      return item.value.type === 'TOMLArray'
        ? item.value.elements.filter((element) => element.type === 'TOMLInlineTable')
        : [];
    });
  if (items.length && !nodes.length)
    throw new CatalogError('A crc32 file holds [[translation]] tables', path, 1);
  return nodes.map((node) => ({
    node,
    id: node.body.find((pair) => isNamed(pair, 'id')),
    value: node.body.find((pair) => isNamed(pair, 'value')),
  }));
}

function quote(text: string): string {
  return /['\p{Cc}]/u.test(text) ? JSON.stringify(text).replaceAll('\x7f', '\\u007f') : `'${text}'`;
}

export const editCrc32: Editor = async ({ file, additions, unused }) => {
  const { text } = file;
  const result = emptyResult();
  const translations = await readTranslations(file);
  if (translations.some(({ node }) => node.type === 'TOMLInlineTable'))
    throw new LoquoError(
      'config',
      `${file.path}: Only [[translation]] tables can be edited, not an inline list`,
    );

  function remove(id: string, start: number, end: number): void {
    if (!unused.has(id)) return;
    result.edits.push(
      deletion(text.startsWith('\n\n', start - 2) && start > 1 ? start - 1 : start, end),
    );
    result.removed.push(id);
  }
  for (const translation of translations) {
    const [start, end] = translation.node.range;
    remove(String(idOf(translation)), lineStart(text, start), lineEnd(text, end));
  }
  const stubs = new Set<string>();
  for (const { 0: stub, 1: id, index } of text.matchAll(STUB)) {
    stubs.add(id!);
    remove(id!, index, index + stub.length);
  }

  const tables: string[] = [];
  for (const addition of additions) {
    const { key, text: value, model } = addition;
    const id = model?.key ?? checksumOf(key);
    if (value === null && stubs.has(id)) continue;
    tables.push(
      value === null
        ? `# [[translation]]\n# id = ${id} # ${quote(model?.source ?? key)}\n# value = ''\n`
        : `[[translation]]\nid = ${id}\nvalue = ${quote(value)}\n`,
    );
    result.added.push(addition);
  }
  if (tables.length)
    result.edits.push(
      insertion(text.length, (text && !text.endsWith('\n\n') ? '\n' : '') + tables.join('\n')),
    );
  return result;
};
