import type { DefaultText } from './default-texts.ts';
import type { Call, Evaluator, KeyScope, Library, Pattern, Place, Term } from './terms.ts';

/** A key or template that the code asks for. */
export interface KeyUse extends Place, DefaultText {
  /** With its prefix. */
  key: Pattern;
  pack: string | undefined;
  /** False where the translator may have any prefix or pack. */
  isSure: boolean;
  /** The key need not exist: `t.has` asks for it, or a comment lists it. */
  isOptional: boolean;
  /** The code is not known to ask for the key, which is only kept from being removed. */
  isSpared?: boolean;
  /** Set where nothing is known of the key, or of its prefix or pack. */
  isOpen: boolean;
  /** Set for a call of another library, in whose syntax the default text is. */
  library?: Exclude<Library, 'loquo'>;
  /** Other keys, any of which serves the call in the place of `key`. */
  alternatives?: string[];
  /** Set where i18next's call passes a count: the default texts that it gives for single forms. */
  forms?: Record<string, string | undefined>;
  /** What the call may pass as a value, for a message that looks that value up as a key. */
  keysIn?: (valueName: string) => Pattern[];
}

export type Extras = Partial<Omit<KeyUse, 'key' | 'pack' | 'isSure' | keyof Place>>;

/** What the readers of each library's calls work with. */
export interface UseRecorder {
  evaluate: Evaluator;
  /** Notes a use for each scope and each value of `key`. `values` are what the call passes to the message. */
  addKeys: (scopes: KeyScope[], key: Term, call: Call, values?: Term, extras?: Extras) => void;
}
