// Built Vite apps in Chromium.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { launchBrowser, watchConsole } from '../support/browser.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** Serves a folder under `base`, on loopback. */
export async function serve(folder: string, { base = '/', headers = {} } = {}) {
  const server = createServer((request, response) => {
    const path = new URL(request.url!, 'http://host').pathname.replace(/\/$/, '/index.html');
    const file = join(folder, path.slice(base.length));
    if (path === '/favicon.ico') return void response.writeHead(204).end();
    if (!path.startsWith(base) || !existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'text/plain', ...headers });
    response.end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** A German visitor's page, with its requests for text and every text that its body ever held. */
export async function visitor(options?: BrowserContextOptions, { watchesText = true } = {}) {
  const context = await (
    await (browser ??= launchBrowser())
  ).newContext({ locale: 'de', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  const textRequests: string[] = [];
  page.on('request', (request) => {
    const [, locale, part] = /\/text\/(.+)-\w+\/(\w+)\.json/.exec(request.url()) ?? [];
    if (locale) textRequests.push(`${locale}/${part}`);
  });
  if (watchesText)
    await page.addInitScript(() => {
      const seen = ((window as { seen?: Set<string> }).seen = new Set());
      new MutationObserver(() => seen.add(document.body?.innerText ?? '')).observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    });
  return {
    page,
    textRequests,
    output: watchConsole(page),
    everShown: () => page.evaluate<string[]>('[...seen]'),
    shows: (text: string) => page.getByText(text, { exact: true }).waitFor(),
  };
}

/** Each file's text, by its path in the folder. */
export function filesIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]),
  );
}
