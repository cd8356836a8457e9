/** `String`, for where nothing may throw: an object without a prototype has no text. */
export function valueToText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '';
  }
}
