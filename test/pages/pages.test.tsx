// What only a real browser shows: its own Intl data, and text nodes that are replaced under React.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import { build } from 'esbuild';
import { createHandover } from 'loquo/server';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { chromiumPath, launchBrowser, watchConsole } from '../support/browser.ts';
import { Bills, i18n } from './app.tsx';

describe.skipIf(!chromiumPath)('in Chromium', () => {
  let browser, server, script, onStarted;

  async function stream(handover, response) {
    let started = new Promise((resolve) => (onStarted = resolve)).then(() => (started = undefined));
    const wait = () => {
      if (started) throw started;
    };
    const html = await renderToReadableStream(<Bills handover={handover} wait={wait} />, {
      bootstrapModules: ['/client.js'],
    });
    await handover.inject(html).pipeTo(Writable.toWeb(response));
  }

  async function respond({ url }, response) {
    const [, kind, detail] = url.split('/');
    const type = kind === 'client.js' ? 'text/javascript' : 'text/html';
    response.setHeader('Content-Type', `${type}; charset=utf-8`);
    const client = '<script type="module" src="/client.js"></script>';
    if (kind === 'client.js') return response.end(script);
    if (kind === 'started') return response.end(void onStarted?.());
    if (kind === 'feed')
      return response.end(
        `<link rel="icon" href="data:,"><div id="feed" data-wrap="${detail}"></div>${client}`,
      );
    const handover = await createHandover(i18n, detail);
    if (kind === 'stream') return stream(handover, response);
    const html = renderToString(<Bills handover={handover} />);
    response.end(
      `<!doctype html>${html.replace('</body>', () => `${handover.script()}${client}</body>`)}`,
    );
  }

  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: [`${import.meta.dirname}/client.tsx`],
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      write: false,
      // Only the development build says when an attribute differs.
      define: {
        'process.env.NODE_ENV': '"development"',
        __REACT_DEVTOOLS_GLOBAL_HOOK__: 'devTools',
      },
      banner: { js: 'const devTools = { isDisabled: true };' },
    });
    script = outputFiles[0].text;
    server = createServer(respond).listen(0, '127.0.0.1');
    await once(server, 'listening');
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function open(path) {
    const page = await browser.newPage();
    const output = watchConsole(page);
    // Notes each bill as the parser makes it, before React can replace it.
    await page.addInitScript(() => {
      window.parsed = new Set();
      new MutationObserver(() => {
        for (const bill of document.querySelectorAll('.bill')) window.parsed.add(bill);
      }).observe(document, { childList: true, subtree: true });
    });
    const response = await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    return { page, output, html: await response.text() };
  }

  describe.each(['string', 'stream'])('a page rendered to a %s', (kind) => {
    it.each(['ko', 'uk', 'cy'])(
      "hydrates silently in %s, and keeps the server's elements",
      async (locale) => {
        const { page, output, html } = await open(`/${kind}/${locale}`);
        await page.waitForFunction(() => {
          const bills = [...document.querySelectorAll('.bill')];
          return (
            bills.filter((bill) => Object.keys(bill).some((key) => key.startsWith('__reactProps')))
              .length === 2
          );
        });
        const sent = [...html.matchAll(/class="bill"[^>]*>(.*?)</g)].map(([, text]) => text);
        expect(await page.locator('.bill').allTextContents()).toEqual(sent);
        expect(
          await page.evaluate(() => [...window.parsed].map((bill) => bill.isConnected)),
        ).toEqual([true, true]);
        expect(output).toEqual([]);
        await page.close();
      },
    );
  });

  /** Does to the page what Chrome's translation does: each text node gives way to two <font>s. */
  const translate = (page) =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(
        document.querySelector('main'),
        NodeFilter.SHOW_TEXT,
      );
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes) {
        const font = document.createElement('font');
        font.appendChild(document.createElement('font')).textContent = node.data;
        node.replaceWith(font);
      }
    });

  it("survives a browser's translation with textComponent, through a plural's change and a switch", async () => {
    const { page, output } = await open('/feed/span');
    const text = () => page.locator('p').allTextContents();
    await expect.poll(text).toEqual(['One post by Ida', '1 file left']);
    for (const [button, expected] of [
      ['#more', ['2 posts by Ida, all new', '2 files']],
      ['#more', ['3 posts by Ida, all new', '3 files']],
      ['#german', ['Von Ida: alle 3 Beiträge', '3 files']],
    ]) {
      await translate(page);
      await page.click(button);
      await expect.poll(text).toEqual(expected);
    }
    expect(output).toEqual([]);
  });

  it('does not survive it without', async () => {
    const { page, output } = await open('/feed/');
    await page.waitForSelector('p');
    await translate(page);
    await page.click('#more');
    await expect.poll(() => output.join()).toContain('removeChild');
  });
});
