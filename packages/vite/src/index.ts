export type { LoquoOptions } from './options.ts';
export { loquo } from './plugin.ts';
