export { loquo as default, loquo, type LoquoOptions } from '@loquo/webpack';
