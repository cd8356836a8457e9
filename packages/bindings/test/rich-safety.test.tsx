import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { definePack } from 'loquo';
import {
  act,
  cleanup,
  h,
  I18nProvider,
  name,
  Plural,
  render,
  renderToString,
  Trans,
  useState,
  version,
} from 'ui-library';
import { describe, expect, it } from 'vitest';
import { testData } from '../../../test/support/availability.ts';
import { createProbe, setUp } from './support.tsx';

/** Shows `node` in English, from which `choose` switches. */
async function mount(messages, node, props = {}) {
  const { i18n, codes } = setUp(messages);
  const Probe = createProbe();
  const app = (children) => (
    <I18nProvider i18n={i18n} locale="en" {...props}>
      <Probe />
      <div>{children}</div>
    </I18nProvider>
  );
  const { container, rerender } = await render(app(node));
  return {
    container,
    codes,
    html: () => container.firstChild.innerHTML,
    show: (next) => rerender(app(next)),
    choose: (locale) => act(() => Probe.current.setLocale(locale)),
  };
}

const htmlOf = async (m, props) => (await mount({ en: { m } }, <Trans id="m" {...props} />)).html();
const Icon = (props) => <img alt="" {...props} />;

describe('content where none can go', () => {
  it.each([
    [<embed />, '<embed>'],
    [<source />, '<source>'],
    [<textarea defaultValue="" />, '<textarea></textarea>'],
    [<span dangerouslySetInnerHTML={{ __html: '<i></i>' }} />, '<span><i></i></span>'],
  ])('follows the element', async (icon, html) => {
    expect(await htmlOf('<icon>Text</icon>', { components: { icon } })).toBe(`${html}Text`);
  });

  it.each([
    ['a<icon> </icon>b', 'a<img alt="">b'],
    ['a<icon>Bild</icon>b', 'a<img alt="">Bildb'],
    ['<b>a<icon><i>x</i></icon></b>', '<b>a<img alt=""><i>x</i></b>'],
  ])('is kept from a component that the source leaves empty: %s', async (m, expected) => {
    const { html, choose } = await mount(
      { en: { m: '{n, plural, other {a<icon/>b}}' }, de: { m } },
      <Trans id="m" values={{ n: 1 }} components={{ icon: <Icon /> }} />,
    );
    await choose('de');
    expect(html()).toBe(expected);
  });
});

describe('a function', () => {
  const components = { up: (text) => <u>{text.toUpperCase()}</u> };

  it("gets '' for an empty tag", async () => {
    expect(await htmlOf('<up></up><up/><up>{v}</up>', { components, values: { v: '' } })).toBe(
      '<u></u>'.repeat(3),
    );
  });

  it('is left out, and reported, when it cannot take the content', async () => {
    const { html, codes } = await mount(
      { en: { m: '<up>a<b>b</b></up>' } },
      <Trans id="m" components={components} />,
    );
    expect([html(), codes()]).toEqual(['a<b>b</b>', ['format']]);
  });

  it('can get its text without bidi isolates', async () => {
    const props = {
      values: { to: 'a@b.example' },
      components: { mail: (to) => <a href={`mailto:${to}`} /> },
      isolate: false,
    };
    const { html, choose } = await mount({ en: { m: '' }, ar: { m: '<mail>{to}</mail>' } }, [
      <Trans key="1" id="m" {...props} />,
      <Plural key="2" id="m" count={1} {...props} />,
    ]);
    await choose('ar');
    expect(html()).toBe('<a href="mailto:a@b.example"></a>'.repeat(2));
  });
});

it('takes a Set of elements as a value, and reports a component that is no element', async () => {
  const { html, codes } = await mount(
    { en: { m: '<x>{all}</x>' } },
    <Trans
      id="m"
      values={{ all: new Set([<i />, 'a', <s />]) }}
      components={{ x: { render: Icon } }}
    />,
  );
  expect([html(), codes()]).toEqual(['<i></i>a<s></s>', ['missing-tag']]);
});

describe.each([
  ['a tag', '<x/>', { components: { x: <input /> } }],
  ['a function', '<x/>', { components: { x: () => <input /> } }],
  ['a value', '{x}', { values: { x: <input />, y: <hr /> } }],
])('a field that is %s', (_kind, x, props) => {
  function type(container) {
    const field = container.querySelector('input');
    field.focus();
    return () =>
      expect([field.isConnected, document.activeElement === field]).toEqual([true, true]);
  }

  it.each([
    ['Show X rows', 'X行を表示'],
    ['X', 'Zeige X'],
    ['X rows', '<b>Zeilen</b>: X'],
    ['<b>X</b>', '<i>nur</i> <b>die X</b>'],
  ])('stays mounted and focused from %j to %j', async (...texts) => {
    const [en, de] = texts.map((text) => ({ m: text.replace('X', x) }));
    const { container, choose } = await mount({ en, de }, <Trans id="m" {...props} />);
    const expectKept = type(container);
    await choose('de');
    expectKept();
    await choose('en');
    expectKept();
  });

  it('stays so when a plural changes its branch', async () => {
    const rows = (count) => (
      <Plural count={count} one={`${x} row`} other={`<b>All</b> ${x} rows`} {...props} />
    );
    const { container, show } = await mount({}, rows(1));
    const expectKept = type(container);
    await show(rows(2));
    expectKept();
  });
});

it.each([
  ["# posts in '#'general", '2 posts in #general'],
  ["'#1' fan's # of d'{who}", "#1 fan's 2 of d'Ida"],
  ["it''s # '{#}'", "it's 2 {#}"],
  ['# at {n, number, ::.##}', '2 at 1.26'],
  ['# and {n, plural, other {# more}} of #', '2 and 1.256 more of 2'],
  ['{who, select, other {# for Ida}}', '2 for Ida'],
])('reads # in the inline form %j', async (other, html) => {
  const view = await mount(
    {},
    <Plural count={2} other={other} values={{ who: 'Ida', n: 1.256 }} />,
  );
  expect([view.html(), view.codes()]).toEqual([html, []]);
});

describe('the provider', () => {
  it('lends its components to all rich text, behind those of inner providers and of the call', async () => {
    const pack = definePack('lent', { defaultLocale: 'en', messages: { en: { m: '<x>p</x>' } } });
    const { html } = await mount(
      { en: { m: '<x>a</x><y>b</y><z>c</z>' } },
      <I18nProvider components={{ y: <s /> }}>
        <Trans id="m" components={{ z: <q /> }} />
        <Trans id="m" pack={pack} />
        <Plural count={1} other="<x>#</x>" />
      </I18nProvider>,
      { components: { x: <u />, y: <u />, z: <u /> } },
    );
    expect(html()).toBe('<u>a</u><s>b</s><q>c</q><u>p</u><u>1</u>');
  });

  it('wraps each run of text in its textComponent, but gives functions the text', async () => {
    const { html } = await mount(
      { en: { m: 'a {n} <b>b</b><up>c</up>' } },
      <Trans id="m" values={{ n: 1 }} components={{ up: (text) => text.toUpperCase() }} />,
      { textComponent: 'span' },
    );
    expect(html()).toBe('<span>a 1 </span><b><span>b</span></b><span>C</span>');
  });
});

describe('a mutated translation', () => {
  /** Rich messages of the kinds that apps have. A node is text, or a tag with its content. */
  const SOURCES = [
    ['Read the ', ['link', 'terms'], ' and ', ['b', 'agree'], ['icon']],
    ['Show ', ['field'], ' rows of ', ['upper', '{name}'], ['rule']],
    [
      ['avatar'],
      ' {element} wrote ',
      ['link', ['b', '{count, plural, one {# post} other {# posts}}']],
    ],
    [
      'Note: ',
      ['area'],
      ['html'],
      ' by ',
      ['mail', '{address}'],
      ['br'],
      ['call', 'now ', ['icon']],
    ],
    [['box', 'Pick ', ['field'], ' or ', ['upper', 'skip']], ['avatar']],
  ];
  const Link = ({ children, ...props }) => (
    <span {...props}>
      <i />
      {children}
    </span>
  );
  function Field(props) {
    const [value, setValue] = useState('');
    return <input value={value} onChange={(event) => setValue(event.target.value)} {...props} />;
  }
  const COMPONENTS = {
    icon: <img alt="" />,
    rule: <wbr />,
    area: <textarea value="" readOnly />,
    html: <span dangerouslySetInnerHTML={{ __html: '!' }} />,
    field: <Field />,
    avatar: <Icon />,
    link: <Link />,
    box: <span />,
    upper: (text) => text.toUpperCase(),
    mail: (text) => <span title={new URL(`https://${text.trim()}`).host}>{text}</span>,
    call: (children) => <Link>{children}</Link>,
  };
  const values = { name: 'Ida', address: 'a.example', count: 2, element: <Field /> };

  const print = (nodes) =>
    nodes
      .map((node) =>
        typeof node === 'string'
          ? node
          : node.length > 1
            ? `<${node[0]}>${print(node.slice(1))}</${node[0]}>`
            : `<${node[0]}/>`,
      )
      .join('');
  const tagsIn = (nodes) => nodes.filter(Array.isArray).flatMap((node) => [node, ...tagsIn(node)]);

  /** Each gives the nodes that take the place of a tag. */
  const MUTATIONS = {
    emptied: ([tag]) => [[tag, '']],
    closed: ([tag]) => [[tag]],
    blank: ([tag]) => [[tag, ' ']],
    filled: (node) => [[...node, 'Text {name}']],
    renamed: ([, ...content], other) => [[other, ...content]],
    nested: ([tag, ...content], other) => [[tag, [other, ...content]]],
    wrapped: (node, other) => [[other, node]],
    repeated: (node) => [node, structuredClone(node)],
    dropped: ([, ...content]) => content,
    unclosed: ([tag, ...content]) => [`<${tag}>`, ...content],
  };
  const replace = (nodes, target, make) =>
    nodes.flatMap((node) =>
      node === target ? make() : [Array.isArray(node) ? replace(node, target, make) : node],
    );

  const steps = fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(MUTATIONS)), fc.nat(20), fc.nat(20)),
    { minLength: 1, maxLength: 4 },
  );

  function mutate(translation, steps) {
    const names = [...tagsIn(translation).map(([tag]) => tag), 'b', 'br', 'unknown'];
    let nodes = translation;
    for (const [kind, place, other] of steps) {
      const tags = tagsIn(nodes);
      const tag = tags[place % tags.length];
      if (tag) nodes = replace(nodes, tag, () => MUTATIONS[kind](tag, names[other % names.length]));
    }
    return nodes;
  }

  async function expectToRender(source, translation, node, wraps) {
    const messages = { en: { m: `${print(source)}.` }, de: { m: `${print(translation)}?` } };
    const props = wraps ? { textComponent: 'span' } : {};
    const page = (
      <I18nProvider i18n={setUp(messages).i18n} locale="de" {...props}>
        {node}
      </I18nProvider>
    );
    expect(renderToString(page)).toContain('?');
    const { container, choose } = await mount(messages, node, props);
    await choose('de');
    expect(container.textContent).toMatch(/\?$/);
    await choose('en');
    expect(container.textContent).toMatch(/\.$/);
    cleanup();
  }

  it(`never makes ${name} ${version} throw, on a server or in a switch`, async () => {
    const node = <Trans id="m" values={values} components={COMPONENTS} />;
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...SOURCES), steps, fc.boolean(), (source, steps, wraps) =>
        expectToRender(source, mutate(source, steps), node, wraps),
      ),
      { seed: 11, numRuns: 100 },
    );
  });

  function toNodes(text) {
    const open = [[]];
    for (const [piece, closes, tag] of text.matchAll(/<(\/?)([\w-]+)>|[^<]+|</g)) {
      if (!tag) open.at(-1).push(piece);
      else if (closes) open.pop();
      else open.push(open.at(-1)[open.at(-1).push([tag]) - 1]);
    }
    return open[0];
  }

  const anyValue = new Proxy({}, { get: () => 2 });

  /** Each message with tags, in English and in German, but for those that fall back as they are. */
  function richMessagesIn(folder) {
    const [en, de] = ['en', 'de'].map((tag) => JSON.parse(readFileSync(`${folder}/${tag}.json`)));
    const works = (m) => setUp({ en: { m } }).i18n.translator('en')('m', anyValue) !== 'm';
    return Object.keys(en)
      .filter((key) => en[key].includes('</') && de[key]?.includes('</') && works(de[key]))
      .map((key) => [toNodes(en[key]), toNodes(de[key])]);
  }

  const folders = ['apps/overseerr/locales', 'catalogs/mastodon'].flatMap(
    (folder) => testData(folder) ?? [],
  );

  it.skipIf(!folders.length)('of a real app never does either', async () => {
    const messages = fc.constantFrom(...folders.flatMap(richMessagesIn));
    const kinds = fc.array(fc.constantFrom(...Object.keys(COMPONENTS)), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(messages, kinds, steps, fc.boolean(), ([en, de], kinds, steps, wraps) => {
        const tags = [...new Set(tagsIn(en).map(([tag]) => tag))];
        const kindOf = (tag) => kinds[tags.indexOf(tag) % kinds.length];
        const components = Object.fromEntries(tags.map((tag) => [tag, COMPONENTS[kindOf(tag)]]));
        // An app whose component takes no content has none in its own message.
        const asWritten = (node) =>
          !Array.isArray(node)
            ? node
            : /^(avatar|field)$/.test(kindOf(node[0]))
              ? [node[0]]
              : node.map(asWritten);
        const node = <Trans id="m" values={anyValue} components={components} />;
        return expectToRender(en.map(asWritten), mutate(de, steps), node, wraps);
      }),
      { seed: 11, numRuns: 100 },
    );
  });
});
