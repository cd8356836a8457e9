/** Edits Factorio's .cfg files. The game shows an empty value as it is, so an untranslated key is a comment: `#key=`. */
import type { Editor } from '../contract/writing.ts';
import { deletion, emptyResult, insertion } from '../shared/edits.ts';

const WRITABLE = /^(?:([^\]\n\r.]+)\.)?([^\s#;[=][^=\n\r]*)$/;

export const editCfg: Editor = ({ file: { text }, additions, unused }) => {
  const result = emptyResult();
  /** Where each section's last entry ends. '' is the part before any section. */
  const ends = new Map([['', 0]]);
  const stubs = new Map<string, [start: number, end: number]>();
  let section = '';
  for (const { 0: line, index: start } of text.matchAll(/[^\n]*\n/g)) {
    const end = start + line.length;
    const header = /^\s*\[([^\]]*)\]\s*$/.exec(line)?.[1];
    const [, stub, entry] = /^\s*(?:#([^\s=][^=]*)=\n|([^\s#;=][^=]*)=)/.exec(line) ?? [];
    const name = stub ?? entry;
    if (header === undefined && name === undefined) continue;
    section = header ?? section;
    ends.set(section, end);
    if (header !== undefined) continue;
    const key = section ? `${section}.${name}` : name!;
    if (stub) stubs.set(key, [start, end]);
    if (!unused.has(key)) continue;
    result.edits.push(deletion(start, end));
    result.removed.push(key);
  }

  const newSections = new Map<string, string>();
  for (const addition of additions) {
    const { key, text: value } = addition;
    const [, home = '', name] = WRITABLE.exec(key) ?? [];
    const [stub, end] = [stubs.get(key), ends.get(home)];
    if (!name) result.refusals.push({ key, reason: 'a .cfg file cannot hold that key', addition });
    if (!name || (stub && value === null)) continue;
    const line = value === null ? `#${name}=\n` : `${name}=${value}\n`;
    if (stub) result.edits.push({ start: stub[0], end: stub[1], text: line });
    else if (end !== undefined) result.edits.push(insertion(end, line));
    else newSections.set(home, (newSections.get(home) ?? `[${home}]\n`) + line);
    result.added.push(addition);
  }
  if (newSections.size)
    result.edits.push(
      insertion(text.length, (text && '\n') + [...newSections.values()].join('\n')),
    );
  return result;
};
