export type { LoquoOptions } from '@loquo/compiler';
export { loquo, type LoquoPlugin } from './plugin.ts';
