/** From the ICU text that the code gives a key to the text that its catalog gets. */
import type { Diagnostic, LoadedFile } from '@loquo/catalogs';
import { LoquoError, parseMessage, VALUE, type Message } from '@loquo/core';
import type { KeyUse } from '../scan/uses.ts';
import type { Inventory } from '../usage/inventory.ts';

interface Syntax {
  /** Text that the format would read as more than text. */
  special: RegExp;
  /** A placeholder, if the format can spell that name. */
  spell?: (name: string) => string | undefined;
}

const ifNamed =
  (pattern: RegExp, spell: (name: string) => string): Syntax['spell'] =>
  (name) =>
    pattern.test(name) ? spell(name) : undefined;

const SYNTAXES: Partial<Record<LoadedFile['format'], Syntax>> = {
  i18next: { special: /[{}]|\$t\(/, spell: (name) => `{{${name}}}` },
  po: { special: /[{}$]|%\S/, spell: (name) => `{${name}}` },
  matcha: { special: /[{}]/, spell: (name) => `{${name}}` },
  webiik: { special: /[{}]/, spell: (name) => `{${name}}` },
  goyai: { special: /[{}]/, spell: ifNamed(/^[a-z_]\w*$/i, (name) => `{{.${name}}}`) },
  i18n4v: { special: /%[{n]/, spell: (name) => `%{${name}}` },
  // A placeholder has no end of its own, so it would swallow a letter after it.
  lingua: { special: /:[a-z]|^[a-z|]|\\$/, spell: ifNamed(/^[a-z]+$/, (name) => `:${name}`) },
  factorio: {
    special: /__|[[\\\n\r]/,
    spell: ifNamed(/^\d+$/, (name) => `__${Number(name) + 1}__`),
  },
  crc32: { special: /%/ },
};

/** Only text and plain placeholders mean the same in every format. */
function respell(message: Message, { special, spell }: Syntax): string | undefined {
  const pieces = (typeof message === 'string' ? [message] : message).map((node, index) => {
    if (typeof node === 'string') return special.test(index ? node : ` ${node}`) ? undefined : node;
    return node[0] === VALUE && node.length === 2 && typeof node[1] === 'string'
      ? spell?.(node[1])
      : undefined;
  });
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

/** A PO catalog is ICU if any of its texts is. It may become so, as long as that changes no other text. */
function takesIcu(format: LoadedFile['format'], { catalogs }: Inventory): boolean {
  if (format !== 'po') return format === 'icu';
  return (
    !catalogs.plugins.length ||
    !catalogs.entries.some(({ source }) => /%|''|\{(?!\w+\})/.test(source))
  );
}

export function createTextChooser(
  inventory: Inventory,
  report: (finding: Diagnostic) => void,
): (key: string, uses: KeyUse[]) => string | null {
  const { files, apostrophes } = inventory.catalogs;
  const { format } = files[0]!;
  const isIcu = takesIcu(format, inventory);

  return (key, uses) => {
    const [first, ...others] = uses.filter(({ defaultText }) => defaultText !== undefined);
    if (!first) return null;
    const source = first.defaultText!;
    const warn = (message: string, { file, line } = first): null => {
      report({ severity: 'warning', code: 'default-text', message, file, line, key });
      return null;
    };
    const rival = others.find(({ defaultText }) => defaultText !== source);
    if (rival)
      warn(
        `The default text differs from that at ${first.file}:${first.line}, which is taken`,
        rival,
      );

    let message: Message;
    try {
      message = parseMessage(source, { apostrophes });
    } catch (error) {
      if (!(error instanceof LoquoError)) throw error;
      return warn(`The default text is left out: ${error.message}`);
    }
    if (isIcu) return source;
    return (
      respell(message, SYNTAXES[format]!) ??
      warn(`The default text is left out: add it to the catalog yourself, in the ${format} syntax`)
    );
  };
}
