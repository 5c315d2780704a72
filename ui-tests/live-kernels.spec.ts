import { define, labels, listed } from './completing';
import { expect, PYTHON, test } from './harness';
import { HOSTILE_R } from './hostile';
import {
  expectRows,
  HAS_R,
  NO_R,
  notebookOn,
  R_KERNEL,
  shutDown,
  start,
  watchProbes
} from './live-page';

test.describe('R', () => {
  test.skip(!HAS_R, NO_R);
  test.beforeEach(async ({ lab }) => {
    await define(lab, {
      zzmean: {
        body: 'with(${1:data}, mean(${2:x}))',
        choices: {
          1: { variables: 'DataFrame' },
          2: { columns: '$1', kind: 'number' }
        }
      },
      zzin: {
        body: 'subset(tab, ${1:x} %in% c(${2}))',
        choices: {
          1: { columns: 'tab' },
          2: { values: '$1', of: 'tab', several: true }
        }
      },
      zzcol: '${1:df}[["${2:column}"]]',
      zzrows: { body: 'nrow($TM_SELECTED_TEXT)', postfix: 'tbl_df' }
    });
    await notebookOn(lab, 'zzr', R_KERNEL);
  });
  test.afterEach(({ lab }) => shutDown(lab));

  test('lists data frames, tibbles and data.tables, and their columns', async ({
    lab
  }) => {
    await lab.run(String.raw`
      tib <- tibble::tibble(kind = factor("a"), "unit \"price\"" = 2.5, day = Sys.Date(), "a\\b" = 7L)
      fast.one <- data.table::data.table(id = 1:3)
      assign("my frame", data.frame(x = 1:2))
      grid <- matrix(1:6, 2)`);
    await start(lab, 'zzmean', 'head(fast.one)', 'tib$day');
    await expectRows(lab, {
      tib: 'tbl_df 1 × 4',
      'fast.one': 'data.table 3 × 1',
      'my frame': 'data.frame 2 × 1'
    });
    await lab.press('Tab');
    await expectRows(lab, {
      'unit "price"': 'numeric',
      'a\\b': 'integer',
      kind: 'factor',
      day: 'Date'
    });
    await lab.press('Tab');
    await lab.expectText('with(tib, mean(`unit "price"`))‸');
    expect(await lab.run(`cat(${await lab.text()})`)).toBe('2.5');

    await start(lab, 'zzcol');
    await expect(lab.rows).toHaveCount(3);
    await lab.type('my');
    await listed(lab, 'Tab', ['x']);
    await lab.press('Tab');
    await lab.expectText('`my frame`[["x"]]‸');

    await lab.run(
      'tab <- data.frame("a b" = factor(c("x", "y", "y")), check.names = FALSE)'
    );
    await start(lab, 'zzin');
    await expect(labels(lab)).toHaveText(['a b']);
    await lab.press('Tab');
    await expectRows(lab, { y: '2', x: '1' });
    await lab.press('Enter', ',', 'Tab');
    await lab.expectText('subset(tab, `a b` %in% c("y", "x"))‸');

    await lab.fill('tib.zzrows');
    await lab.command('tabstops:expand');
    await lab.expectText('nrow(tib)‸');
  });

  test('the probe calls no method, forces no promise and leaves nothing behind', async ({
    lab
  }) => {
    await lab.run(`${HOSTILE_R}
      state <- function() list(ls(globalenv(), all.names = TRUE), loadedNamespaces(), search(), compiler::enableJIT(-1))
      before <- NULL; before <- state(); calls <- character()`);
    await start(lab, 'zzcol');
    await expectRows(lab, {
      forced: 'data.frame 1 × 1',
      formal: 'Formal 2 × 1',
      sub: 'spy 1 × 2'
    });
    await lab.press('ArrowUp', 'Tab');
    await expectRows(lab, { a: 'numeric', b: 'spy' });
    await lab.fill(
      'cat(length(calls), identical(before, state()), nrow(promised), nrow(active), calls)'
    );
    await lab.press('Control+Enter');
    await expect(lab.bare.locator('.jp-OutputArea-output:visible')).toHaveText(
      '0 TRUE 1 1 promise active'
    );
    await expect(lab.bare.locator('.jp-InputPrompt:visible')).toHaveText(
      '[1]:'
    );
  });
});

// IPython under another name, whose completions of nothing carry classes as IJulia's do.
const OTHER_KERNEL = `
from ipykernel.ipkernel import IPythonKernel
from ipykernel.kernelapp import IPKernelApp

class Other(IPythonKernel):
    implementation = "other"

    def do_complete(self, code, cursor_pos):
        if code:
            return super().do_complete(code, cursor_pos)
        typed = [{"text": k, "type": type(v).__name__} for k, v in self.shell.user_ns.items()]
        return {"status": "ok", "matches": [each["text"] for each in typed], "cursor_start": 0, "cursor_end": 0, "metadata": {"_jupyter_types_experimental": typed}}

IPKernelApp.launch_instance(kernel_class=Other)
`;

test('another kernel gets no probe, and its completions are listed', async ({
  lab
}) => {
  await define(lab, { zzcol: "${1:df}['${2:column}']" });
  await notebookOn(lab, 'zzother', {
    language: 'python',
    argv: [PYTHON, '-c', OTHER_KERNEL, '-f', '{connection_file}']
  });
  await lab.run(
    `class DataFrame(dict): pass\nsales = DataFrame({"it's": 1, "a": 2})`
  );
  const probes = await watchProbes(lab);
  await start(lab, 'zzcol');
  await expectRows(lab, { sales: 'DataFrame' });
  await listed(lab, 'Tab', ['a', "it's"]);
  await lab.press('ArrowDown', 'Tab');
  await lab.expectText("sales['it\\'s']‸");
  await start(lab, 'zzcol');
  await expect(labels(lab)).toHaveText(['sales']);
  await lab.type('unknown');
  await lab.press('Tab');
  expect(await probes()).toEqual([]);
  await expect(lab.rows).toHaveCount(0);
  await shutDown(lab);
});
