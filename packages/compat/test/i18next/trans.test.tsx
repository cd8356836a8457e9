import fc from 'fast-check';
import * as ours from 'loquo/react-i18next';
import { renderToStaticMarkup } from 'react-dom/server';
import * as theirs from 'react-i18next';
import { describe, expect, it, vi } from 'vitest';
import { aliased, original, replacedWith, RESOURCES, start } from './support.ts';

vi.spyOn(console, 'warn').mockImplementation(() => {});
const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
const page = await replacedWith(RESOURCES);

const Link = ({ children, ...props }) => <u {...props}>{children}</u>;
const render = ({ Trans }, i18n, props) => renderToStaticMarkup(<Trans i18n={i18n} {...props} />);
const childrenOf = (fragment) => fragment.props.children;

const name = `<strong>A&"d'a</strong> {{n}}`;
const CHILDREN = childrenOf(
  <>
    Go{' '}
    <a href="/1">
      in <b>deep</b>
      <Link id="x" />
    </a>
    {{ name }}
    <Link />
    <ul i18nIsDynamicList>{[<li key="a">item</li>]}</ul>
    <em>own</em>
    <p>
      kept <s>inner</s>
    </p>
  </>,
);
const NAMED = {
  a: <a href="/x" />,
  Link: <Link>own</Link>,
  box: (
    <div>
      <hr />
    </div>
  ),
  1: <b />,
};
const LISTED = [
  <a href="/0" />,
  <Link>own</Link>,
  <div>
    <hr />
  </div>,
];

const CASES = {
  'a key alone': [
    { i18nKey: 'plain' },
    { i18nKey: 'hello', values: { name } },
    { i18nKey: 'mail:no.where' },
    { i18nKey: ['nowhere', 'plain'] },
    { i18nKey: 'title', ns: 'mail' },
    {},
  ],
  'counts, contexts and defaults': [
    { i18nKey: 'friend', context: 'male', count: 2 },
    { i18nKey: 'files', values: { count: 1 } },
    { i18nKey: 'files', children: [{ count: 3 }] },
    { i18nKey: 'nowhere', defaults: 'Hi {{name}}', values: { name }, children: 'Unused' },
    { i18nKey: 'nowhere', tOptions: { defaultValue: 'Given' } },
    { i18nKey: 'hello', values: { name }, tOptions: { postProcess: 'wrap', lng: 'en' } },
  ],
  children: [
    { i18nKey: 'tagged', children: CHILDREN },
    { i18nKey: 'nowhere', children: CHILDREN },
    { children: ['a ', <>b</>, <Link>c</Link>] },
    { children: ['As ', { format: 'PDF' }] },
    { i18nKey: 'loud', children: [{ name: 'a', format: 'upper' }] },
  ],
  'children as the key': [
    { children: 'plain' },
    { children: 'title', ns: 'mail' },
    { children: 'A sentence: with a colon' },
    { children: CHILDREN },
    { children: 'hello', values: { name } },
  ],
  components: [
    { i18nKey: 'tagged', components: NAMED, values: { name: 'ada' } },
    { i18nKey: 'raw', components: NAMED, values: { name } },
    { defaults: '<0>a</0><1/><2></2>', components: LISTED },
    { defaults: '<a/><Link /><box/>', components: NAMED },
    { defaults: '<1/><3/><4/><5/>', children: CHILDREN },
    { defaults: '<link>x</link> <a>open', components: { ...NAMED, link: <a /> } },
  ],
  'what is no tag': [
    { defaults: 'a < b <= c, <10', components: NAMED },
    { defaults: '<0>x</0> <b>y</b>' },
    { defaults: '&lt;&nbsp;&euro; {{v}}', values: { v: '&lt;' } },
    { defaults: '<0>&amp;</0>', components: LISTED, shouldUnescape: false },
  ],
  'a parent': [
    { i18nKey: 'plain', parent: 'p', id: 'x' },
    { i18nKey: 'plain', parent: Link },
  ],
};

const REACT_OPTIONS = [
  {},
  { transKeepBasicHtmlNodesFor: ['b', 'em', 'br'] },
  { transKeepBasicHtmlNodesFor: ['br', 'p', 'hr'] },
  { hashTransKey: (text) => (text === 'title' ? 'onlyMail' : 'plain') },
  { transWrapTextNodes: 'span', defaultTransParent: 'div' },
];

describe.each([
  ['on inline resources', aliased],
  ['on compiled catalogs', (options) => start(page(), options)],
])('%s', (_, standIn) => {
  it.each(Object.entries(CASES))('renders what react-i18next renders: %s', async (title, cases) => {
    // The original loses text that it wraps inside a tag without an element.
    for (const react of REACT_OPTIONS.slice(
      0,
      /tag|children$|components/.test(title) ? -1 : undefined,
    )) {
      const [one, other] = [await original({ react }), await standIn({ react })];
      for (const props of cases)
        expect
          .soft(
            render(ours, other, props),
            JSON.stringify([react, props.i18nKey ?? props.defaults]),
          )
          .toBe(render(theirs, one, props));
    }
  });
});

/** Texts whose numbered tags each have an element at their level. */
function textsFor(scope, names, depth = 2) {
  const members = [scope].flat();
  const numbered = members.flatMap((member, index) =>
    member?.type && member.type !== 'hr' ? [[index, member.props.children]] : [],
  );
  const tags = [...numbered, ...names.map((tag) => [tag, []])].map(([tag, inner]) =>
    (depth ? textsFor(inner, names, depth - 1) : fc.constant('end')).map(
      (text) => `<${tag}>${text}</${tag}>`,
    ),
  );
  const words = fc.constantFrom('text', ' ', ' a b ', '{{name}}', '<br/>', '<br>');
  return fc.array(fc.oneof(words, ...tags), { maxLength: 3 }).map((pieces) => pieces.join(''));
}

it('agrees over seeded texts, elements and options', async () => {
  const wrapped = { react: REACT_OPTIONS.at(-1) };
  const pairs = [
    [await original({}), await aliased({})],
    [await original(wrapped), await aliased(wrapped)],
  ];
  const cases = fc.oneof(
    fc.tuple(textsFor(CHILDREN, ['strong']), fc.constant({ children: CHILDREN })),
    fc.tuple(textsFor([], ['a', 'Link', 'box', 'strong']), fc.constant({ components: NAMED })),
    fc.tuple(textsFor(LISTED, ['i']), fc.constant({ components: LISTED })),
  );
  const property = fc.property(fc.constantFrom(0, 1), cases, (index, [text, source]) => {
    const props = { i18nKey: 'nowhere', defaults: `.${text}`, values: { name }, ...source };
    expect(render(ours, pairs[index][1], props), text).toBe(render(theirs, pairs[index][0], props));
  });
  fc.assert(property, { seed: 15, numRuns: 1000 });
});

it('keeps the content of a tag that has no element', async () => {
  const props = { defaults: '<3>a <strong>b</strong></3> <x>c', children: 'Unused' };
  expect(render(ours, await aliased({}), props)).toBe('a <strong>b</strong> &lt;x&gt;c');
});

it('lets no translation throw, or set what is not a plain attribute', async () => {
  const i18n = await aliased({});
  complaint.mockClear();
  const defaults =
    '<0 style="x" onClick="y" dangerouslySetInnerHTML="z" title="t">a</0><1>b</1><2>c</2></0>';
  expect(render(ours, i18n, { defaults, components: [<a />, <input />, 5] })).toBe(
    '<a title="t">a</a><input/>bc',
  );
  expect(complaint).not.toHaveBeenCalled();
});
