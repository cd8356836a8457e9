// What generated modules import. Users keep those modules, so no name here may go.
export {
  datePlugin,
  fileSizePlugin,
  listPlugin,
  numberPlugin,
  relativePlugin,
  textPlugin,
} from '@loquo/core';
export {
  crc32Plugin,
  factorioPlugin,
  gotextPlugin,
  goyaiPlugin,
  i18n4vPlugin,
  printfPlugin,
} from '@loquo/formats';
export { i18nextPlugin, poPlugin } from '@loquo/formats';
