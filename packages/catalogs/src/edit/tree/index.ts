/** Edits the formats whose files are maps of keys, in JSON, YAML or a module. */
import { cached, LoquoError, memoize } from '@loquo/core';
import {
  emptyResult,
  type Addition,
  type EditRequest,
  type EditResult,
  type Format,
  type FormatName,
  type TextFile,
  type TreeShape,
} from '@loquo/formats';
import { parseCatalogs } from '../../load.ts';
import { Draft, type Group } from './draft.ts';
import { NewList, type NewValue, type Syntax } from './render.ts';
import { hasSpread, readJsonTree, readYamlTree, type TreeNode } from './syntax.ts';

/** Not a sentence, whose full stops are no separators. */
const DOTTED_NAME = /^[^\s.]+(\.[^\s.]+){1,16}$/;

/** Of a module's namespaces, the one whose keys have no prefix. */
const MAIN = 'translation';

const childOf = (node: TreeNode | undefined, name: string): TreeNode | undefined =>
  node?.members.findLast((member) => member.name === name)?.value;

const isNode = (value: TreeNode | NewValue | undefined): value is TreeNode =>
  typeof value === 'object' && value !== null && !(value instanceof Map);

const isOpenGroup = (value: TreeNode | NewValue | undefined): value is Group =>
  value instanceof Map || (isNode(value) && value.kind === 'map' && !value.pin);

/** The nodes at the end of a path. */
function nodesAt(node: TreeNode | undefined, [name, ...rest]: readonly string[]): TreeNode[] {
  if (!node || name === undefined) return node ? [node] : [];
  const children = name === '*' ? node.members.map(({ value }) => value) : [childOf(node, name)];
  return children.flatMap((child) => nodesAt(child, rest));
}

/** The map that takes a locale's new messages. It is made if the file lacks it. */
function homeOf(draft: Draft, shape: TreeShape, locale: string): Group {
  const { root } = draft;
  const names = root instanceof Map ? [] : root.members.map(({ name }) => name);
  if (!names.length)
    for (const [name, text] of Object.entries(shape.headerOf?.(locale) ?? {}))
      draft.set(root, name, text);
  const name = shape.homeOf?.(locale, names);
  if (name === undefined) return root;
  const home = draft.get(root, name);
  if (home instanceof Map || (isNode(home) && home.kind === 'map')) return home;
  const made = new Map();
  draft.set(root, name, made);
  return made;
}

/** The maps that hold messages, each with what its place puts before their keys. */
function messageMapsOf(root: TreeNode | undefined, shape: TreeShape): [TreeNode, string][] {
  if (root?.hasNamespaces)
    return root.members.map(({ name, value }) => [value, name === MAIN ? '' : `${name}:`]);
  const maps = (shape.messageMaps ?? [[]]).flatMap((path) => nodesAt(root, path));
  return maps.map((map) => [map, '']);
}

function removeUnused(
  draft: Draft,
  top: TreeNode,
  { inventory, unused, keyPrefix }: EditRequest,
  result: EditResult,
): void {
  const { entries } = inventory;
  const someIn = (
    node: TreeNode,
    key: string,
    test: (node: TreeNode, key: string) => boolean | undefined,
  ): boolean =>
    node.members.some(
      ({ name, value }) => test(value, `${key}.${name}`) || someIn(value, `${key}.${name}`, test),
    );
  const isMessage = (node: TreeNode, key: string): boolean =>
    node.kind === 'scalar' ||
    (entries.has(key) && !someIn(node, key, (_, inner) => entries.has(inner)));

  /** Whether the node can go as a whole. `pin` says why it cannot, whatever it holds. */
  function prune(node: TreeNode, key: string, pin?: string): boolean {
    pin = node.pin ?? pin;
    if (isMessage(node, key)) {
      if (!unused.has(key)) return false;
      if (someIn(node, key, (inner) => Boolean(inner.pin))) pin = 'it holds a YAML anchor';
      if (pin) result.refusals.push({ key, reason: pin });
      else result.removed.push(key);
      return !pin;
    }
    // Without one item, those after it would get other keys.
    if (
      node.kind === 'list' &&
      someIn(
        node,
        key,
        (inner, name) => Boolean(inner.pin) || (entries.has(name) && !unused.has(name)),
      )
    )
      pin ??= 'the list that holds it is in use';
    return pruneMembers(node, `${key}.`, pin);
  }

  function pruneMembers(node: TreeNode, prefix: string, pin?: string): boolean {
    const gone = node.members.filter(({ name, value, isSpread, isKept }) => {
      const own = node.isClosed && value.kind === 'scalar' ? 'it is an export of its own' : pin;
      const isEmptied = isSpread
        ? pruneMembers(value, prefix, value.pin ?? pin)
        : prune(value, prefix + name, own);
      return isEmptied && !isKept;
    });
    if (node.kind === 'map') for (const member of gone) draft.remove(node, member);
    return gone.length > 0 && gone.length === node.members.length;
  }
  pruneMembers(top, keyPrefix, top.pin);
}

/** Whether the catalogs write `a.b` as a group, as new ones do. The file's own habit comes first. */
function prefersNesting({ inventory, locale, file }: EditRequest): boolean {
  for (const entries of [inventory.tables.get(locale!), inventory.entries]) {
    let votes = 0;
    for (const { path = [], file: holder } of entries?.values() ?? []) {
      if (entries !== inventory.entries && holder !== file.path) continue;
      votes += path.length > 1 ? 1 : DOTTED_NAME.test(path[0] ?? '') ? -1 : 0;
    }
    if (votes) return votes > 0;
  }
  return true;
}

function createAdder(
  draft: Draft,
  shape: TreeShape,
  request: EditRequest,
  result: EditResult,
  listHolders: ReadonlyMap<string, TreeNode | undefined>,
): (addition: Addition) => void {
  const { inventory, keyPrefix } = request;
  const { textField } = shape;
  const nests = !shape.isFlat && prefersNesting(request);
  const textIn = (node: TreeNode): TreeNode | undefined =>
    textField === undefined ? undefined : childOf(node, textField);
  // Other tools expect every message of such a file in a map.
  const hasDescriptors =
    shape.needsTextField ||
    (isNode(draft.root) && draft.root.members.some(({ value }) => textIn(value)));

  const spreads = new WeakMap<TreeNode, boolean>();
  const homeFor = memoize((locale: string) => homeOf(draft, shape, locale));

  /** A namespace of a module. It is made if the module lacks it. */
  function namespaceOf(root: TreeNode, name: string): Group | undefined {
    if (!draft.get(root, name) && !root.isClosed) draft.set(root, name, new Map());
    const group = draft.get(root, name);
    return isOpenGroup(group) ? group : undefined;
  }

  function put(group: Group, name: string, addition: Addition): void {
    const { key, text } = addition;
    const present = draft.get(group, name);
    const slot = isNode(present) ? (textIn(present) ?? present) : undefined;
    const refuse = (reason: string): void => void result.refusals.push({ key, reason, addition });
    if (present === undefined && isNode(group) && group.isClosed)
      return refuse('none of the objects that the module exports can hold it');
    if (present === undefined)
      draft.set(group, name, hasDescriptors ? new Map([[textField!, text]]) : text);
    else if (slot?.isNull && !slot.pin && text !== null) draft.fill(slot, text);
    else
      return refuse((slot?.kind === 'scalar' && slot.pin) || 'a group of messages has that name');
    result.added.push(addition);
  }

  return (addition) => {
    const { model } = addition;
    const { root } = draft;
    const whole = addition.key.slice(keyPrefix.length);
    const hasNamespaces = isNode(root) && root.hasNamespaces;
    const prefix = (hasNamespaces && /^[\w-]+:(?=\S)/.exec(whole)?.[0]) || '';
    const name = whole.slice(prefix.length);
    const home = hasNamespaces
      ? namespaceOf(root, prefix.slice(0, -1) || MAIN)
      : homeFor(addition.locale);
    if (!home)
      return void result.refusals.push({
        key: addition.key,
        reason: 'its namespace is not written out there',
        addition,
      });
    if (shape.keyRule && !shape.keyRule.pattern.test(name))
      return void result.refusals.push({
        key: addition.key,
        reason: shape.keyRule.reason,
        addition,
      });
    const path = model?.path?.map((step, at) =>
      at || !step.startsWith(prefix) ? step : step.slice(prefix.length),
    );
    const modelPath = path?.join('.') === name ? path : undefined;
    // To code that asks for the whole group, a map of numbers is no list.
    const isList = (steps: string[]): boolean =>
      [steps, ['*', ...steps]]
        .flatMap((place) => nodesAt(model && listHolders.get(model.file), place))
        .some(({ kind }) => kind === 'list');
    const isFlat = shape.isFlat || shape.reserved?.test(name);
    const names = isFlat
      ? [name]
      : (modelPath ?? (DOTTED_NAME.test(name) ? name.split('.') : [name]));
    let group = home;
    let depth = 0;
    for (; depth < names.length - 1; depth++) {
      const steps = names.slice(0, depth + 1);
      let inner = draft.get(group, names[depth]!);
      // A message that is a map of forms or notes is no group.
      if (
        isNode(inner) &&
        inventory.tables.get(addition.locale)?.has(keyPrefix + prefix + steps.join('.'))
      )
        break;
      // Beside a spread, a new group would replace or be replaced by one of the same name.
      const takesGroups = !isNode(group) || !(group.isClosed || cached(spreads, group, hasSpread));
      if (inner === undefined && nests && takesGroups)
        draft.set(group, names[depth]!, (inner = isList(steps) ? new NewList() : new Map()));
      if (!isOpenGroup(inner)) break;
      group = inner;
    }
    put(group, names.slice(depth).join('.'), addition);
  };
}

/** YAML has more ways to write a map than the edits foresee. None of them may cost a file. */
async function checkYaml(
  { file }: EditRequest,
  format: FormatName,
  result: EditResult,
): Promise<void> {
  await parseCatalogs({ 'en.yaml': file.withEdits(result.edits) }, { format }).catch(() => {
    throw new LoquoError(
      'config',
      `${file.path}: Its YAML cannot be changed safely. Write each key on a line of its own`,
    );
  });
}

function syntaxOf(path: string): Syntax {
  if (/\.ya?ml$/i.test(path)) return 'yaml';
  if (/\.json5$/i.test(path)) return 'json5';
  if (/\.cjs$/i.test(path)) return 'commonjs';
  return /\.[cm]?[jt]s$/i.test(path) ? 'module' : 'json';
}

async function readTree({ text, path }: TextFile, syntax: Syntax): Promise<TreeNode | undefined> {
  if (syntax === 'yaml') return readYamlTree(text);
  if (syntax === 'json') return readJsonTree(text);
  return (await import('./script.ts')).readScriptTree(text, path);
}

/** The source files of the new keys that may be items of a list. */
async function readListHolders({
  additions,
  open,
}: EditRequest): Promise<Map<string, TreeNode | undefined>> {
  const holders = new Map<string, TreeNode | undefined>();
  for (const { model } of additions) {
    if (model?.path?.includes('0') && !holders.has(model.file))
      holders.set(model.file, await readTree(await open(model.file), syntaxOf(model.file)));
  }
  return holders;
}

export async function editTree(
  request: EditRequest,
  format: Format<FormatName>,
): Promise<EditResult> {
  const { file, unused, additions } = request;
  const { tree: shape = {} } = format.writing;
  const syntax = syntaxOf(file.path);
  const root = await readTree(file, syntax);
  if (root && root.kind !== 'map')
    throw new LoquoError('config', `${file.path}: The file must be empty or hold a map of keys`);
  const draft = new Draft(file.text, root, syntax);
  const result = emptyResult();
  for (const [map, prefix] of unused.size ? messageMapsOf(root, shape) : [])
    if (map.kind === 'map')
      removeUnused(draft, map, { ...request, keyPrefix: request.keyPrefix + prefix }, result);

  // Shorter keys first, so that `a` is in place before `a.b` would make a group of it.
  const keys = new Set(additions.map(({ key }) => key));
  function isUnderAnother({ key }: Addition): boolean {
    for (let end = key.indexOf('.'); end >= 0; end = key.indexOf('.', end + 1))
      if (keys.has(key.slice(0, end))) return true;
    return false;
  }
  const inner = additions.filter(isUnderAnother).sort((a, b) => a.key.length - b.key.length);
  [...additions.filter((addition) => !isUnderAnother(addition)), ...inner].forEach(
    createAdder(draft, shape, request, result, await readListHolders(request)),
  );

  result.edits = draft.toEdits();
  if (syntax === 'yaml' && result.edits.length) await checkYaml(request, format.name, result);
  if (/module|commonjs/.test(syntax) && root && result.edits.length) {
    const edited = new TextDecoder(file.encoding).decode(file.withEdits(result.edits));
    const after = await readTree({ ...file, text: edited }, syntax);
    // Every key would change, and the next run would find them all unused.
    if (after?.hasNamespaces !== root.hasNamespaces)
      throw new LoquoError(
        'config',
        `${file.path}: After this change, it would be unclear whether "${MAIN}" is a namespace. If it is, put it first; if not, rename it`,
      );
  }
  return result;
}
