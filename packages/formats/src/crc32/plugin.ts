import { CHOICE, findSpecialKey, memoize, type Message, type Plugin } from '@loquo/core';
import { parsePrintf } from '../shared/printf/parse.ts';

const IEEE_POLYNOMIAL = 0xedb88320;

/** zlib's CRC-32 of the text's UTF-8 bytes, in decimal. */
function checksum(text: string): string {
  let crc = -1;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? IEEE_POLYNOMIAL : 0);
  }
  return String(~crc >>> 0);
}

/** Plain text, which is a printf format only for a call with positional values. */
export function parseCrc32(text: string): Message {
  const format = parsePrintf(text, 'go');
  if (format === text) return text;
  return [
    [
      CHOICE,
      '0',
      [
        [null, text],
        [true, format],
      ],
    ],
  ];
}

/** Seeks a key by its checksum, and failing that shows the key. It needs `printfPlugin`. */
export const crc32Plugin: Plugin = {
  alias: /* @__PURE__ */ memoize(checksum),
  template: /* @__PURE__ */ memoize(parseCrc32),
  findCandidates: findSpecialKey,
};
