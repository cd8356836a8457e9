import type { Page } from 'playwright-core';
import { bundle, catalogsOf } from '../bundle.ts';
import { launchChromium } from '../chromium.ts';
import type { Visit } from '../probes/browser.tsx';
import {
  bestPeer,
  budgetsOf,
  figure,
  standInBudgets,
  tableOfSetups,
  type Report,
} from '../report.ts';
import { checkSameText, interleave, median, type Sampler } from '../rounds.ts';
import { nameOf, SETUPS, type Setup } from '../setups.ts';
import { PAGE } from '../workload.ts';

async function addContestant(page: Page, setup: Setup, index: number): Promise<Sampler<Visit>> {
  const globalName = `contestant${index}`;
  const catalogs = catalogsOf(PAGE, 'ru', 'en');
  const entry = 'probes/browser.tsx';
  const { path } = await bundle(setup, { entry, catalogs, format: 'iife', globalName });
  await page.addScriptTag({ path });
  return () => page.evaluate<Visit>(`${globalName}.visit()`);
}

/** Mounting 1,200 messages in Chromium, and switching their locale. */
export async function measureBrowser(): Promise<Report> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const samplers = await Promise.all(
      SETUPS.map((setup, index) => addContestant(page, setup, index)),
    );
    const warmUp = await interleave(samplers, 10);
    checkSameText(
      SETUPS.map(nameOf),
      warmUp.map((visits) => visits[0]!.html),
    );
    const samples = await interleave(samplers, 61);
    const mounts = samples.map((visits) => median(visits.map((visit) => visit.mountMs)));
    const switches = samples.map((visits) => median(visits.map((visit) => visit.switchMs)));
    const show = (time: number): string => `${figure(time)} ms`;

    console.log(`\nChromium ${browser.version()}`);
    return {
      tables: [tableOfSetups({ mount: mounts.map(show), switch: switches.map(show) })],
      budgets: Object.entries({ mount: mounts, switch: switches }).flatMap(([name, times]) =>
        budgetsOf(name, times, (own) => ({
          measured: own / bestPeer(times),
          limit: 1,
          unit: '× the best peer',
        })).concat(standInBudgets(name, times, () => 0.5)),
      ),
    };
  } finally {
    await browser.close();
  }
}
