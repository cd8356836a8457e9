import { setTimeout as pause } from 'node:timers/promises';
import { JSDOM } from 'jsdom';
import { createI18n, definePack } from 'loquo';
import { I18nProvider, PackBoundary, useT } from 'loquo/react';
import { createHandover } from 'loquo/server';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';

const SCRIPT = /<script type="application\/json" data-loquo>.*?<\/script>/g;
const encode = (text) => new TextEncoder().encode(text);
const setUp = (de = { hi: 'Hallo' }) =>
  createI18n({ defaultLocale: 'en', messages: { en: { hi: 'Hello' }, de: async () => de } });

/** A stream that pauses after each chunk. A function among the chunks is called in its turn. */
function paused(chunks) {
  return new ReadableStream({
    async start(output) {
      for (const chunk of chunks) {
        if (typeof chunk === 'function') await chunk(output);
        else output.enqueue(typeof chunk === 'string' ? encode(chunk) : chunk);
        await pause(3);
      }
      output.close();
    },
  });
}

async function textOf(stream) {
  return Buffer.from(await new Response(stream).arrayBuffer()).toString();
}

it('keeps any text as data', async () => {
  const catalog = JSON.parse('{"__proto__": "</script><!--<script> \\u2028\\u2029 $& \\ud800"}');
  const script = (await createHandover(setUp(catalog), 'de-AT')).script();
  const { document } = new JSDOM(`${script}<p>after</p>`).window;
  const data = JSON.parse(document.querySelector('script').textContent);
  expect(data.locale).toBe('de');
  expect(Object.entries(data.catalogs[0].layers[0])).toEqual(Object.entries(catalog));
  expect(document.body.innerHTML).toBe('<p>after</p>');
  expect(script).not.toMatch(/[\u2028\u2029]/);
});

it('gives each catalog out once, and none that the client imports itself', async () => {
  const handover = await createHandover(setUp(), 'de', { now: () => 5, timeZone: 'Asia/Tokyo' });
  expect(handover.data()).toEqual({
    locale: 'de',
    timeZone: 'Asia/Tokyo',
    now: 5,
    catalogs: [{ locale: 'de', layers: [{ hi: 'Hallo' }] }],
  });
  expect(handover.script()).toBe('');
});

const shell =
  '\ufeff<!DOCTYPE html><html><head><title>a > b</title><!-- </head> --><script>"</head><p>"</script></head>' +
  '<body><p title="a>b" lang=it\'s>Grüße 🍵 &amp; 1 < 2</p><textarea><b></textarea><title-bar></title-bar>';
const rest =
  '<div hidden><template><i></i></template>späť</div><script>a<b>c</script></body></html>';

it('adds its scripts between the same nodes, wherever the page is cut', async () => {
  const pack = definePack('late', { defaultLocale: 'de', messages: { de: { hi: 'Spät' } } });
  const bytes = encode(shell + rest);
  const pageCutAt = async (cut) => {
    const i18n = setUp();
    const handover = await createHandover(i18n, 'de');
    const Late = () => useT(pack)('hi');
    const usePack = () =>
      renderToString(h(I18nProvider, { i18n, handover }, h(PackBoundary, { pack }, h(Late))));
    return textOf(handover.inject(paused([bytes.slice(0, cut), usePack, bytes.slice(cut)])));
  };
  const pages = await Promise.all(
    Array.from({ length: bytes.length + 1 }, (_, cut) => pageCutAt(cut)),
  );

  const parser = new new JSDOM().window.DOMParser();
  const parse = (html) => parser.parseFromString(html.slice(1), 'text/html');
  const original = parse(shell + rest).documentElement;
  for (const page of pages) {
    expect(page.replace(SCRIPT, '')).toBe(shell + rest);
    const document = parse(page);
    const scripts = [...document.querySelectorAll('script[data-loquo]')];
    expect(scripts[0].parentNode).toBe(document.head);
    expect(scripts.flatMap((script) => JSON.parse(script.textContent).catalogs)).toHaveLength(2);
    for (const script of scripts) script.remove();
    expect(document.documentElement.isEqualNode(original), page).toBe(true);
  }
});

it('puts the script after a fragment, however many chunks it comes in', async () => {
  const handover = await createHandover(setUp(), 'de');
  const html = '<main><p>Grüße</p></main>text';
  const source = new ReadableStream({
    start(output) {
      for (const byte of encode(html)) output.enqueue(Uint8Array.of(byte));
      output.close();
    },
  });
  expect((await textOf(handover.inject(source))).replace(SCRIPT, '§')).toBe(`${html}§`);
});

it('sends the shell without waiting for the rest, and passes a cancellation on', async () => {
  const cancel = vi.fn();
  let input;
  const source = new ReadableStream({ start: (output) => void (input = output), cancel });
  const reader = (await createHandover(setUp(), 'de')).inject(source).getReader();
  input.enqueue(encode(shell));
  expect(new TextDecoder().decode((await reader.read()).value)).toContain('Hallo');
  // A chunk that is on its way must not be written to the closed stream, which would be uncaught.
  input.enqueue(encode(rest));
  await reader.cancel('left');
  await pause(10);
  expect(cancel.mock.calls).toEqual([['left']]);
});

it("passes the renderer's error on", async () => {
  const error = new Error('render failed');
  let input;
  const source = new ReadableStream({ start: (output) => void (input = output) });
  const page = textOf((await createHandover(setUp(), 'de')).inject(source));
  input.enqueue(encode(shell));
  input.error(error);
  await expect(page).rejects.toBe(error);
  await pause(10);
});

describe('of a split app', () => {
  const de = {
    $loquo: 1,
    messages: { a: ['A ', [3, 'b']], b: 'B', asked: 'Q', late: 'L', log: 'X', unused: 'X' },
    fallbacks: { en: { english: 'E', other: 'X' } },
  };
  const start = async () => {
    const i18n = createI18n({
      defaultLocale: 'en',
      messages: { en: async () => ({}), de: async () => de },
      baked: { de: ['en'] },
      split: true,
      onError() {},
    });
    const handover = await createHandover(i18n, 'de');
    const render = (Page) => renderToString(h(I18nProvider, { i18n, handover }, h(Page)));
    return { handover, render };
  };

  it('holds the messages that were rendered since the last one, with those they refer to', async () => {
    const { handover, render } = await start();
    render(() => [useT()('a'), useT()('english'), useT().has('asked'), useT()('__proto__')]);
    handover.t('log');
    const part = (messages, en) => [
      { locale: 'de', isPart: true, layers: [{ $loquo: 1, messages, fallbacks: { en } }] },
    ];
    expect(handover.data().catalogs).toEqual(
      part({ a: de.messages.a, b: 'B', asked: 'Q' }, { english: 'E' }),
    );
    render(() => useT()('a'));
    expect(handover.script()).toBe('');
    render(() => [useT()('a'), useT()('late')]);
    expect(handover.data().catalogs).toEqual(part({ late: 'L' }, {}));
  });

  it('holds the whole catalog as data that is taken before any render', async () => {
    expect((await start()).handover.data().catalogs).toEqual([{ locale: 'de', layers: [de] }]);
  });
});
