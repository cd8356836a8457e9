/** Opens a built app in Chromium. Its files are served from the disk by the driver, so no connection limit blurs the count. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { gzippedSize } from '../production.ts';

const ORIGIN = 'http://127.0.0.1';
export const LATENCY_MS = 100;
/** With no new request for this long, the page is waiting for those that it has made. */
const QUIET_MS = 300;

export interface Site {
  dist: string;
  /** The page's `reply`. */
  reply: object;
}

export interface Step {
  /** Of every response, gzipped. */
  bytes: number;
  requests: number;
  roundTrips: number;
  text: string;
}

async function openPage(
  browser: Browser,
  { dist, reply }: Site,
  wait: (body: Buffer) => Promise<unknown>,
): Promise<Page> {
  const page = await browser.newPage({ locale: 'de', timezoneId: 'UTC' });
  await page.addInitScript(`window.reply = ${JSON.stringify(reply)};
    new MutationObserver(() => { if (document.querySelector('main')) window.shownAt ??= performance.now(); })
      .observe(document, { childList: true, subtree: true });`);
  await page.route('**', async (route) => {
    const { pathname } = new URL(route.request().url());
    const path = join(dist, pathname === '/' ? 'index.html' : pathname);
    await wait(readFileSync(path));
    await route.fulfill({ path });
  });
  return page;
}

/** Shows one route, then another. Responses are held back and given in rounds, which counts the round trips exactly. */
export async function countSteps(browser: Browser, site: Site, routes: number[]): Promise<Step[]> {
  const held: { body: Buffer; release: () => void }[] = [];
  const page = await openPage(
    browser,
    site,
    (body) => new Promise<void>((release) => held.push({ body, release })),
  );
  const steps: Step[] = [];
  for (const route of routes) {
    const step: Step = { bytes: 0, requests: 0, roundTrips: 0, text: '' };
    const main = page.locator(`main[data-route="${route}"]`);
    let isShown = false;
    const shown = page
      .goto(`${ORIGIN}/#/${route}`, { waitUntil: 'commit' })
      .then(() => main.waitFor({ timeout: 120_000 }))
      .finally(() => (isShown = true));
    for (let before = -1; !isShown || held.length; await sleep(QUIET_MS)) {
      if (held.length && held.length === before) {
        step.roundTrips++;
        for (const { body, release } of held.splice(0)) {
          step.requests++;
          step.bytes += gzippedSize(body);
          release();
        }
      }
      before = held.length;
    }
    await shown;
    steps.push({ ...step, text: (await page.textContent('body'))! });
  }
  await page.close();
  return steps;
}

/** Milliseconds until a route shows, when every response takes `LATENCY_MS`. */
export async function timeToText(browser: Browser, site: Site, route: number): Promise<number> {
  const page = await openPage(browser, site, () => sleep(LATENCY_MS));
  await page.goto(`${ORIGIN}/#/${route}`, { waitUntil: 'commit' });
  const time = await (await page.waitForFunction<number>('window.shownAt')).jsonValue();
  await page.close();
  return time;
}
