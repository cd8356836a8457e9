// Apps with the shape and the catalogs of real ones, built with and without `split`.
import { build } from 'vite';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { generateApp } from '../../apps/bench/src/first-page/generate.ts';
import { loquoLibrary } from '../../apps/bench/src/first-page/loquo.ts';
import { readApp, realOutlines, seededOutline } from '../../apps/bench/src/first-page/outline.ts';
import { testData } from '../support/availability.ts';
import { chromiumPath } from '../support/browser.ts';
import { serve, visitor } from '../vite/site.ts';
import { viteProject } from '../vite/support.ts';

const apps = testData('apps');
const NAMES = apps ? ['overseerr', 'frigate'] : ['seeded'];

async function sitesOf(name: string) {
  const project = viteProject({});
  const outline = apps
    ? realOutlines(apps).find((app) => app.name === name)!
    : seededOutline(project.path('locales'));
  const app = await readApp(outline);
  const urls = [];
  for (const split of [false, true]) {
    const root = project.path(split ? 'split' : 'whole');
    await build(await generateApp(app, loquoLibrary(split, true), root));
    urls.push(await serve(`${root}/dist`));
  }
  return { app, urls };
}

/** Notes each paragraph that the page ever holds. */
async function open(url: string, route: number, code: string | undefined) {
  const { page } = await visitor({ timezoneId: 'UTC' }, { watchesText: false });
  await page.addInitScript(`window.reply = ${JSON.stringify({ code })};
    window.late = []; window.onError = (error) => error.code === 'late-message' && late.push(error.key);
    window.paragraphs = new Set();
    new MutationObserver(() => document.querySelectorAll('p').forEach((p) => paragraphs.add(p.textContent)))
      .observe(document, { subtree: true, childList: true, characterData: true });`);
  await page.goto(`${url}#/${route}`);
  await page.locator('main').waitFor({ state: 'attached' });
  return page;
}

async function textAt(page: Page, route: number) {
  await page.evaluate(`location.hash = '/${route}'`);
  await page.locator(`main[data-route="${route}"]`).waitFor({ state: 'attached' });
  return page.textContent('body');
}

const paragraphsOf = (page: Page) => page.evaluate<string[]>('[...paragraphs]');

describe.skipIf(!chromiumPath)('a split app shows the text of the whole one', () => {
  test.each(NAMES)('%s', { timeout: 400_000 }, async (name) => {
    const { app, urls } = await sitesOf(name);
    const { routes, replyKey } = app;
    const [whole, split] = [
      await open(urls[0]!, routes[0]!, replyKey),
      await open(urls[1]!, routes[0]!, replyKey),
    ];
    const expected: Record<string, (string | null)[]> = { de: [], en: [] };
    for (const locale of ['de', 'en']) {
      await whole.evaluate(`setLocale('${locale}')`);
      await expect.poll(() => whole.getAttribute('html', 'lang')).toBe(locale);
      for (const route of routes) expected[locale]!.push(await textAt(whole, route));
    }

    for (const [at, route] of routes.entries())
      expect(await textAt(split, route)).toBe(expected.de![at]);
    // No key, no blank and no other language came and went.
    const german = new Set(Object.values(app.texts.de!));
    expect((await paragraphsOf(split)).filter((text) => !german.has(text))).toEqual([]);
    expect(await split.evaluate('late')).toEqual([]);

    // Now in English, from a switch that a navigation overtakes, with slow and failing requests.
    const shaky = await open(urls[1]!, routes[0]!, replyKey);
    let count = 0;
    await shaky.route('**/text/**', async (route) => {
      const turn = ++count;
      await new Promise((resolve) => setTimeout(resolve, (turn * 37) % 120));
      await (turn % 7 ? route.continue() : route.abort());
    });
    await shaky.evaluate(`void setLocale('en')`);
    for (const [at, route] of routes.entries()) {
      await textAt(shaky, route);
      const retried = async () => (
        await shaky.evaluate(`setLocale('en')`),
        shaky.textContent('body')
      );
      await expect.poll(retried, { timeout: 20_000 }).toBe(expected.en![at]);
    }
    const known = new Set(['', ...german, ...Object.values(app.texts.en!)]);
    expect((await paragraphsOf(shaky)).filter((text) => !known.has(text))).toEqual([]);
    expect(count).toBeGreaterThan(7);
  });
});
