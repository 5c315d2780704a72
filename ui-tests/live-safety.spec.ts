// Each test holds a sentence of "What runs in your kernel" in docs/your-data.md.
import { define, labels, listed } from './completing';
import { expect, test } from './harness';
import { HOSTILE_PYTHON } from './hostile';
import { expectRows, occupy, SALES, start, watchProbes } from './live-page';

test.beforeEach(async ({ lab }) => {
  await define(lab, {
    zzcol: '${1:df}["${2:column}"]',
    zznone: '${1:df} = read("${2:path}")',
    zzlazy: { body: '$1', choices: { 1: { variables: 'LazyFrame' } } },
    zzevil: {
      body: '${1:zzmark}',
      choices: { 1: { columns: 'print("zzmark")' } }
    }
  });
  await lab.cells('');
});

test("the probe calls no code of the user's, and forces nothing lazy", async ({
  lab
}) => {
  await lab.run(`${HOSTILE_PYTHON}\narmed.append(1)`);
  await start(lab, 'zzcol');
  await expectRows(lab, {
    indexed: 'DataFrame',
    inside: 'DataFrame 1 × 6',
    polar: 'Polar 1 × 1',
    sub: 'Sub 1 × 2'
  });
  await lab.press('ArrowDown', 'Tab');
  await expectRows(lab, {
    w: 'int64',
    plain: 'int64',
    cell: 'object',
    zoned: 'datetime64[tz]',
    own: 'Own'
  });
  await start(lab, 'zzcol');
  await lab.type('sub');
  await listed(lab, 'Tab', ['a', 'b']);
  await start(lab, 'zzlazy');
  await expectRows(lab, { lazy_sub: 'Lazier', lazy: 'LazyFrame' });
  expect(
    await lab.run('print(calls); repr(items); print(calls[0]); armed.clear()')
  ).toMatch(/^\[\]\nItems/);
});

test('the probe is fixed, runs only when needed, and once between executions', async ({
  lab
}) => {
  await lab.run(SALES);
  const probes = await watchProbes(lab);
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  await listed(lab, 'Tab', ['region', 'unit price', 'day', 'units']);
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  expect(await probes()).toHaveLength(1);

  await lab.run('newer = sales');
  await start(lab, 'zznone');
  await lab.press('Tab', 'Tab');
  await lab.type('\nsales.un');
  await listed(lab, 'Tab', ['units', 'unstack']);
  expect(await probes()).toHaveLength(1);

  await start(lab, 'zzevil', 'zzmark');
  await expect.poll(probes).toHaveLength(2);
  const [first, second] = await probes();
  expect(second).toBe(first);
  expect(second).not.toContain('zzmark');
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['newer', 'sales']);
});

test('the probe leaves no name, module, history or count behind', async ({
  lab
}) => {
  await lab.run(`${SALES}import sys, builtins, polars
table = polars.DataFrame({"a": [1]})
def state():
    shell = get_ipython()
    history = list(shell.history_manager.get_range())
    return set(globals()), set(vars(builtins)), set(sys.modules), len(In), len(Out), history, shell.execution_count, id(globals().get('_'))
before = None
before = state()`);
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['table', 'sales']);
  expect(await lab.run('print(state() == before)')).toBe('True\n');
});

test('a busy kernel gets the last answer, and no probe', async ({ lab }) => {
  await lab.run(SALES);
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  const probes = await watchProbes(lab);
  const release = await occupy(lab, 'newer = sales');
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  await listed(lab, 'Tab', ['region', 'unit price', 'day', 'units']);
  expect(await probes('busy')).toEqual([]);
  await release();
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['newer', 'sales']);
});

test('a late answer replaces nothing that was typed', async ({ lab }) => {
  // IPython calls this hook after the probe's request too, which makes the probe slow.
  const gate = JSON.stringify(`${lab.server.home}/late`);
  await lab.run(`${SALES}import os, time
def hold(waits=[False, True]):
    if waits.pop(0):
        get_ipython().events.unregister("post_execute", hold)
        while not os.path.exists(${gate}): time.sleep(0.02)
        os.remove(${gate})
get_ipython().events.register("post_execute", hold)`);
  const probes = await watchProbes(lab);
  await start(lab, 'zzcol');
  await expect.poll(() => probes('busy')).toHaveLength(1);
  await lab.type('sal');
  await lab.expectText('sal‸["column"]');
  lab.server.write('late', '');
  expect(await probes()).toHaveLength(1);
  await expect(lab.rows).toHaveCount(0);
  await lab.press('Tab');
  await lab.expectText('sal["«column»"]');
});

for (const ending of ['restarted', 'killed']) {
  test(`a kernel that is ${ending} while a list waits loses no text, and its answer is cleared`, async ({
    lab
  }) => {
    lab.allowErrors(/Canceled future|WebSocket/);
    await lab.run('class DataFrame: pass\nold = DataFrame()');
    await start(lab, 'zzcol');
    await expect(labels(lab)).toHaveText(['old']);
    const pid = await lab.run(`import os, time
def hold(waits=[0, 600]): time.sleep(waits.pop(0))
get_ipython().events.register("post_execute", hold)
print(os.getpid())`);
    const probes = await watchProbes(lab);
    await start(lab, 'zzcol');
    await expect.poll(() => probes('busy')).toHaveLength(1);
    await lab.type('mine');
    await lab.press('Tab');
    await lab.type('my ');
    if (ending === 'killed') {
      process.kill(Number(pid), 'SIGKILL');
      await lab.bare.locator('.jp-Dialog .jp-mod-accept').click();
    } else {
      await lab.bare.evaluate(() =>
        window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()
      );
    }
    await lab.run('pass');
    // An idle kernel would be asked for the column that is typed next.
    const release = await occupy(
      lab,
      'import sys\nclass DataFrame: pass\nnew = DataFrame()'
    );
    await lab.bare.evaluate(() => window.probe.editor().focus());
    await lab.type('column');
    await lab.expectText('mine["my column‸"]');

    // With no last answer, the list waits for the cell, but outside the kernel's queue.
    await start(lab, 'zzcol');
    expect(await probes('busy')).toHaveLength(1);
    await expect(lab.rows).toHaveCount(0);
    await release();
    await expect(labels(lab)).toHaveText(['new']);
    expect(
      await lab.run('print({"pandas", "polars", "numpy"} & set(sys.modules))')
    ).toBe('set()\n');
  });
}

test('a probe that fails says so, and leaves an ordinary field', async ({
  lab
}) => {
  lab.allowErrors(/variables could not be listed/);
  const formatter = 'get_ipython().display_formatter';
  await lab.run(`${SALES}${formatter}.format = lambda value: ({}, {})`);
  await start(lab, 'zzcol');
  await expect(lab.bare.locator('.jp-toast-message')).toHaveText(
    "The kernel's variables could not be listed. The kernel gave no answer."
  );
  await lab.run(`del ${formatter}.format`);
  await lab.type('mine');
  await lab.expectText('mine‸["column"]');
});

test("a figure that waits is left for the user's next cell", async ({
  lab
}) => {
  // Like a thread, this hook draws after IPython has sent the cell's own figures.
  await lab.run(`${SALES}import matplotlib.pyplot as plt
plt.close(plt.figure())
def draw(_):
    get_ipython().events.unregister("post_run_cell", draw)
    plt.plot([1, 2])
get_ipython().events.register("post_run_cell", draw)`);
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  await lab.fill('pass');
  await lab.press('Control+Enter');
  await expect(lab.bare.locator('.jp-RenderedImage img:visible')).toHaveCount(
    1
  );
});

test('a debugger that pauses on raised exceptions gets no probe', async ({
  lab
}) => {
  const debug = (command: string, args: object) =>
    lab.bare.evaluate(
      async content => {
        const { kernel } =
          window.jupyterapp.shell.currentWidget.sessionContext.session;
        await kernel.requestDebug({ type: 'request', seq: 1, ...content }).done;
      },
      { command, arguments: args }
    );
  await lab.run(SALES);
  await debug('initialize', { adapterID: 'python' });
  await debug('attach', {});
  await debug('setExceptionBreakpoints', { filters: ['raised'] });
  const probes = await watchProbes(lab);
  await start(lab, 'zzcol');
  expect(await probes('busy')).toEqual([]);
  await debug('setExceptionBreakpoints', { filters: [] });
  expect(await probes()).toEqual([]);
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  await debug('disconnect', { restart: false, terminateDebuggee: false });
});
