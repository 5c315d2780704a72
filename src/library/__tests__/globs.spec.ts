import { PageConfig } from '@jupyterlab/coreutils';
import { readEntries } from '../entries';
import { pathRefusals } from '../globs';

function fits(include: string, path: string, folder?: string) {
  const origin = { kind: 'project', label: 'p', folder } as const;
  const { snippets } = readEntries({ a: { body: 'a', include } }, origin);
  return !pathRefusals(snippets[0], path).length;
}

beforeAll(() => PageConfig.setOption('tabstopsRoot', '/home/me/course'));

it.each([
  ['test_[!a]*.py', 'x/test_b.py', 'x/test_a.py'],
  ['test_[^a-c].py', 'test_!.py', 'test_b.py'],
  ['[ab].py', 'A.py', '[ab].py'],
  ['[[]1[]].py', '[1].py', '1.py'],
  ['*(1).ipynb', 'Untitled (1).ipynb', 'Untitled1.ipynb'],
  ['*\\(1\\).ipynb', 'a(1).ipynb', 'a1.ipynb'],
  ['a|b+.py', 'a|b+.py', 'a'],
  ['*.{py}', '.a.py', 'a.{py}'],
  ['{1..3}.py', '1..3.py', '2.py'],
  ['*.{r,{q,r}md}', 'a.qmd', 'a.md'],
  ['a{b,[.py', 'a{b,[.py', 'ab.py'],
  [' ?.py ', 'x/a.py', 'ab.py'],
  ['**/tests/**', 'tests/a/b.py', 'mytests/b.py'],
  ['{**/a,b}/*.py', 'x/a/c.py', 'x/b/c.py'],
  ['tests/**', 'tests/b.py', 'a/tests/b.py'],
  ['./a/**/b.py', 'a/b.py', 'a/xb.py'],
  ['a/b**.py', 'a/bc.py', 'a/b/c.py'],
  ['**/course/*.py', 'a.py', 'x/a.py'],
  ['/home/*/course/x/**', 'x/a.py', 'y/a.py']
])('%s takes %s, and not %s', (glob, taken, other) => {
  expect([fits(glob, taken), fits(glob, other)]).toEqual([true, false]);
});

it('sees a project’s own folder, and the path from there', () => {
  expect(fits('**/week1/*.py', 'week1/a.py', 'week1')).toBe(true);
  expect(fits('x/*.py', 'week1/x/a.py', 'week1')).toBe(true);
  expect(fits('x/*.py', 'week1/x/a.py')).toBe(false);
});
