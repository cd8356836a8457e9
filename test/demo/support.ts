import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, BrowserContextOptions, Page, Response } from 'playwright-core';
import { watchConsole } from '../support/browser.ts';

export const folder = fileURLToPath(new URL('../../apps/demo/', import.meta.url));
export const VITE = 'node_modules/vite/bin/vite.js';
export const LOCALES = ['en', 'de', 'fr', 'uk', 'ar', 'ja', 'pt-BR'];
export const PAGES = LOCALES.flatMap((locale) => ['/', '/storage'].map((path) => [locale, path]));

export function catalog(kind: 'locales' | 'locales-storage', locale: string) {
  return JSON.parse(readFileSync(`${folder}${kind}/${locale}.json`, 'utf8'));
}

export function headingOf(locale: string, path: string): string {
  return path === '/'
    ? catalog('locales', locale).app.inbox
    : catalog('locales-storage', locale).title;
}

/** Runs Node in the demo's folder, in UTC, until it prints its address. It rejects if Node exits. */
export async function startServer(args: string[], env: Record<string, string>) {
  const child = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, TZ: 'UTC', HOST: '', ...env },
  });
  const closed = once(child, 'close');
  let printed = '';
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (data) => {
      printed += data;
      const address = /(http:\/\/\S+)\/\s/.exec(stripVTControlCharacters(printed));
      if (address) resolve(address[1]!);
    });
    void closed.then(([status]) => reject(new Error(`Exit ${status}: ${errors}`)));
  });
  return { url, errors: () => errors, stop: () => (child.kill(), closed) };
}

export type Server = Awaited<ReturnType<typeof startServer>>;

/** The panel names the browser's time zone only once the page has hydrated. */
export function hydrated(page: Page) {
  return page.getByText('America/Los_Angeles').waitFor();
}

/** Opens a page as a new visitor in Los Angeles, and records its console and its responses. */
export async function visit(browser: Browser, url: string, options: BrowserContextOptions) {
  const context = await browser.newContext({ timezoneId: 'America/Los_Angeles', ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  const output = watchConsole(page);
  const responses: Response[] = [];
  page.on('response', (response) => responses.push(response));
  await page.goto(url);
  if (options.javaScriptEnabled !== false) await hydrated(page);
  return { context, page, output, responses };
}

export function showing(page: Page, locale: string, path = '/') {
  return page.getByRole('heading', { level: 1, name: headingOf(locale, path) }).waitFor();
}

export async function choose(page: Page, locale: string, path = '/') {
  await page.getByRole('combobox').selectOption(locale);
  await showing(page, locale, path);
}

/** Delays a locale's text until the returned function is called. */
export async function holdChunk(page: Page, locale: string) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/text/*${locale}-*/*`, (route) => released.then(() => route.continue()));
  return release;
}
