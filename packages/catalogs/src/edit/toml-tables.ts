import {
  CatalogError,
  type TextFile,
  type TomlField,
  type TomlTable,
  type TomlTables,
} from '@loquo/formats';
import type { AST } from 'toml-eslint-parser';

/** `undefined` for a dotted name. */
function nameOf({ key: { keys } }: AST.TOMLKeyValue | AST.TOMLTable): string | undefined {
  if (keys.length === 1) return keys[0]!.type === 'TOMLBare' ? keys[0]!.name : keys[0]!.value;
}

function toTable({ type, loc, range, body }: AST.TOMLTable | AST.TOMLInlineTable): TomlTable {
  const fields = new Map<string, TomlField>();
  for (const pair of body) {
    const value = pair.value.type === 'TOMLValue' ? pair.value.value : undefined;
    fields.set(nameOf(pair) ?? '', { start: pair.range[0], value, valueRange: pair.value.range });
  }
  return { line: loc.start.line, range, isInline: type === 'TOMLInlineTable', fields };
}

/** A TOML file's list of tables, with where each is written. */
export async function readTomlTables({ text, path }: TextFile, name: string): Promise<TomlTables> {
  const { ParseError, parseTOML } = await import('toml-eslint-parser');
  let items;
  try {
    items = parseTOML(text, { tomlVersion: '1.1' }).body[0].body;
  } catch (error) {
    throw error instanceof ParseError
      ? new CatalogError(`Invalid TOML: ${error.message}`, path, error.lineNumber)
      : error;
  }
  const tables = items
    .filter((item) => nameOf(item) === name)
    .flatMap((item) => {
      if (item.type === 'TOMLTable') return toTable(item);
      const elements = item.value.type === 'TOMLArray' ? item.value.elements : [];
      return elements.filter((element) => element.type === 'TOMLInlineTable').map(toTable);
    });
  return { tables, isFileEmpty: !items.length };
}
