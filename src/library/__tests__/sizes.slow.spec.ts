import { contentsSources } from '../files/contents';
import { load, shelf } from './memory';

const members = (count: number, value: string) =>
  Array.from({ length: count }, (_, at) => `"n${at}": ${value}`).join();
const objects = (count: number) => `[${'{},'.repeat(count - 1)}{}]`;
const TOO_LARGE = 'it is over the limit of 1,000,000 objects and lists.';

jest.setTimeout(60_000);

it('stops at 200,000 entries, of which faulty ones count', async () => {
  const { names, problems } = await load({
    'r.json': `{${members(199_999, '0')}, "y": {"body": "y"}, "z": {"body": "z"}}`
  });
  expect(names()).toEqual(['y']);
  expect(problems()[0]).toBe(
    'The file is over the limit of 200,000 entries. The rest are left out.'
  );
});

it.each([
  [
    'a.snippets.ipynb',
    `{"cells": ${objects(1_000_000)}}`,
    `1: The notebook is left out: ${TOO_LARGE}`
  ],
  [
    'r.json',
    `{"a": {"body": "a", "more": ${objects(999_999)}}}`,
    `1: “a” is left out: ${TOO_LARGE}`
  ]
])('names the limit on objects in %s', async (name, text, problem) => {
  const { names, problems } = await load({ [name]: text });
  expect(names()).toEqual([]);
  expect(problems()).toEqual([problem]);
});

it('counts each mended entry of a group, past those that are listed', async () => {
  const { loader, names, problems } = await load({
    'r.json': `{"group": {${members(150, '{"body": ["a"\n"b"\n"c"]}')}}}`
  });
  expect(names()).toHaveLength(150);
  expect(problems()).toHaveLength(101);
  expect(loader.loaded[0].files.get('r.json')?.mended).toBe(150);
});

it.each([
  [200, []],
  [201, [expect.stringContaining('over the limit of 200 folders')]]
])('reads %i folders through the contents API', async (count, listed) => {
  const below = Array.from({ length: count - 1 }, (_, at) => ({
    name: `f${at}`,
    path: `f${at}`,
    type: 'directory'
  }));
  const get = async path => ({ content: path ? [] : below });
  const { loader, problems } = shelf();
  await loader.load(await contentsSources({ get } as never, ['']));
  expect(problems()).toEqual(listed);
});
