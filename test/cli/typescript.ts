import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT, type project } from './support.ts';

/** Editors share what they have parsed, which is mostly TypeScript's and React's declarations. */
const documents = ts.createDocumentRegistry(true);

/** An editor's view of a project's `src` folder. */
export function openInEditor(
  app: ReturnType<typeof project>,
  module: 'preserve' | 'node16' = 'preserve',
  strict = true,
) {
  for (const name of ['react', 'preact', '@types']) {
    symlinkSync(join(ROOT, 'node_modules', name), app.path(`node_modules/${name}`), 'junction');
  }
  const { options } = ts.convertCompilerOptionsFromJson(
    { module, strict, target: 'es2022', jsx: 'react-jsx', declaration: true, types: [] },
    app.path('.'),
  );
  const files = readdirSync(app.path('src')).map((name) => app.path(`src/${name}`));
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getScriptFileNames: () => files,
      getScriptVersion: (file) => (file.startsWith(ROOT) ? '1' : (ts.sys.readFile(file) ?? '')),
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    },
    documents,
  );

  /** The place of `|` in a piece of a file. */
  function locate(name: string, piece: string) {
    const start = app.read(name).indexOf(piece.replace('|', ''));
    if (start < 0) throw new Error(`${name} does not hold ${piece}`);
    return [app.path(name), start + piece.indexOf('|')] as const;
  }

  return {
    /** Each error, as its line of code and its message. */
    errors: () =>
      files
        .flatMap((file) => [
          ...service.getSyntacticDiagnostics(file),
          ...service.getSemanticDiagnostics(file),
        ])
        .map(({ file, start, messageText }) => ({
          code: file!.text.split('\n')[file!.text.slice(0, start).split('\n').length - 1]!.trim(),
          message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        })),
    completions: (name: string, piece: string) =>
      service
        .getCompletionsAtPosition(...locate(name, piece), {})
        ?.entries.map((entry) => entry.name)
        .sort(),
    hover: (name: string, piece: string) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(...locate(name, piece))?.displayParts),
  };
}
