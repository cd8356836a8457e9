export { loquo as default, loquo, type LoquoOptions, type LoquoPlugin } from '@loquo/webpack';
