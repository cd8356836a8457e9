/** Works out which values and tags a call must give a message. */
import {
  CHOICE,
  isBuiltInTag,
  MAX_REFERENCE_DEPTH,
  TAG,
  VALUE,
  type ChoiceNode,
  type Message,
  type MessageNode,
  type TagNode,
  type ValueNode,
} from '@loquo/core';

/** The names that the core's `keys.ts` gives a type, or the cases of a `select`. */
export type ValueKind = 'text' | 'number' | 'date' | 'list' | 'any' | string[];

export interface MessageShape {
  kinds: Map<string, ValueKind>;
  required: Set<string>;
  /** The tags that need a component. */
  tags: Set<string>;
  /** Whether it may read values that it does not name. */
  isOpen: boolean;
}

/** What the standard functions take. Any other function takes anything, and sees all the values. */
const INPUTS = new Map<string, ValueKind>([
  ['number', 'number'],
  ['filesize', 'number'],
  ['date', 'date'],
  ['time', 'date'],
  ['relative', 'date'],
  ['list', 'list'],
  ['capitalize', 'text'],
  ['po-integer', 'text'],
  ['i18next-plural', 'number'],
]);

/** One kind for a value that is used in two ways. Whatever a function takes can be shown as text. */
function mergeKinds(a: ValueKind | undefined, b: ValueKind): ValueKind {
  if (!a || a === b || a === 'text') return b;
  if (b === 'text') return a;
  if (a === 'any' || b === 'any') return a === 'any' ? b : a;
  if (Array.isArray(a)) return Array.isArray(b) ? [...new Set([...a, ...b])] : b;
  return Array.isArray(b) ? a : 'any';
}

function subjectKind([, , cases, pluralRules]: ChoiceNode): ValueKind {
  const conditions = cases.map(([condition]) => condition);
  const words = conditions.filter((condition) => typeof condition === 'string');
  if (words.length && !pluralRules) return words;
  const isNumeric = conditions.some((condition) => condition !== null && condition !== true);
  return pluralRules || isNumeric ? 'number' : 'any';
}

/** A choice without cases is how a format says that it has no text for a call. */
function givesWay(message: Message): boolean {
  return Array.isArray(message) && message.some((node) => node[0] === CHOICE && !node[2].length);
}

/** Returns the function that describes a message. `find` gives the messages that it refers to. */
export function createShapeReader(
  find: (key: string) => Message | undefined,
): (message: Message) => MessageShape {
  const referenced = new Map<string, MessageShape | undefined>();
  let depth = 0;

  /** `undefined` for a key that is unknown, part of a cycle or too far away. */
  function shapeOfKey(key: string): MessageShape | undefined {
    if (!referenced.has(key) && depth < MAX_REFERENCE_DEPTH) {
      referenced.set(key, undefined);
      const message = find(key);
      depth++;
      if (message !== undefined) referenced.set(key, readShape(message));
      depth--;
    }
    return referenced.get(key);
  }

  function readShape(root: Message): MessageShape {
    const shape: MessageShape = {
      kinds: new Map(),
      required: new Set(),
      tags: new Set(),
      isOpen: false,
    };

    function addValue(name: string, kind: ValueKind, isRequired: boolean): void {
      shape.kinds.set(name, mergeKinds(shape.kinds.get(name), kind));
      if (isRequired) shape.required.add(name);
    }

    function readValue(
      [, source, ...calls]: ValueNode,
      bare: ValueKind,
      isRequired: boolean,
    ): void {
      if (calls.some(([name]) => !INPUTS.has(name))) shape.isOpen = true;
      const kind = calls[0] ? (INPUTS.get(calls[0][0]) ?? 'any') : bare;
      if (typeof source === 'string') addValue(source, kind, isRequired);
      else if (source) read(source, isRequired);
    }

    function readChoice(node: ChoiceNode, isRequired: boolean): void {
      const [, subject, cases] = node;
      const isOptional = cases.some(
        ([condition, message]) => condition === null && !givesWay(message),
      );
      const value: ValueNode = typeof subject === 'string' ? [VALUE, subject] : subject;
      readValue(value, subjectKind(node), isRequired && !isOptional);
      // A call that leaves the subject out needs only what that case needs.
      for (const [condition, message] of cases) {
        read(message, isRequired && (!isOptional || condition === null));
      }
    }

    function readTag([, tag, children, attributes = {}]: TagNode, isRequired: boolean): void {
      const part = { tag, attributes: attributes as Record<string, string>, children: [] };
      if (!isBuiltInTag(part)) shape.tags.add(tag);
      for (const message of [children ?? '', ...Object.values(attributes)])
        read(message, isRequired);
    }

    function readReference(key: string, isRequired: boolean): void {
      const inner = shapeOfKey(key);
      shape.isOpen ||= inner?.isOpen ?? true;
      for (const tag of inner?.tags ?? []) shape.tags.add(tag);
      for (const [name, kind] of inner?.kinds ?? []) {
        addValue(name, kind, isRequired && inner!.required.has(name));
      }
    }

    function readNode(node: MessageNode, isRequired: boolean): void {
      if (typeof node === 'string') return;
      if (node[0] === VALUE) readValue(node, 'text', isRequired);
      else if (node[0] === CHOICE) readChoice(node, isRequired);
      else if (node[0] === TAG) readTag(node, isRequired);
      else {
        // The functions of a reference may supply its values, and read others to do so.
        const hasCalls = node.length > 2;
        shape.isOpen ||= hasCalls;
        readReference(node[1], isRequired && !hasCalls);
      }
    }

    function read(message: Message, isRequired: boolean): void {
      if (typeof message !== 'string') for (const node of message) readNode(node, isRequired);
    }

    read(root, true);
    return shape;
  }

  return readShape;
}
