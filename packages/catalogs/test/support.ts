import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseCatalogs } from 'loquo/catalogs';
import { createErrorCollector, createI18n } from 'loquo/lite';
import { onTestFinished } from 'vitest';

/** Writes files to a folder that lasts for one test. An object is written as JSON. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'loquo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(asContents(files))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function asContents(files): Record<string, string | Uint8Array> {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      typeof content === 'string' || content instanceof Uint8Array
        ? content
        : JSON.stringify(content, null, 2),
    ]),
  );
}

/** Runs loaded catalogs as a browser would: through JSON, on the runtime without a parser. */
export function run(catalogs, options = {}) {
  const collector = createErrorCollector();
  const messages = JSON.parse(JSON.stringify(catalogs.messages));
  const i18n = createI18n({
    ...catalogs,
    messages,
    isolate: false,
    onError: collector.onError,
    ...options,
  });
  return {
    i18n,
    t: i18n.translator(catalogs.defaultLocale),
    faults: () => collector.errors.map(({ code }) => code),
  };
}

export async function load(files, options = {}) {
  const catalogs = await parseCatalogs(asContents(files), options);
  return { catalogs, ...run(catalogs) };
}

/** Each locale's compiled messages, as plain objects. */
export function textsOf({ messages }) {
  return Object.fromEntries(
    Object.keys(messages).map((locale) => [locale, { ...messages[locale].messages }]),
  );
}

export const brief = (diagnostics) =>
  diagnostics.map(({ file, line, code }) => `${line ? `${file}:${line}` : file} ${code}`);
