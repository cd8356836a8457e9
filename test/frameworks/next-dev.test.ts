/** The guide's own files, in `next dev`. */
import { beforeAll, describe, expect, it } from 'vitest';
import { readGuideFiles } from '../support/samples.ts';
import { canRun, hydrated, nextSite } from './next-site.ts';

const files = readGuideFiles('docs/next.md');
// Next would otherwise ask the network for news, and write notes for agents.
files['next.config.ts'] = files['next.config.ts'].replace(
  '{}',
  '{ agentRules: false, experimental: { agentUpgrade: false } }',
);

describe.skipIf(!canRun).each(['turbopack', 'webpack'])(
  'the guide, in next dev --%s',
  (bundler) => {
    const site = nextSite(`guide-${bundler}`, files, { isEmpty: true });
    const edit = (path, from, to) => site.write({ [path]: site.read(path).replace(from, to) });

    beforeAll(async () => {
      await site.serve('dev', `--${bundler}`);
      await site.get('/de');
    }, 600_000);

    it('shows edits without a command, keeps a draft and the types, and switches', async () => {
      const { page } = await site.visit('/', 'de', { timeout: 60_000 });
      await page.getByRole('button', { name: 'Dose hinzufügen' }).click();
      await page.getByText('1 Dose').waitFor();

      edit('locales/de.json', /Teeladen([^]*)hinzufügen/, 'Teegarten$1dazu');
      await page.getByRole('heading', { name: 'Der Teegarten' }).waitFor();
      await page.getByText('Dose dazu 1 Dose').waitFor();

      edit('locales/en.json', '"add"', '"fresh": "Fresh today", "add"');
      edit('locales/de.json', '"add"', '"fresh": "Heute frisch", "add"');
      await expect
        .poll(() => site.read('loquo-env.d.ts'), { timeout: 60_000 })
        .toContain('"fresh"');
      edit('locales/de.json', 'Teegarten', 'Teeladen');
      await page.getByRole('heading', { name: 'Der Teeladen' }).waitFor();
      edit('app/[locale]/basket.tsx', "t('add')", "t('fresh')");
      await page.getByText('Heute frisch 1 Dose').waitFor();

      await page.getByLabel('Sprache').selectOption('en');
      await page.getByText('Fresh today 0 tins').waitFor();
      await hydrated(page);
      expect([page.url(), await page.getAttribute('html', 'lang')]).toEqual([
        `${site.origin}/en`,
        'en',
      ]);
    }, 300_000);

    it('names the file and line of a broken message', async () => {
      edit('locales/de.json', 'Der Teeladen', 'Der {Teeladen');
      const errors = async () => (await (await site.get('/de')).text(), site.errors);
      await expect
        .poll(errors, { timeout: 60_000, interval: 500 })
        .toMatch(/\[loquo\].*de\.json:2/);
    }, 120_000);
  },
);
