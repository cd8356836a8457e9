import type { Format } from '../contract/format.ts';
import { addCompiled, addLocaleOf } from '../shared/compiling.ts';
import { someText, textOf } from '../shared/data.ts';
import { forEachLeaf, keyPrefixOf, watchRepeats } from '../shared/tree.ts';
import { parseWebiik } from './parse.ts';

const MARK = /,\s?(Plural|Select),\s?\{|\{Link,\s?\{/;

/** Nested JSON, with `{name}`, Plural, Select, Link and the app's own parsers. */
export const webiik: Format<'webiik'> = {
  name: 'webiik',
  extensions: ['json'],
  recognise(file) {
    const root = file.data();
    if (root.kind !== 'map') return 'no';
    return someText(root, MARK) ? 'marked' : 'possible';
  },
  sharesIcuPlaceholder: true,
  read(files, context) {
    const noteKey = watchRepeats(files, context);
    for (const file of files) {
      const locale = addLocaleOf(file, context);
      const prefix = keyPrefixOf(file);
      forEachLeaf(file, (node, name, path) => {
        const text = textOf(node);
        const place = { locale, key: prefix + name, file: file.path, line: node.line, path };
        const entry = { ...place, source: text ?? '' };
        noteKey(entry);
        addCompiled(context, entry, (warn) => text && parseWebiik(text, warn));
      });
    }
  },
  keys: { prefixOf: keyPrefixOf },
  writing: { spelling: { special: /[{}]/, placeholder: (name) => `{${name}}` } },
};
