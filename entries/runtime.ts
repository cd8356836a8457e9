// What generated modules import. Users keep those modules, so no name here may go.
export {
  datePlugin,
  fileSizePlugin,
  listPlugin,
  numberPlugin,
  relativePlugin,
  textPlugin,
} from '@loquo/core';
export * from '@loquo/formats/runtime';
