/** What one module says about keys, with no other module in sight: all that a bundler's transform can know. */
import { dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { copyMentions } from './mentions.ts';
import { isGenerated, parseFile, usesInUnreadable, type ParsedFile } from './read-file.ts';
import { FOREIGN, SCRIPT } from './source-files.ts';
import type { Pattern } from './terms.ts';
import type { KeyUse } from './key-use.ts';
import { findUses } from './uses.ts';

/** Plain data that depends on the module's text alone, so it can be cached. */
export interface ModuleKeys {
  file: string;
  /** The keys and templates of its calls. Where `isSure` is false, the translator may have any prefix. */
  calls: { key: Pattern; isSure: boolean; alternatives?: string[] }[];
  /** The calls of whose key no more than the prefix is known. */
  unknowable: { prefix: string; line: number }[];
  /** Its other strings and templates, any of which may spell a key. */
  strings: Pattern[];
  /** The prefixes that it makes translators for. */
  prefixes: string[];
  /** Its default texts, by key. */
  defaults: [key: string, text: string][];
}

/** A library's own calls pass on the keys of its callers. */
const OWN_FOLDER = dirname(fileURLToPath(import.meta.url)) + sep;
const I18N_PACKAGE =
  /\/node_modules\/(loquo|i18next[^/]*|react-i18next|react-intl|@formatjs)\/(?!.*node_modules\/)/;
const IMPORTS_I18N =
  /(from|import|require)\s*\(?\s*['"](loquo(\/[\w/-]+)?|i18next|react-i18next|react-intl)['"]/;
/** A string of names joined by dots or colons. The closing quote may open the next one. */
const QUOTED_KEY = /['"`]([\w$/-]{1,100}(?:[.:][\w$/-]{1,100}){1,20})(?=['"`])/g;

function quotedKeys(text: string): Pattern[] {
  return [...new Set(Array.from(text.matchAll(QUOTED_KEY), ([, key]) => key!))].map((key) => [key]);
}

/** Whether nothing is known of a key past its prefix. `${section}.title` is a template. */
function isUnknowable({ isOpen, key }: KeyUse): boolean {
  return isOpen && !key.slice(1).some((piece) => /[\p{L}\p{N}]/u.test(piece));
}

function addUses(keys: ModuleKeys, uses: KeyUse[]): void {
  const seen = new Set<string>();
  for (const use of uses) {
    const { key, isSure, line, defaultText, alternatives } = use;
    if (defaultText !== undefined && !use.library) keys.defaults.push([key.join('*'), defaultText]);
    // A pack loads its own text.
    if (use.pack !== undefined) continue;
    const identity = `${key.join('\0')} ${isSure} ${alternatives?.join('\0')} ${isUnknowable(use) && line}`;
    if (seen.has(identity)) continue;
    seen.add(identity);
    if (isUnknowable(use)) keys.unknowable.push({ prefix: key[0]!, line });
    else keys.calls.push(alternatives?.length ? { key, isSure, alternatives } : { key, isSure });
  }
}

/** Never throws: of a file that does not parse, it gives the strings that look like keys. `known` spares it the parsing. */
export function scanModule(text: string, id: string, known?: ParsedFile): ModuleKeys {
  const file = id.replace(/\?.*/, '');
  const keys: ModuleKeys = {
    file,
    calls: [],
    unknowable: [],
    strings: [],
    prefixes: [],
    defaults: [],
  };
  const path = `/${file.replaceAll('\\', '/')}`;
  const isOwn = path.startsWith(`/${OWN_FOLDER.replaceAll('\\', '/')}`);
  if (isOwn || I18N_PACKAGE.test(path) || isGenerated(text)) return keys;

  // Minified code calls anything `t`, and most packages do not translate, so they are not parsed.
  const isPackage = path.includes('/node_modules/');
  // A script that was cut out of a page has its ending in the query: `index.html?html-proxy&index=0.js`.
  const script = [file, id].find((name) => SCRIPT.test(name));
  const mayTranslate = isPackage ? IMPORTS_I18N.test(text) : !!script || FOREIGN.test(file);
  const parsed = mayTranslate && script && (known ?? parseFile(script, text));
  if (!parsed) {
    if (mayTranslate) addUses(keys, usesInUnreadable(file, text));
    return { ...keys, strings: quotedKeys(text) };
  }

  const mentions = copyMentions(parsed.mentions);
  const { uses, prefixes } = findUses(new Map([[parsed.file, parsed.module]]), mentions);
  addUses(keys, isPackage ? uses.filter((use) => use.isSure || !isUnknowable(use)) : uses);
  const strings = [...mentions.texts.keys()].map((string): Pattern => [string]);
  return {
    ...keys,
    strings: [...strings, ...mentions.templates.values()],
    prefixes: [...prefixes],
  };
}
