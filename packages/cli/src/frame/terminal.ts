import { styleText } from 'node:util';
import type { Progress } from '@loquo/compiler';

export type Style = 'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim';

/** A command's output. Results go to standard output; remarks and progress to standard error. */
export interface Terminal {
  print: (line?: string) => void;
  warn: (line: string) => void;
  /** Colours text, if the output goes to a terminal. */
  paint: (style: Style, text: string) => string;
  /** Shows how far long work has come, on a terminal only. The next output replaces it. */
  progress: Progress;
  clearProgress: () => void;
}

const PROGRESS_DELAY = 300;
const PROGRESS_INTERVAL = 80;
const CLEAR_LINE = '\r\x1b[K';

export function createTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  const hasColour = env.FORCE_COLOR
    ? !['0', 'false'].includes(env.FORCE_COLOR)
    : stdout.isTTY && stdout.hasColors();
  let nextProgress = performance.now() + PROGRESS_DELAY;
  let showsProgress = false;

  function clearProgress(): void {
    if (showsProgress) stderr.write(CLEAR_LINE);
    showsProgress = false;
  }

  return {
    print(line = '') {
      clearProgress();
      stdout.write(`${line}\n`);
    },
    warn(line) {
      clearProgress();
      stderr.write(`${line}\n`);
    },
    paint: (style, text) => (hasColour ? styleText(style, text, { validateStream: false }) : text),
    progress(label, done, total) {
      if (!stderr.isTTY || env.TERM === 'dumb') return;
      // A step that cannot be counted shows at once, since it will not come by again.
      if (done !== undefined && performance.now() < nextProgress) return;
      nextProgress = Math.max(nextProgress, performance.now() + PROGRESS_INTERVAL);
      stderr.write(`${CLEAR_LINE}${label}…${done === undefined ? '' : ` ${done}/${total}`}`);
      showsProgress = true;
    },
    clearProgress,
  };
}
