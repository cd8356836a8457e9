/** From the ICU text that the code gives a key to the text that its catalog gets. */
import type { Diagnostic } from '@loquo/catalogs';
import { LoquoError, parseMessage, VALUE, type Message } from '@loquo/core';
import { formatOf, type Spelling } from '@loquo/formats';
import type { KeyUse } from '../scan/key-use.ts';
import type { Inventory } from '../usage/inventory.ts';

/** Only text and plain placeholders mean the same in every format. */
function respell(message: Message, { special, placeholder }: Spelling): string | undefined {
  const pieces = (typeof message === 'string' ? [message] : message).map((node, index) => {
    if (typeof node === 'string') return special.test(index ? node : ` ${node}`) ? undefined : node;
    return node[0] === VALUE && node.length === 2 && typeof node[1] === 'string'
      ? placeholder?.(node[1])
      : undefined;
  });
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

export function createTextChooser(
  inventory: Inventory,
  report: (finding: Diagnostic) => void,
): (key: string, uses: KeyUse[]) => string | null {
  const { files, apostrophes } = inventory.catalogs;
  const { name, writing } = formatOf(files[0]!);
  const isIcu = writing.takesIcu?.(inventory.catalogs);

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

    if (first.library === 'i18next') {
      if (formatOf(files[0]!).keys?.hasNamespaces) return source;
      if (/[{}<]|\$t\(/.test(source))
        return warn(
          "The default text is left out: it is in i18next's syntax, and the catalog is not",
        );
    }

    let message: Message;
    try {
      message = parseMessage(source, { apostrophes });
    } catch (error) {
      if (!(error instanceof LoquoError)) throw error;
      return warn(`The default text is left out: ${error.message}`);
    }
    if (isIcu) return source;
    return (
      (writing.spelling && respell(message, writing.spelling)) ??
      warn(`The default text is left out: add it to the catalog yourself, in the ${name} syntax`)
    );
  };
}
