import type { FunctionPlugin } from '../context.ts';
import { datePlugin } from './date.ts';
import { fileSizePlugin } from './file-size.ts';
import { listPlugin } from './list.ts';
import { numberPlugin } from './number.ts';
import { relativePlugin } from './relative.ts';
import { textPlugin } from './text.ts';

export const standardPlugins: FunctionPlugin[] = [
  numberPlugin,
  datePlugin,
  relativePlugin,
  fileSizePlugin,
  listPlugin,
  textPlugin,
];
