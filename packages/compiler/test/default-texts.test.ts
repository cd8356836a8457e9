import { join } from 'node:path';
import { expect, it } from 'vitest';
import { IMPORTS, projectOf, translatorOf } from './support.ts';

const CATALOGS = {
  'locales/en.json': { save: 'Save', inbox: { title: 'Inbox' } },
  'locales/de.json': { half: 'Halb' },
};
const FILES = '{n, plural, one {# <b>file</b>} other {# files}}';

it('compiles a default text whose key the default locale lacks, whatever its syntax', async () => {
  const { app, project } = await projectOf({
    ...CATALOGS,
    'src/i18n.ts':
      "import { createPageStore } from 'loquo'; export const store = createPageStore(i18n);",
    'src/row.tsx': `export const Row = ({ say }) => say('row', {}, '{n, number, percent}');`,
    'src/a.tsx': `${IMPORTS} import { store } from './i18n'; import { Row } from './row';
      t('save', {}, 'Old'); t('half', {}, 'Half'); store.t('files', { n }, '${FILES}');
      msg('late', {}, '{n, selectordinal, two {#nd} other {#th}}'); t('bad', {}, '{n, plural');
      [<Row say={useT('inbox')} />, <Plural id="cats" count={n} one="a cat" other="# cats" />];`,
  });
  const t = translatorOf(app, 'de');
  expect([t('save'), t('half'), translatorOf(app, 'en')('half')]).toEqual(['Save', 'Halb', 'Half']);
  expect([t('files', { n: 2 }), t('late', { n: 2 }), t('cats', { count: 1 })]).toEqual([
    '2 files',
    '2nd',
    'a cat',
  ]);
  expect(t('inbox.row', { n: 0.5 })).toMatch(/^50\s%$/);
  expect(project.setupWarnings()).toEqual([
    expect.stringMatching(/a\.tsx:4: bad: The default text is broken/),
  ]);
});

it('leaves calls that disagree their own plain texts, and forms of another language to <Plural>', async () => {
  const { app } = await projectOf({
    ...CATALOGS,
    'src/a.tsx': `${IMPORTS} t('a', {}, 'One'); t('a', {}, 'Two'); <Plural id="b" one="кот" few="кота" other="котов" />;`,
  });
  expect(Object.keys(app.get().compiled.catalogs.get('en').messages)).toEqual([
    'save',
    'inbox.title',
  ]);
});

it('reads the code again only when a default text has changed', async () => {
  const { app, project, write } = await projectOf({
    ...CATALOGS,
    'src/a.ts': `${IMPORTS} t('a', {}, 'One');`,
  });
  expect(
    project.affectedBy(write('src/a.ts', `${IMPORTS}\nt('a', {}, 'One'); t('save');`)),
  ).toEqual([]);
  await project.read(
    project.affectedBy(write('src/b.ts', `${IMPORTS} t('files', { n }, '${FILES}');`)),
  );
  expect(translatorOf(app, 'en')('files', { n: 3 })).toBe('3 files');
});

it.each([
  ["'é😀', t('save', {}, 'Save')", "'é😀', t('save', {}, void 0)"],
  ["useT('inbox')('title', {}, 'In' + 'box')", "useT('inbox')('title', {}, void 0)"],
  ["msg('save', undefined, `Save`)", "msg('save', undefined, void 0)"],
  ['<Trans id="save" defaultText="Save" />', '<Trans id="save" defaultText={void 0} />'],
  ["<Trans id='save' defaultText={'Save'} />", "<Trans id='save' defaultText={void 0} />"],
  ["(window.t = useT())('save', {}, 'Save')", "(window.t = useT())('save', {}, void 0)"],
  ["t('half', {}, 'Half')"],
  ["t(x ? 'save' : 'fresh', {}, 'Text')"],
  ["t(x ? 'save' : reply.code, {}, 'Text')"],
  ["(x ? t : log)('save', {}, 'Save')"],
  ["props.t('save', {}, 'Save')"],
  ["const text = 'Save'; t('save', {}, text)"],
])(
  'drops a default text only if the catalog is sure to have it: %s',
  async (code, expected = code) => {
    let text = IMPORTS + code;
    const { project, root } = await projectOf({ ...CATALOGS, 'src/a.tsx': text });
    const file = join(root, 'src/a.tsx');
    expect(project.defaultTextEdits(file, ` ${text}`)).toEqual([]);
    for (const edit of project.defaultTextEdits(file, text).toReversed())
      text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    expect(text).toBe(IMPORTS + expected);
  },
);
