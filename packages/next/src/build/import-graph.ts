/** Follows a route's imports through the app's own code, as far as the bundler resolves them. */
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { scanModule, type ModuleKeys } from '@loquo/compiler';
import type { Bundler } from './loader-context.ts';
import { readModule, type AppModule } from './read-module.ts';

export interface SourceFile extends AppModule {
  keys: ModuleKeys;
  /** Whether it makes messages as data, which a Client Component may be the one to translate. */
  makesMessages: boolean;
}

const FRAMEWORK = /^((loquo|next|react|react-dom)($|\/)|\w+:)/;
const FOLLOWED = /^(?!.*[\\/]node_modules[\\/]).*\.([cm]?[jt]sx?|json)$/;

const known = new Map<string, { stamp: string; source: SourceFile }>();

export function readSource(file: string): SourceFile {
  const { mtimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${size}`;
  if (known.get(file)?.stamp !== stamp) {
    const text = readFileSync(file, 'utf8');
    const source = {
      ...readModule(file, text),
      keys: scanModule(text, file),
      makesMessages: /\bmsg\b/.test(text),
    };
    known.set(file, { stamp, source });
  }
  return known.get(file)!.source;
}

/** The modules that some files lead to, by where they run. One may run in both places. */
export async function followImports(
  bundler: Bundler,
  files: readonly string[],
): Promise<Record<'server' | 'client', SourceFile[]>> {
  const resolve = bundler.getResolve({});
  const found = { server: new Map<string, SourceFile>(), client: new Map<string, SourceFile>() };

  async function visit(file: string, importerSide: 'server' | 'client'): Promise<void> {
    const source = readSource(file);
    const says = (directive: string): boolean => source.directives.includes(directive);
    const side = says('use client') ? 'client' : says('use server') ? 'server' : importerSide;
    if (found[side].has(file)) return;
    found[side].set(file, source);
    bundler.addDependency(file);
    const visits = source.imports.map(async (specifier) => {
      if (FRAMEWORK.test(specifier)) return;
      // The bundler reports an import that leads nowhere.
      const target = await resolve(dirname(file), specifier).catch(() => false as const);
      if (target && FOLLOWED.test(target)) await visit(target, side);
    });
    await Promise.all(visits);
  }

  await Promise.all(files.map((file) => visit(file, 'server')));
  return { server: [...found.server.values()], client: [...found.client.values()] };
}
