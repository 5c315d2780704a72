import { expect, type Lab } from './harness';

/** Goes down the open list to a row, with the arrow key. */
export async function goToRow(lab: Lab, label: string, type = '') {
  const wanted = lab.rows
    .filter({ has: lab.bare.getByText(label, { exact: true }) })
    // A call's row has its name marked too, and may be there before the wanted one.
    .filter({ hasNotText: `${label}(…)` })
    .and(type ? lab.bare.locator(`[title=${type}]`) : lab.rows)
    .first();
  await expect(wanted).toBeVisible();
  const steps = await wanted.evaluate(row => {
    const rows = [...row.parentElement.children];
    const active = rows.findIndex(each => each.matches('.jp-mod-active'));
    return rows.indexOf(row) - active;
  });
  await lab.press(...Array(steps).fill('ArrowDown'));
  await expect(wanted).toHaveClass(/jp-mod-active/);
}

/** Presses Tab after a prefix, and picks its snippet if a list opens. */
export async function expand(lab: Lab, prefix: string) {
  const before = await lab.text();
  const isDone = async () => (await lab.text()) !== before;
  await lab.press('Tab');
  await expect
    .poll(async () => (await isDone()) || (await lab.rows.count()) > 0)
    .toBe(true);
  if (!(await isDone())) {
    await goToRow(lab, prefix, 'snippet');
    await lab.press('Enter');
  }
}
