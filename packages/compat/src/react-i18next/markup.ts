/** Finds the tags in a translated text. A value's own characters are hidden meanwhile, so that it stays text. */

export interface Tag {
  name: string;
  attributes: string;
  children: Markup[];
  /** Whether it is written `<name/>`, or is one that HTML never closes. */
  isVoid: boolean;
}

export type Markup = string | Tag;

const TAG = /<(\/?)([\w.:-]+)((?:\s(?:"[^"]*"|'[^']*'|[^'"<>])*?)?)(\/?)>/g;
const SPECIAL = '<>&"\'';
/** Unicode sets these aside for a program's own use. */
const FIRST_HIDDEN = 0xfdd0;

export const isVoidName = (name: unknown): boolean =>
  typeof name === 'string' &&
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/.test(name);

export const hide = (value: string): string =>
  `${value}`.replace(/[<>&"']/g, (mark) =>
    String.fromCharCode(FIRST_HIDDEN + SPECIAL.indexOf(mark)),
  );

export const reveal = (text: string): string =>
  text.replace(/[\ufdd0-\ufdd4]/g, (mark) => SPECIAL[mark.charCodeAt(0) - FIRST_HIDDEN]!);

/** A tag that `isKnown` rejects stays text. One that is left open ends with the text. */
export function parseMarkup(text: string, isKnown: (name: string) => boolean): Markup[] {
  const root: Markup[] = [];
  const open = [root];
  let end = 0;
  function addText(upTo?: number): void {
    const piece = text.slice(end, upTo);
    const siblings = open.at(-1)!;
    // Space after an element counts as one.
    if (piece) siblings.push(piece.trim() || !siblings[0] ? piece : ' ');
  }
  for (const {
    0: written,
    1: closes,
    2: name,
    3: attributes,
    4: selfCloses,
    index,
  } of text.matchAll(TAG)) {
    if (!isKnown(name!)) continue;
    addText(index);
    end = index + written.length;
    const isVoid = !!selfCloses || isVoidName(name);
    if (!closes) {
      const tag: Tag = { name: name!, attributes: attributes!, children: [], isVoid };
      open.at(-1)!.push(tag);
      if (!isVoid) open.push(tag.children);
    } else if (!isVoid && open[1]) open.pop();
  }
  addText();
  return root;
}

/** A translation sets only plain attributes: the rest would throw, or belong to React. */
export function attributesOf(
  { attributes }: Tag,
  show: (text: string) => string,
): Record<string, string> {
  const props: Record<string, string> = {};
  for (const [, name, , quoted, bare] of attributes.matchAll(
    /([\w:-]+)=(?:(["'])(.*?)\2|(\S+))/g,
  )) {
    if (!/^(style|children|key|ref|dangerouslySetInnerHTML|on[A-Z].*)$/.test(name!))
      props[name!] = show(quoted ?? bare!);
  }
  return props;
}
