import { expectLive, Lab, test } from './harness';

test.use({ server: { extras: ['collaboration'] } });

test('two people edit one cell', async ({ lab, browser }) => {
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
  await other.endTest();
  await other.close();
});
