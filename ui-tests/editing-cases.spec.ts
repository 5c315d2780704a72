import { CASES, playCase } from './editing-cases';
import { test } from './harness';

for (const each of CASES) {
  test(each.name, async ({ lab }) => {
    await lab.cells(each.document);
    await playCase(lab, each);
  });
}
