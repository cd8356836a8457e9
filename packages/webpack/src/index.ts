export type { LoquoOptions } from '@loquo/compiler';
export { loquo } from './plugin.ts';
