import { parse } from '../../template/parse';
import { codeBeforeLinked } from '../linked';

function before(body: string, cells = false) {
  return codeBeforeLinked({ template: parse(body), cells, index: 1 }, 'python');
}

it('passes over a heading in a Markdown cell', () => {
  expect(before('# %% [markdown]\n# ## $1\n# %%\ndf["${1:a}"]', true)).toBe(
    'df["'
  );
});

it('passes over a comment', () => {
  expect(before('# Of $1\ndf["${1:a}"]')).toBe('# Of a\ndf["');
});

it("leaves a field with one place to the editor's own text", () => {
  expect(before('df["${1:a}"]')).toBeNull();
});
