/** One key of a file that is being written. */
export interface Row {
  key: string;
  /** ICU source; `undefined` if it is untranslated. */
  text: string | undefined;
  /** The same in the default locale. */
  sourceText: string | undefined;
  description: string | undefined;
}
