/** The part of a loader's context that webpack and Turbopack share. */
export interface Bundler {
  getResolve: (options: object) => (folder: string, specifier: string) => Promise<string | false>;
  addDependency: (file: string) => void;
  addContextDependency: (folder: string) => void;
  emitWarning: (warning: Error) => void;
}

/** The bundlers print a warning's stack, which would show only loquo's own code. */
export function warn(bundler: Bundler, text: string): void {
  bundler.emitWarning(Object.assign(new Error(`[loquo] ${text}`), { name: 'Note', stack: '' }));
}
