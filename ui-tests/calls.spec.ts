import {
  activeRow,
  labels,
  listed,
  loadBuiltIns,
  whileBusy
} from './completing';
import { expect, type Lab, test } from './harness';
import {
  expectRows,
  HAS_R,
  NO_R,
  notebookOn,
  R_KERNEL,
  SALES,
  shutDown
} from './live-page';

const DRAW = `import enum, typing
class Tone(enum.Enum):
    WARM = 1
    COLD = 2
def draw(data, *, x, side="left", tone: Tone = None, grid=False, **more):
    """Draw a column.

    Parameters
    ----------
    side : {'left', 'right'}
        Where the axis goes. More on that.
    """
`;

/** A kernel's first completion takes seconds, which no list of these tests should wait for. */
test.beforeEach(async ({ lab }) => {
  await lab.cells('');
  await lab.bare.evaluate(async () => {
    const { session } = window.jupyterapp.shell.currentWidget.sessionContext;
    await session.kernel.requestComplete({ code: 'zi', cursor_pos: 2 });
  });
});

/** Takes the call's row, which is the last one, from the list that Tab opens. */
async function takeCall(lab: Lab, name: string) {
  await listed(lab, 'Tab', [name, `${name}(…)`]);
  await lab.press('ArrowDown', 'Enter');
}

test('a function is a snippet, and a comma lists its other arguments @hosts', async ({
  lab
}) => {
  await lab.settings({ builtIn: false });
  await lab.cells('dra');
  await lab.run(SALES + DRAW);
  await listed(lab, 'Tab', ['draw', 'draw(…)']);
  await lab.press('ArrowDown');
  const preview = lab.bare.locator('.jp-tabstops-Aside');
  await expect(preview).toContainText('Draw a column.');
  await expect(preview).toContainText("draw(data, x, side='left', tone=None");
  await lab.press('Enter');
  await lab.expectText('draw(«data», x=x)');
  await expect(labels(lab)).toHaveText(['sales']);
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText([
    'region',
    'unit price',
    'day',
    'units'
  ]);
  await lab.press('Tab');
  await lab.expectText('draw(sales, x="region"‸)');

  await lab.type(',');
  await expectRows(lab, {
    'side=': "'left' · Where the axis goes.",
    'tone=': 'None',
    'grid=': 'False'
  });
  await listed(lab, 'Enter', ["'left'", "'right'"]);
  await lab.press('ArrowDown', 'Enter');
  await lab.type(', t');
  await expect(labels(lab)).toHaveText(['tone=']);
  await listed(lab, 'Tab', ['Tone.COLD', 'Tone.WARM']);
  await lab.press('Tab');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('grid=');
  await listed(lab, 'Enter', ['False', 'True']);
  await lab.press('ArrowDown', 'Tab', 'Tab');
  await lab.expectText(
    `draw(sales, x="region", side='right', tone=Tone.COLD, grid=True)‸`
  );
});

test('the usual keys give the bare name, and some places have no call @hosts', async ({
  lab
}) => {
  await lab.settings({ builtIn: false });
  await lab.cells('');
  await lab.run('import textwrap');
  for (const [first, key] of [
    ['Tab', 'Tab'],
    ['Tab', 'Enter'],
    ['Control+Space', 'Tab']
  ]) {
    await lab.fill('textwrap.ded');
    await listed(lab, first, ['dedent', 'dedent(…)']);
    await lab.press(key);
    await lab.expectText('textwrap.dedent‸');
  }
  for (const text of ['textwrap.ded‸(a)', 'from textwrap import ded']) {
    await lab.fill(text);
    await listed(lab, 'Tab', ['dedent']);
    await lab.press('Escape');
  }
  await lab.settings({ builtIn: false, calls: false });
  await lab.fill('textwrap.ded');
  await listed(lab, 'Tab', ['dedent']);
});

test('Ctrl+Space fills empty brackets, and a class has a call', async ({
  lab
}) => {
  await lab.cells('Fitt');
  await lab.run('class Fitter:\n  def __init__(self, a, b, c=1): pass');
  await takeCall(lab, 'Fitter');
  await lab.expectText('Fitter(«a», b)');
  await lab.fill('n = Fitter(‸)');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('Fitter(…)');
  await lab.press('Enter');
  await lab.expectText('n = Fitter(«a», b)');
  await lab.press('Tab', 'Tab', 'Tab');
  await lab.expectText('n = Fitter(a, b)‸');
});

test("a library's calls list files, and the columns that two frames share", async ({
  lab
}) => {
  await lab.settings({ builtIn: false });
  lab.dataFile('zz-calls.csv');
  await lab.cells('pd.read_cs');
  await lab.run(`${SALES}stock = sales[["units"]]`);
  await takeCall(lab, 'read_csv');
  await lab.expectText('pd.read_csv(«filepath_or_buffer»)');
  await lab.rows.filter({ hasText: 'zz-calls.csv' }).click();
  await lab.expectText('pd.read_csv("zz-calls.csv"‸)');

  await lab.fill('sales.merg');
  await takeCall(lab, 'merge');
  await lab.expectText('sales.merge(«right»)');
  await lab.type('stock, on');
  await expect(labels(lab)).toHaveText(['on=', 'left_on=', 'right_on=']);
  await lab.press('Enter');
  await expect(activeRow(lab)).toContainText('units');
  await lab.press('Tab', 'Tab');
  await lab.expectText('sales.merge(stock, on="units")‸');
});

test('a call that needs nothing shows its arguments, and a typed one lists its values', async ({
  lab
}) => {
  await lab.cells('zzpl');
  await lab.run(`${DRAW}def zzplot(data=None, dodge=False): pass`);
  await takeCall(lab, 'zzplot');
  await expect(labels(lab)).toHaveText(['data=', 'dodge=']);
  await lab.type('do');
  await expect(labels(lab)).toHaveText(['dodge=']);
  await expect(activeRow(lab)).toHaveCount(0);
  await lab.press('Tab');
  await lab.expectText('zzplot(do)‸');

  for (const [typed, row, text] of [
    ['side=', "'left'", "side='left'"],
    ['side="r', 'right', 'side="right']
  ]) {
    await lab.fill(`draw(a, ${typed}‸)`);
    await lab.press('Control+Space');
    await expect(activeRow(lab)).toContainText(`${row}value`);
    await lab.press('Enter');
    await lab.expectText(`draw(a, ${text}‸)`);
  }
});

test('a call comes from the text of a cell that has not run @hosts', async ({
  lab
}) => {
  const cell = 'def zscale(values, *, by, clip=(0, 1)):\n    "Scale them."';
  await lab.cells(cell, 'zsc');
  await listed(lab, 'Tab', ['zscale(…)']);
  await lab.press('Enter');
  await lab.expectText('zscale(«values», by=by)');
  await whileBusy(lab, async () => {
    await lab.fill(cell, 'n = zsc');
    await listed(lab, 'Control+Space', ['zscale(…)']);
    await lab.press('Enter', 'Tab', 'Tab', ',');
    await expectRows(lab, { 'clip=': '(0, 1)' });
  });
});

test("a comma after a built-in's last Tab goes into its main call", async ({
  lab
}) => {
  await lab.cells('');
  await loadBuiltIns(lab);
  await lab.settings({ liveData: false });
  await lab.run('class ax:\n  def hist(x, bins=10, alpha=1): pass');
  await lab.command('tabstops:insert', { name: 'Histogram' });
  while (await lab.bare.locator('.jp-mod-tabstops-live').count()) {
    await lab.press('Tab');
  }
  const left = await lab.text(true);
  await expect(lab.bare.locator('.jp-tabstops-argumentStop')).toHaveText(')');
  await lab.type(',');
  await expect(labels(lab)).toHaveText(['alpha=']);
  await lab.type(' alpha=0.1');
  await lab.press('Tab');
  await lab.expectText(left.replace(/(bins=\d+)/, '$1, alpha=0.1'));
});

test('in R, a call comes from the formals', async ({ lab }) => {
  test.skip(!HAS_R, NO_R);
  await notebookOn(lab, 'r-calls', R_KERNEL);
  await lab.run('zz.fit <- function(x, how = c("a", "b"), w, ..., n = 2) 1');
  await lab.fill('zz.f');
  await takeCall(lab, 'zz.fit');
  await lab.expectText('zz.fit(«x», w = w)');
  await lab.press('Tab', 'Tab');
  await listed(lab, ',', ['how=', 'n=']);
  await listed(lab, 'Enter', ['"a"', '"b"']);
  await lab.press('Tab', 'Tab');
  await lab.expectText('zz.fit(x, w = w, how = "a")‸');
  await shutDown(lab);
});
