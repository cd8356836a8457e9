import {
  CatalogError,
  checkDepth,
  type DataList,
  type DataMap,
  type DataNode,
} from '@loquo/formats';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { createMap, setMember, type ContainerParser } from './container.ts';

/** JSON, with comments and trailing commas. */
export const parseJson: ContainerParser = (text, file, report) => {
  let root: DataNode = createMap(1);
  const open: (DataMap | DataList)[] = [];
  let name = '';
  let nameLine = 0;

  const lineOf = (ownLine: number): number =>
    (open.at(-1)?.kind === 'map' ? nameLine : ownLine) + 1;

  function add(node: DataNode): void {
    const parent = open.at(-1);
    if (!parent) root = node;
    else if (parent.kind === 'list') parent.items.push(node);
    else setMember(parent, name, node, file, report);
    if (node.kind !== 'scalar') checkDepth(open.push(node), file, node.line);
  }

  visit(
    text,
    {
      onObjectProperty(property, _offset, _length, line) {
        name = property;
        nameLine = line;
      },
      onObjectBegin: (_offset, _length, line) => add(createMap(lineOf(line))),
      onArrayBegin: (_offset, _length, line) =>
        add({ kind: 'list', line: lineOf(line), items: [] }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue(value: string | number | boolean | null, offset, length, line) {
        const spelled = typeof value === 'string' ? value : text.slice(offset, offset + length);
        add({ kind: 'scalar', line: lineOf(line), value, text: spelled });
      },
      onError(code, _offset, _length, line, column) {
        const problem = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new CatalogError(`Invalid JSON: ${problem} in column ${column + 1}`, file, line + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
};
