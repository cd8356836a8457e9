/** Finds where an app's code asks of a library what its stand-in does not support. */
import { createLineFinder, type Diagnostic } from '@loquo/catalogs';
import type { Support, UseKind } from '@loquo/compat';
import { own } from '@loquo/core';
import { Visitor, type Node, type ObjectExpression } from 'oxc-parser';
import { UsageError } from '../errors.ts';
import { readSource } from '../scan/index.ts';
import { parse } from '../scan/parse.ts';
import { findSourceFiles, SCRIPT } from '../scan/source-files.ts';

/** These hold the app's own names, or a plug-in's options. */
const FOREIGN_GROUPS = new Set(['resources', 'backend', 'detection', 'defaultVariables']);

function nameOf(node: Node): string {
  if (node.type === 'MemberExpression') return node.computed ? '' : nameOf(node.property);
  if (node.type === 'Literal') return String(node.value);
  return 'name' in node && typeof node.name === 'string' ? node.name : '';
}

function findInFile(file: string, text: string, support: Support): Diagnostic[] {
  const lineAt = createLineFinder(text);
  const found: Diagnostic[] = [];
  const objects = new Map<string, ObjectExpression>();
  const givenOptions: Node[] = [];

  function check(kind: UseKind, node: Node, value?: Node | null): void {
    const name = nameOf(node);
    const advice = own(support.unsupported[kind], name);
    if (advice === undefined) return;
    if (value?.type === 'Literal' && value.value === own(support.onlyValues, name)) return;
    const message = `The ${kind} "${name}" of ${support.packages.join(' and ')} is not supported. ${advice}`;
    const line = lineAt(node.start);
    found.push({ severity: 'warning', code: 'unsupported', message, file, line });
  }

  function checkOptions(node: Node): void {
    if ('typeAnnotation' in node && 'expression' in node) return checkOptions(node.expression);
    const name = node.type === 'Identifier' ? node.name : '';
    const object = node.type === 'ObjectExpression' ? node : objects.get(name);
    // Each constant once, which also ends a circle.
    objects.delete(name);
    for (const property of object?.properties ?? []) {
      if (property.type === 'SpreadElement') checkOptions(property.argument);
      else if (!property.computed && !FOREIGN_GROUPS.has(nameOf(property.key))) {
        check('option', property.key, property.value);
        checkOptions(property.value);
      }
    }
  }

  new Visitor({
    ImportDeclaration({ source, specifiers, importKind }) {
      if (importKind === 'type' || !support.packages.includes(source.value)) return;
      for (const specifier of specifiers)
        if (specifier.type === 'ImportSpecifier') check('export', specifier.imported);
    },
    VariableDeclarator({ id, init }) {
      const value =
        init && 'typeAnnotation' in init && 'expression' in init ? init.expression : init;
      if (value?.type === 'ObjectExpression') objects.set(nameOf(id), value);
    },
    CallExpression({ callee, arguments: [first] }) {
      if (first && support.optionTakers.includes(nameOf(callee))) givenOptions.push(first);
      if (callee.type === 'MemberExpression' && /i18n|intl/i.test(nameOf(callee.object)))
        check('call', callee);
    },
    JSXOpeningElement({ name, attributes }) {
      for (const attribute of support.optionTakers.includes(nameOf(name)) ? attributes : [])
        if (attribute.type === 'JSXAttribute') check('option', attribute.name);
    },
  }).visit(parse(file, text).program);
  givenOptions.forEach(checkOptions);
  return found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

interface Script {
  file: string;
  text: string;
}

/** A folder without code has none. */
export async function readScripts(paths: readonly string[]): Promise<Script[]> {
  const files = await findSourceFiles(paths).catch((error: unknown) => {
    if (error instanceof UsageError) return [];
    throw error;
  });
  return files
    .filter((file) => SCRIPT.test(file))
    .map((file) => ({ file, text: readSource(file) }));
}

/** The uses in the modules that import the library. What they take from elsewhere is named at run time. */
export function findUnsupportedIn(
  scripts: readonly Script[],
  supports: readonly Support[],
): Diagnostic[] {
  return scripts.flatMap(({ file, text }) => {
    const mentions = (name: string): boolean => text.includes(name);
    // Few files hold any of the names, and only those are parsed.
    return supports
      .filter(({ packages }) => packages.some(mentions))
      .filter(({ unsupported }) => Object.values(unsupported).flatMap(Object.keys).some(mentions))
      .flatMap((support) => findInFile(file, text, support));
  });
}
