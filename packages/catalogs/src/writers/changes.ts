/**
 * The ways in which a converted message can differ from its original. Each is told once, with the
 * keys that it concerns.
 */
export const CHANGES = {
  'value-required': 'A value that was optional is now required. For no context, pass an empty one',
  'value-none': 'A call that left this value out now passes "none" for it',
  'value-renamed': 'ICU cannot spell the name of a value, so pass it under the new one',
  'word-renamed': 'ICU cannot spell the word that selects a case, so pass the new one',
  'values-by-name': 'Values are now passed by name, and no longer by position',
  'function-required': "An unknown format was ignored; now it has to be among the app's functions",
  'other-added':
    'A value that no case fitted showed the next language or the key; now it takes one of the cases',
  'only-case': 'Its only case, or only translated context, now serves every call',
  'whole-numbers': 'The text is the same for whole numbers from 0, but not for all others',
  'intl-number':
    'Intl now writes a number that was written plainly: it follows formatLocale, and may round a final 5 the other way',
  'plain-value': 'printf localised or escaped a value; now it shows as it is passed',
  'markup-as-text':
    "Markup that is not ICU's <name>…</name> or <name/> stays in the text, but is no tag to <Trans> and toHtml",
  'markup-shown':
    'Markup that a plain string left out is now a tag, which t() shows as <name>…</name>; use <Trans>',
  'tag-options': "ICU's tags have no options, so give these to the tag's component",
  'space-kept': 'The spaces at its ends, which a call with smart_count dropped, now always show',
  'name-fixed': 'A key binding, or the name of something from another mod, is now fixed text',
  isolated: 'A value inside markup or a key now gets bidi isolation marks',
  'fallback-copied': "Its untranslated cases now hold a copy of the next language's text",
  'reference-copied': 'A message that it referred to is now copied into it',
  'case-dropped': 'A case that no value, or no whole number, could reach is left out',
  'form-merged': 'A plural form is no longer a key of its own; call the plural with a count',
  'key-implied':
    'This key only led to other messages; call those by their own keys (key_context, or a gotext id)',
  'key-checksum':
    'No catalog has the source text of this checksum, so the number is the key; rename it to that text',
  'key-template': 'A key that no catalog has is no longer filled in as its own text',
  'key-alias':
    'A key is now found only as it is written: without "translation:", ".message" or printf indexes',
  'display-name': "A locale's display name is left out; localeInfo gives one",
} as const;

export type ChangeKind = keyof typeof CHANGES;
