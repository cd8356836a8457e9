/** Rewrites a message of any format with only what ICU and loquo's extensions can say. */
import {
  CHOICE,
  MAX_MESSAGE_LENGTH,
  MAX_REFERENCE_DEPTH,
  REFERENCE,
  TAG,
  VALUE,
  type Message,
  type MessageNode,
  type ReferenceNode,
  type TagNode,
} from '@loquo/core';
import { joinMessages, type NestedValues } from '@loquo/formats';
import { refuse } from '../refusal.ts';
import { expressChoice } from './choice.ts';
import type { Binding, Scope } from './scope.ts';
import { expressValue } from './value.ts';

const TAG_NAME = /^[\p{L}\d][\p{L}\p{M}\d_.-]*$/u;

/** Whether `{@key}` can name it. */
export function isReferable(key: string): boolean {
  return /^[^\s{}]+$/.test(key);
}

function isIcuTag([, name, children, , written]: TagNode): boolean {
  if (!TAG_NAME.test(name) || !written) return TAG_NAME.test(name);
  const marks = written.map((mark) => typeof mark === 'string' && mark.replace(/\s+(\/?>)$/, '$1'));
  return marks.join() === (children === null ? `<${name}/>,` : `<${name}>,</${name}>`);
}

function expressTag(node: TagNode, scope: Scope): Message {
  const [, name, children, attributes = {}, written] = node;
  const inner = { ...scope, isWhole: false };
  if (written?.every((mark) => mark === '') && TAG_NAME.test(name)) {
    scope.note('markup-shown');
    for (const [option, value] of Object.entries(attributes))
      scope.note('tag-options', `<${name} ${option}=${typeof value === 'string' ? value : '…'}>`);
    return [[TAG, name, children && express(children, inner)]];
  }
  if (isIcuTag(node)) return [[TAG, name, children && express(children, inner), {}, written]];
  scope.note('markup-as-text');
  const [open, close] = written ?? [`<${name}>`, `</${name}>`];
  return express(joinMessages([open, children ?? '', close]), inner);
}

function bindingsOf({ fixed, filled }: NestedValues, outer: Scope['bindings']): Scope['bindings'] {
  const bindings = new Map<string, Binding>(outer);
  for (const [name, constant] of Object.entries(fixed)) bindings.set(name, { constant });
  for (const [name, pieces] of Object.entries(filled)) {
    const [before, source, after, ...more] = pieces;
    if (before || after || more.length)
      refuse('reference', `ICU cannot put together the value "${name}" for another message`);
    bindings.set(name, outer.get(source!) ?? { name: source! });
  }
  return bindings;
}

/** ICU's reference sets no values, and its key has no spaces. Any other is replaced by its message. */
function expressReference([, key, call]: ReferenceNode, scope: Scope): Message {
  if (!call && !scope.bindings.size && isReferable(key)) return [[REFERENCE, key]];
  if (scope.depth >= MAX_REFERENCE_DEPTH)
    refuse('limit', `References are circular or over ${MAX_REFERENCE_DEPTH} levels deep`);
  const message =
    scope.find(key) ??
    refuse('reference', `ICU needs a copy of "${key}" here, and this language lacks it`);
  scope.note('reference-copied');
  const bindings = call ? bindingsOf(call[1] as NestedValues, scope.bindings) : scope.bindings;
  return express(message, { ...scope, bindings, depth: scope.depth + 1 });
}

function expressNode(node: MessageNode, scope: Scope): Message {
  scope.budget.size += typeof node === 'string' ? node.length : 1;
  if (scope.budget.size > MAX_MESSAGE_LENGTH) refuse('limit', 'As ICU it is over 1 MB of text');
  if (typeof node === 'string') return node;
  if (node[0] === VALUE) return expressValue(node, scope);
  if (node[0] === CHOICE) return expressChoice(node, scope);
  return node[0] === TAG ? expressTag(node, scope) : expressReference(node, scope);
}

/** Tells `scope.note` of each difference, and throws a `Refusal` for what ICU cannot say. */
export function express(message: Message, scope: Scope): Message {
  const nodes = [message].flat();
  const inner = nodes.length > 1 ? { ...scope, isWhole: false } : scope;
  return joinMessages(nodes.map((node) => expressNode(node, inner)));
}
