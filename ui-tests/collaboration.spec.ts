import { expectCells, insertCells, UNDO } from './cells-page';
import { expectLive, Lab, test } from './harness';
import { switchMathsOn } from './maths-page';

test.use({ server: { extras: ['collaboration'] } });

test('two people edit one cell, and then several', async ({ lab, browser }) => {
  await lab.cells('top\n‸');
  const other = await Lab.launch(browser, lab.server, 'other');
  await other.show('scratch.ipynb');
  await other.expectText('top\n');
  await other.place('top‸\n');

  await lab.insert('f(${1:a}, ${2:b}, $1)');
  await lab.type('xy');
  await other.expectText('top‸\nf(xy, b, xy)');
  await expectLive(other, false);

  await other.type('most');
  await lab.expectText('topmost\nf(xy‸, b, xy)');
  await lab.press('Tab');
  await lab.type('q');
  await lab.press('ControlOrMeta+z');
  await lab.expectText('topmost\nf(xy, «b», xy)');
  await lab.press('ControlOrMeta+z');
  await lab.expectText('topmost\nf(«a», b, a)');

  await other.expectText('topmost\nf(a, b, a)');
  await other.place('topmost\nf(a, b, «a»)');
  await other.type('z');
  await lab.expectText('topmost\nf(a, b, z)');
  await expectLive(lab, false);

  // The other tab has not read these settings, so only this one could expand `zz`.
  await switchMathsOn(lab, { zz: { prefix: 'zz', body: 'done', auto: true } });
  await lab.place('topmost\nf(a, b, z‸)');
  await other.place('topmost\nf(a, b, ‸z)');
  await other.type('z');
  await lab.expectText('topmost\nf(a, b, zz‸)');
  await lab.type(' zz');
  await other.expectText('topmost\nf(a, b, zz done)');

  // A snippet of several cells, in which the other person then writes.
  await lab.fill('‸');
  await insertCells(lab, '# %%\n${1:a}\n# %%\nf($1, ${2:b})');
  await lab.type('x');
  await other.bare.getByText('f(x, b)').click();
  await other.press('Home');
  await other.type('y = ');
  await expectCells(lab, 'x‸', 'y = f(x, b)');
  await lab.type('z');
  await lab.press('Tab');
  await expectCells(lab, 'xz', 'y = f(xz, «b»)');
  await lab.press(UNDO, UNDO, UNDO);
  await expectCells(other, 'a', 'y = ‸f(a, b)');

  // The snippet never had this text, so it has no fields to bring back.
  await expectLive(lab, false);

  // The other person deletes one of a snippet's cells, which ends it and spares the rest.
  await lab.fill('‸');
  await insertCells(lab, '# %%\n${1:a}\n# %%\ng($1, ${2:b})');
  await other.bare.getByText('g(a, b)').click();
  await expectLive(lab);
  await other.press('Escape', 'd', 'd');
  await expectLive(lab, false);
  await lab.type('mine');
  await expectCells(lab, 'mine‸');
  await expectCells(other, 'mine');
  await other.endTest();
  await other.close();
});
