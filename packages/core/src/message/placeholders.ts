import { VALUE, type Message } from './model.ts';
import { LoquoError } from '../shared/errors.ts';

/** Enough for default texts and messages added at run time: text and `{name}`. */
export function parsePlaceholders(source: string): Message {
  return source.split(/\{(\w+)\}/).map((piece, index) => {
    if (index % 2) return [VALUE, piece];
    if (/\{|<\/|\/>/.test(piece))
      throw new LoquoError('syntax', 'ICU text needs "loquo", not "loquo/lite"');
    return piece;
  });
}
