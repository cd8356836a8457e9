/**
 * Interprets a message. What cannot be rendered throws, and the resolver tries the next language.
 * This runs for every call, so it reads nodes by index: destructuring an array allocates.
 */
import { LoquoError, missing } from '../shared/errors.ts';
import { own } from '../shared/own.ts';
import type { BindContext, BoundFunction, Call } from './context.ts';
import { intlFunction, type IntlFunction } from './intl.ts';
import {
  CHOICE,
  TAG,
  VALUE,
  type ChoiceNode,
  type Condition,
  type FunctionCall,
  type Message,
  type MessageNode,
  type ReferenceNode,
  type TagNode,
  type ValueNode,
} from './model.ts';
import { toParts, type Output, type Part } from './parts.ts';
import { outputOf } from './value-output.ts';
import { isMsg, type Values } from './values.ts';

/** What a resolver's messages in one language share. Its tables fill on first use. */
export interface RenderContext extends BindContext {
  functions: WeakMap<FunctionCall, BoundFunction>;
  pluralRules: Partial<Record<Intl.PluralRuleType, IntlFunction>>;
}

type Render<Node, Result = Output> = (
  node: Node,
  values: Values,
  call: Call,
  context: RenderContext,
) => Result;

/** A web, mail or phone link, or one without a scheme. */
const SAFE_URL = /^(https?:|mailto:|tel:|[^:]*([/?#]|$))/i;

export const renderMessage: Render<Message> = (message, values, call, context) => {
  if (typeof message === 'string') return message;
  let text = '';
  let parts: Part[] | undefined;
  for (const node of message) {
    const output = typeof node === 'string' ? node : renderNode(node, values, call, context);
    if (typeof output === 'string') text += output;
    else {
      parts ??= [];
      for (const part of output) {
        if (typeof part === 'string') text += part;
        else {
          if (text) parts.push(text);
          parts.push(part);
          text = '';
        }
      }
    }
  }
  if (text) parts?.push(text);
  return parts ?? text;
};

const renderNode: Render<Exclude<MessageNode, string>> = (node, values, call, context) => {
  if (node[0] === VALUE) return renderValue(node, values, call, context);
  if (node[0] === CHOICE) return renderChoice(node, values, call, context);
  if (node[0] === TAG) return renderTag(node, values, call, context);
  const passed = applyCalls(values, node, values, call, context) as Values;
  return context.expand({ $msg: node[1], values: passed, pack: context.pack }, call, call.rich);
};

/** For text that code reads, such as a URL: no parts, and no isolation marks. */
const renderData: Render<Message, string> = (message, values, call, context) =>
  renderMessage(message, values, { ...call, rich: false, isolate: false }, context) as string;

const read: Render<ValueNode[1], unknown> = (source, values, call, context) => {
  if (typeof source !== 'string') return source ? renderData(source, values, call, context) : '';
  // A class instance can serve as the values, but what every object inherits is no value.
  const value = (values as Record<string, unknown>)[source];
  return typeof value !== 'string' && typeof value !== 'number' && source in {}
    ? own(values as Record<string, unknown>, source)
    : value;
};

function applyCalls(
  value: unknown,
  node: ValueNode | ReferenceNode,
  values: Values,
  call: Call,
  context: RenderContext,
): unknown {
  try {
    for (let index = 2; index < node.length && value != null; index++) {
      const step = node[index] as FunctionCall;
      const apply = context.functions.get(step) ?? bindCall(step, context);
      value = apply(isMsg(value) ? context.expand(value, call, false) : value, values, call);
    }
  } catch (error) {
    // The last attempt shows the value as far as it got.
    if (!call.lenient) throw error;
  }
  return value;
}

function bindCall(step: FunctionCall, context: RenderContext): BoundFunction {
  const apply = context.findFunction(step[0])?.(step[1], context);
  if (!apply) throw new LoquoError('format', `Unknown function "${step[0]}"`);
  context.functions.set(step, apply);
  return apply;
}

/** What stands for a value that the call lacks. */
function gap(source: ValueNode[1], call: Call): string {
  if (!call.lenient) throw missing('value', String(source));
  return `{${source}}`;
}

const renderValue: Render<ValueNode> = (node, values, call, context) => {
  const source = node[1];
  const given = read(source, values, call, context);
  const value = node.length > 2 ? applyCalls(given, node, values, call, context) : given;
  if (value === undefined) return gap(source, call);
  return outputOf(value, typeof source === 'string' && typeof given === 'string', call, context);
};

const renderChoice: Render<ChoiceNode> = (node, values, call, context) => {
  const { 1: subject, 2: cases, 3: type, 4: offset = 0 } = node;
  const source = typeof subject === 'string' ? subject : subject[1];
  let value = read(source, values, call, context);
  if (typeof subject !== 'string') value = applyCalls(value, subject, values, call, context);

  let mark: string | undefined;
  let word: string | undefined;
  if (value === undefined) {
    if (!cases.some((item) => item[0] === null)) mark = gap(source, call);
  } else if (type) {
    // A count of null is 0, in the cases too. The prototype keeps a class instance's getters.
    if (value === null) values = { __proto__: values, ...values, [source as string]: 0 };
    context.pluralRules[type] ??= intlFunction(context, 'PluralRules', { type }, context.locale);
    word = context.pluralRules[type]?.(Number(value) - offset);
  } else word = String(value);

  for (const item of cases) {
    if (fits(item[0], value, word)) return renderMessage(item[1], values, call, context);
  }
  if (mark) return mark;
  throw new LoquoError('no-case', `No case fits "${source}"`);
};

function fits(condition: Condition, value: unknown, word: string | undefined): boolean {
  if (typeof condition === 'string') return condition === word;
  if (typeof condition === 'number') return condition === Number(value);
  if (condition === null) return value === undefined;
  return (
    condition === true ||
    (Number(value) >= (condition[0] ?? -Infinity) && Number(value) <= (condition[1] ?? Infinity))
  );
}

const renderTag: Render<TagNode> = (node, values, call, context) => {
  const { 1: tag, 2: children, 3: messages, 4: written } = node;
  const content = renderMessage(children ?? '', values, call, context);
  if (!call.rich) {
    if (!written) return children === null ? `<${tag}/>` : `<${tag}>${content}</${tag}>`;
    return written
      .map((mark) => renderMessage(mark, values, call, context))
      .join(content as string);
  }
  const attributes: Record<string, string> = {};
  for (const name in messages) {
    const text = renderData(messages[name]!, values, call, context);
    if (name !== 'href' || SAFE_URL.test(text)) attributes[name] = text;
  }
  return [{ tag, attributes, children: toParts(content) }];
};
