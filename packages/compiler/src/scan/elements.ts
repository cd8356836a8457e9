/** From a JSX element to the term of its props. */
import type { JSXChild, JSXElement, Node } from 'oxc-parser';
import { termOf } from './expressions.ts';
import { nameOf, textTerm } from './names.ts';
import type { Scope } from './scope.ts';
import { setField, structure, UNKNOWN, type Child, type Term } from './terms.ts';

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }),
);

/** JSX reads entities. A text with a rarer one is not known, and so is never miswritten. */
function jsxTextTerm(text: string, node: Node, scope: Scope): Term {
  let isKnown = true;
  const decoded = text.replace(
    /&(?:#(\d{1,6}|x[\da-f]{1,5})|([a-z\d]+));/gi,
    (entity, code, name) => {
      const character = code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES.get(name);
      isKnown &&= character !== undefined;
      return character ?? entity;
    },
  );
  return isKnown
    ? { ...textTerm(decoded, node, scope), isAttribute: node.type === 'Literal' }
    : UNKNOWN;
}

/** i18next's `{{ name }}` and `{{ name, format }}`, or any other expression. */
function expressionChild(node: Node, scope: Scope): Term {
  if (node.type === 'TSAsExpression') return expressionChild(node.expression, scope);
  if (node.type !== 'ObjectExpression') return termOf(node, scope);
  const properties = node.properties.filter((each) => each.type === 'Property');
  const name = properties
    .map(({ key, computed }) => nameOf(key, computed))
    .find((each) => each !== 'format');
  if (name === undefined) return UNKNOWN;
  const format = properties.find(({ key }) => nameOf(key) === 'format');
  const text = (piece: string): Term => textTerm(piece, node, scope);
  const middle = format ? [text(', '), termOf(format.value, scope)] : [];
  return {
    kind: 'concat',
    pieces: [text(`{{${name}`), ...middle, text('}}')],
    ...scope.file.placeOf(node),
  };
}

function childrenOf(nodes: JSXChild[], scope: Scope): Child[] {
  return nodes.flatMap((node): Child | [] => {
    if (node.type === 'JSXText') {
      // White space with a line break in it is one space between words, and nothing at either end.
      const lines = node.value.split(/[ \t]*[\r\n][ \t\r\n]*/);
      const text = lines.filter(Boolean).join(' ');
      return text ? jsxTextTerm(text, node, scope) : [];
    }
    if (node.type === 'JSXExpressionContainer')
      return node.expression.type === 'JSXEmptyExpression'
        ? []
        : expressionChild(node.expression, scope);
    if (node.type === 'JSXSpreadChild') return UNKNOWN;
    const { name, attributes = [] } = node.type === 'JSXElement' ? node.openingElement : {};
    const props = attributes
      .map((each) => each.type === 'JSXAttribute' && each.name.name)
      .filter((each) => each !== 'key');
    const tag =
      name?.type === 'JSXIdentifier' && /^[a-z]/.test(name.name) && !props.length
        ? name.name
        : undefined;
    const children = props.includes('i18nIsDynamicList') ? [] : childrenOf(node.children, scope);
    return { kind: 'element', tag, children };
  });
}

export function propsTerm(element: JSXElement, scope: Scope): Term {
  const { name: tag, attributes } = element.openingElement;
  const props = structure();
  for (const attribute of attributes) {
    if (attribute.type === 'JSXSpreadAttribute')
      props.spreads.push(termOf(attribute.argument, scope));
    else if (attribute.name.type === 'JSXIdentifier') {
      const { name, value } = attribute;
      const term =
        value?.type === 'Literal'
          ? jsxTextTerm(value.value.replace(/\r?\n\s+/g, ' '), value, scope)
          : termOf(value, scope);
      setField(props, name.name, term);
    }
  }
  // The children of other elements cannot matter, and would be most of what is kept of a file.
  const tagName = tag.type === 'JSXMemberExpression' ? tag.property.name : tag.name;
  const isTrans = String(tagName).endsWith('Trans') || termOf(tag, scope).kind === 'api';
  const nodes = isTrans ? childrenOf(element.children, scope) : [];
  if (nodes.length)
    setField(props, 'children', { kind: 'children', nodes, ...scope.file.placeOf(element) });
  return props;
}
