import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { openProject, scanModule } from '@loquo/compiler';
import { createI18n } from 'loquo/lite';
import { onTestFinished } from 'vitest';

/** A project in a folder that goes when the test ends, already read. An object is written as JSON. */
export async function projectOf(files: Record<string, string | object>, options = {}) {
  const root = mkdtempSync(join(tmpdir(), 'loquo-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  function write(name: string, content: string | object) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
    return path;
  }
  for (const [name, content] of Object.entries({ 'package.json': {}, ...files }))
    write(name, content);
  const project = await openProject(options, root, 'test');
  await project.read();
  return { root, write, project, app: project.configured[0] };
}

export const IMPORTS =
  "import { msg, Plural, Trans, useT } from 'loquo/react'; const t = useT();\n";

export const moduleOf = (code: string, file = '/app/src/a.tsx') => scanModule(IMPORTS + code, file);

/** A translator with no parser, on the whole catalog or on these parts of it. */
export function translatorOf(source, locale: string, parts?: object[]) {
  const { settings, plugins, catalogs } = source.get().compiled;
  const empty = [...catalogs.keys()].map((tag) => [tag, { $loquo: 1, messages: {} }]);
  const i18n = createI18n({
    ...settings,
    plugins,
    onError() {},
    messages: { ...Object.fromEntries(empty), [locale]: merge(parts ?? [catalogs.get(locale)]) },
  });
  return i18n.translator(locale);
}

function merge(parts) {
  const merged = { $loquo: 1, messages: {}, fallbacks: {} };
  for (const { messages, fallbacks = {} } of parts) {
    Object.assign(merged.messages, messages);
    for (const locale in fallbacks)
      Object.assign((merged.fallbacks[locale] ??= {}), fallbacks[locale]);
  }
  return merged;
}
