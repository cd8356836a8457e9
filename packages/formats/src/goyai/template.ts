/** The part of Go's `text/template` that only fills in text: fields, literals and comments. */
import { VALUE, type FunctionCall, type Message } from '@loquo/core';
import { fail, quote } from '../shared/compiling.ts';
import { joinMessages } from '../shared/nodes.ts';

const ACTION =
  /\{\{(?<trimsBefore>-\s)?\s*(?:\$?(?<path>(?:\.[\p{L}_][\p{L}\p{N}_]*)+)|"(?<quoted>[^"\\\n]*)"|`(?<raw>[^`]*)`|\/\*[^]*?\*\/)\s*?(?<trimsAfter>\s-)?\}\}/uy;

/** `nameOf` gives the name of the value that a field is read from. It sees the fields in order. */
export function parseTemplate(source: string, nameOf: (field: string) => string): Message {
  const pieces: Message[] = [];
  let end = 0;
  let trimsStart = false;
  const textUpTo = (index: number): string =>
    trimsStart ? source.slice(end, index).trimStart() : source.slice(end, index);

  for (let start; (start = source.indexOf('{{', end)) >= 0;) {
    ACTION.lastIndex = start;
    const { trimsBefore, path, quoted, raw, trimsAfter } =
      ACTION.exec(source)?.groups ?? refuse(source, start);
    pieces.push(trimsBefore ? textUpTo(start).trimEnd() : textUpTo(start));
    if (path) {
      const [field, ...steps] = path.slice(1).split('.');
      const calls = steps.map((step): FunctionCall => ['goyai-field', step]);
      pieces.push([[VALUE, nameOf(field!), ...calls]]);
    } else {
      pieces.push(quoted ?? raw ?? '');
    }
    end = ACTION.lastIndex;
    trimsStart = Boolean(trimsAfter);
  }
  return joinMessages([...pieces, textUpTo(source.length)]);
}

function refuse(source: string, start: number): never {
  const close = source.indexOf('}}', start);
  if (close < 0) fail(`${quote(source.slice(start))} lacks its "}}"`);
  fail(
    `The Go template action ${quote(source.slice(start, close + 2))} is not run; only fields such as {{.name}} are`,
  );
}
