import { readFileSync } from 'node:fs';
import { I18NEXT_SUPPORT } from '@loquo/compat';
import * as theirCore from 'i18next';
import * as ourCore from 'loquo/i18next';
import * as ourReact from 'loquo/react-i18next';
import * as theirReact from 'react-i18next';
import { expect, it } from 'vitest';
import { aliased, original } from './support.ts';

const { supported, unsupported } = I18NEXT_SUPPORT;
const listed = (kind) => [...supported[kind], ...Object.keys(unsupported[kind])];
const methodsOf = (i18n) => Object.keys(i18n).filter((name) => typeof i18n[name] === 'function');

it('has exactly the exports and the methods that its table calls supported', async () => {
  expect(Object.keys({ ...ourCore, ...ourReact }).sort()).toEqual([...supported.export].sort());
  expect(methodsOf(await aliased({}))).toEqual(expect.arrayContaining([...supported.call]));
});

it("has a row for each of the originals' exports, methods and options", async () => {
  const i18n = await original({});
  const options = { ...i18n.options, ...i18n.options.interpolation, ...theirReact.getDefaults() };
  const lacking = (kind, names) => names.filter((name) => !listed(kind).includes(name));
  expect(lacking('export', Object.keys({ ...theirCore, ...theirReact }))).toEqual([]);
  expect(lacking('call', methodsOf(i18n))).toEqual(['constructor']);
  expect(lacking('option', Object.keys(options))).toEqual([]);
});

it('is all in the docs', () => {
  const page = readFileSync(new URL('../../../../docs/i18next.md', import.meta.url), 'utf8');
  const names = ['export', 'call', 'option'].flatMap(listed).filter((name) => name !== 'default');
  expect(names.filter((name) => !new RegExp(`\`<?${name}\\b`).test(page))).toEqual([]);
});
