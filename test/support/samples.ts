import { readFileSync } from 'node:fs';

const readPage = (page: string) => readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');

/** The code blocks of a page that follow a `<!-- sample: name -->` comment. */
export function readSamples(page: string) {
  return [...readPage(page).matchAll(/<!-- sample: (\S+) -->\s+```\w+\n([^]*?)```/g)].map(
    ([, name, code]) => ({ name, code }),
  );
}

/** The files of a guide, by their paths. Each is a code block below a line that holds only its path. */
export function readGuideFiles(page: string): Record<string, string> {
  const blocks = readPage(page).matchAll(/^`([^`]+)`:?\n\n```\w+\n([^]*?)^```/gm);
  return Object.fromEntries([...blocks].map(([, path, text]) => [path, text]));
}

/** The lines of a page's shell blocks. */
export function readCommands(page: string) {
  const blocks = readPage(page).matchAll(/^```sh\n([^]*?)\n```/gm);
  return [...blocks].flatMap(([, lines]) => lines.split('\n'));
}

/** The packages that a guide says to install from npm. */
export function readGuidePackages(page: string) {
  return readCommands(page)
    .filter((line) => line.startsWith('npm install '))
    .flatMap((line) => line.split(' ').slice(2))
    .filter((word) => !word.startsWith('--'));
}
