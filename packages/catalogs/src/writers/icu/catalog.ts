/** An ICU catalog as JSON or YAML. A message with a description is written as FormatJS does it. */
import type { Row } from '@loquo/formats';
import { Document, Scalar, visit } from 'yaml';

/** Unlike an object, a map keeps numbers in their order and takes `__proto__`. */
type Tree = Map<string, Tree | string | null>;

type PathOf = (key: string) => string[];

function toTree(rows: readonly Row[], pathOf: PathOf): Tree {
  const root: Tree = new Map();
  for (const { key, text = null, description } of rows) {
    const path = pathOf(key);
    let group = root;
    for (const name of path.slice(0, -1)) {
      if (!group.has(name)) group.set(name, new Map());
      group = group.get(name) as Tree;
    }
    group.set(
      path.at(-1)!,
      description === undefined
        ? text
        : new Map([
            ['defaultMessage', text],
            ['description', description],
          ]),
    );
  }
  return root;
}

function toJson(node: Tree | string | null, indent: string): string {
  if (!(node instanceof Map)) return JSON.stringify(node);
  const inner = `${indent}  `;
  const members = [...node].map(
    ([name, child]) => `${inner}${JSON.stringify(name)}: ${toJson(child, inner)}`,
  );
  return members.length ? `{\n${members.join(',\n')}\n${indent}}` : '{}';
}

export function printJson(rows: readonly Row[], pathOf: PathOf): string {
  return `${toJson(toTree(rows, pathOf), '')}\n`;
}

/** What YAML may hold only as an escape, and the library leaves as it is. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

export function printYaml(rows: readonly Row[], pathOf: PathOf): string {
  // To a reader of YAML 1.1, an unquoted `no` or `on` is a boolean.
  const document = new Document(toTree(rows, pathOf), { compat: 'yaml-1.1' });
  visit(document, {
    Scalar(_key, node) {
      if (String(node.value).search(UNPRINTABLE) >= 0) node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return document
    .toString({ lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true })
    .replace(
      UNPRINTABLE,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}
