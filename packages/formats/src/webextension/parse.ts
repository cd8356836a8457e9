/** As in a browser, `$NAME$` first gives way to its placeholder's content, and then `$1` to a value. */
import { LoquoError, MAX_MESSAGE_LENGTH, VALUE, type Message } from '@loquo/core';
import type { DataNode } from '../contract/file.ts';
import { fail, quote, type Warn } from '../shared/compiling.ts';
import { memberOf, textOf } from '../shared/data.ts';
import { withTags } from '../shared/markup.ts';
import { joinMessages } from '../shared/nodes.ts';

function fillPlaceholders(text: string, placeholders: [string, DataNode][]): string {
  const contents = new Map(
    placeholders.map(([name, placeholder]) => [
      name.toLowerCase(),
      textOf(memberOf(placeholder, 'content')),
    ]),
  );
  let size = 0;
  return text.replace(/\$([\w@]+)\$/g, (written, name: string) => {
    const content = contents.get(name.toLowerCase());
    // `$1$2` is two values.
    if (content === undefined && /^[1-9]/.test(name)) return written;
    if (content === undefined) fail(`"placeholders" gives no content for ${quote(written)}`);
    if ((size += content.length) > MAX_MESSAGE_LENGTH)
      throw new LoquoError('limit', `The message is over ${MAX_MESSAGE_LENGTH} characters long`);
    return content;
  });
}

export function parseWebExtension(
  text: string,
  placeholders: [string, DataNode][],
  warn: Warn,
): Message {
  const pieces = fillPlaceholders(text, placeholders).split(/(\$[1-9]|\$+)/);
  const messages = pieces.map((piece, index): Message => {
    if (index % 2 === 0) return piece;
    if (piece === '$') warn('Chrome drops a lone "$" and what follows it. Write "$$"');
    return piece.endsWith('$') ? piece.slice(1) || piece : [[VALUE, `${Number(piece[1]) - 1}`]];
  });
  return withTags(joinMessages(messages));
}
