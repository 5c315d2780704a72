// Runs the probes in a real IPython and a real R, with no kernel around them.
import { spawnSync } from 'node:child_process';
import { HOSTILE_PYTHON, HOSTILE_R } from '../../../ui-tests/hostile';
import { PYTHON } from '../../../ui-tests/harness/python';
import { variableAt } from '../lookup';
import { MIME_TYPE } from '../probes/probe';
import { pythonProbe } from '../probes/python';
import { rProbe } from '../probes/r';
import { readReport, readValues } from '../report';

const SHELL = `
import json, sys
from IPython.core.interactiveshell import InteractiveShell
setUp, requests, check = json.load(sys.stdin)
shell = InteractiveShell.instance()
shell.run_cell(setUp, silent=True).raise_error()
for request in requests:
    shell.run_cell(request["code"], silent=True).raise_error()
    print(shell.user_expressions(request["user_expressions"])["report"]["data"]["${MIME_TYPE}"])
shell.run_cell(check, silent=True).raise_error()`;

function lines(command, args, input) {
  const { stdout, stderr, status } = spawnSync(command, args, {
    input,
    encoding: 'utf8'
  });
  expect(status ? stdout + stderr : '').toBe('');
  return stdout.trim().split('\n');
}

const RUN = {
  python: (setUp, requests, check) =>
    lines(PYTHON, ['-c', SHELL], JSON.stringify([setUp, requests, check])),
  r: (setUp, requests, check) =>
    lines(
      'Rscript',
      ['-'],
      [
        'invisible(loadNamespace("rlang"))',
        'options(jupyter.base_display_func = function(data, ...) cat(data[[1]], "\\n"))',
        setUp,
        ...requests.map(({ code }) => code),
        check
      ].join('\n')
    )
};

/** Probes, and then counts each column of these frames. `check` runs after both. */
function probed(probe, setUp, check, counted) {
  const run = requests => RUN[probe.language](setUp, requests, check);
  const report = readReport(run([probe.request])[0]);
  const at = code => variableAt(report, code, probe.language);
  const asked = counted.flatMap(code =>
    at(code).columns.map(column => [code, at(code), column])
  );
  const answers = run(
    asked.map(([, frame, column]) =>
      probe.valuesRequest(frame.number, column.number)
    )
  );
  const values = Object.fromEntries(
    asked.map(([code, frame, column], index) => [
      `${code} ${column.name}`,
      readValues(answers[index], frame, column)
    ])
  );
  return {
    report,
    at,
    values,
    columns: code => at(code)?.columns.map(({ name }) => name),
    counts: key =>
      values[key].values
        .map(
          ({ text, isText, count }) => `${isText ? `"${text}"` : text}×${count}`
        )
        .join(' ')
  };
}

describe('Python', () => {
  let found;
  beforeAll(() => {
    const setUp = `import numpy as np, pandas as pd, polars as pl
from IPython.core.formatters import BaseFormatter
long = pd.DataFrame({"k": ["x", "y"], "n": [1, 2], "v": [1.5, 2], "b": [True, False], "t": pd.to_datetime(["2026-01-01"] * 2)})
backed = {name: long.convert_dtypes(dtype_backend=name) for name in ("pyarrow", "numpy_nullable")}
pivots = {name: {by: frame.pivot(index="v", columns=by, values="n") for by in "knbt"} for name, frame in backed.items()}
floats = long.pivot(index="k", columns="v", values="n")
subclassed = pd.DataFrame([[1, 2, 3]], columns=pd.Index([np.str_("a"), np.int64(4), ("x", 1)], dtype=object))
kinds = pd.DataFrame({"text": ["a", "b", "b", None], "float": [0.5, 0.5, np.nan, np.inf], "mixed": [1, True, "1", 1]})
kinds["category"] = kinds["text"].astype("category")
kinds["arrow"] = kinds["text"].convert_dtypes(dtype_backend="pyarrow")
kinds["masked"] = pd.array([7, None, 7, 8])
kinds["time"] = long["t"][0]
parts = [3, pl.DataFrame({"s": ["a", None, "b", "b"], "ok": [True] * 4, "o": pl.Series([object()] * 4, dtype=pl.Object)})]
many = pd.DataFrame({"n": range(100_001)})
records = np.array([(1,), (1,)], dtype=[("n", "i4")])
circle = [long]; circle.append(circle)
class Pretty(BaseFormatter):
    def __call__(self, value): return "pretty"
get_ipython().display_formatter.formatters["text/plain"] = Pretty()
${HOSTILE_PYTHON}
held = spying("Held", {}.__class__)({Word("w"): sub, Label(): sub, "liar": liar, "items": items})
armed.append(1)`;
    found = probed(pythonProbe, setUp, 'assert not calls, calls', [
      ...['kinds', 'parts[1]', 'many', 'records', 'inside', 'polar'],
      'held["w"]'
    ]);
  });

  it.each(['pyarrow', 'numpy_nullable'])(
    'lists the labels of a pivot with the backend %s',
    backend => {
      const pivot = by => `pivots["${backend}"]['${by}']`;
      expect(found.columns(pivot('k'))).toEqual(['x', 'y']);
      expect(found.columns(pivot('n'))).toEqual([1, 2]);
      expect(found.at(pivot('b'))).toMatchObject({ columns: [], omitted: 2 });
      expect(found.at(pivot('t'))).toMatchObject({ columns: [], omitted: 1 });
    }
  );

  it('lists texts and numbers of any class, and counts the other labels', () => {
    expect(found.columns('subclassed')).toEqual(['a', 4]);
    expect(found.at('subclassed').omitted).toBe(1);
    expect(found.columns('floats')).toEqual([1.5, 2]);
  });

  it('finds the frames in dictionaries and lists, and keeps them from the variables', () => {
    expect(found.columns('parts[-1]')).toEqual(['s', 'ok', 'o']);
    expect(found.columns('held["w"]')).toEqual(['a', 'b']);
    expect(found.columns('circle[1][1][0]')).toHaveLength(5);
    for (const code of [
      'circle[1][1][1][0]',
      'parts[0]',
      'parts["1"]',
      'parts(1)',
      'backed[pyarrow]',
      'backed.pyarrow',
      'parts[1] + 1'
    ]) {
      expect(found.at(code)).toBeUndefined();
    }
    expect(found.report.variables.has('pyarrow')).toBe(false);
  });

  it.each([
    ['kinds text', '"b"×2 "a"×1'],
    ['kinds category', '"b"×2 "a"×1'],
    ['kinds arrow', '"b"×2 "a"×1'],
    ['kinds float', '0.5×2'],
    ['kinds mixed', '1×2 True×1 "1"×1'],
    ['kinds masked', '7×2 8×1'],
    ['kinds time', ''],
    ['parts[1] s', '"b"×2 "a"×1'],
    ['parts[1] ok', 'True×4'],
    ['parts[1] o', ''],
    ['records n', '1×2'],
    ['inside cell', ''],
    ['inside own', ''],
    ['held["w"] b', '1.5×1']
  ])('counts the values of %s', (key, counts) => {
    expect(found.counts(key)).toBe(counts);
  });

  it('counts in 100,000 rows at most', () => {
    const { values, omitted, rows } = found.values['many n'];
    expect([values.length, omitted, rows]).toEqual([2000, 98_000, 100_001]);
  });
});

const hasR =
  spawnSync('Rscript', ['-e', 'find.package("IRkernel")']).status === 0;

(hasR ? it : it.skip)('R has held frames and values too', () => {
  const setUp = `kinds <- data.frame(text = c("a", "b", "b", NA), n = c(0.1 + 0.2, 2, 2, NA), ok = TRUE, day = Sys.Date())
kinds$level <- factor(kinds$text)
dfs <- list(none = list(1), "a b" = kinds, deep = list(data.frame(z = 1L)), last = list())
${HOSTILE_R}
calls <- character()`;
  const found = probed(rProbe, setUp, 'stopifnot(!length(calls))', [
    'dfs$`a b`',
    'sub'
  ]);
  expect(found.columns('dfs[["deep"]][[1]]')).toEqual(['z']);
  expect(found.at('dfs[[2]]')).toBe(found.at('dfs[["a b"]]'));
  expect(found.at('dfs["a b"]')).toBeUndefined();
  expect(found.at('dfs$none')).toBeUndefined();
  expect(Object.keys(found.values).map(found.counts)).toEqual([
    '"b"×2 "a"×1',
    '2×2 0.30000000000000004×1',
    'TRUE×4',
    '',
    '"b"×2 "a"×1',
    '1×1',
    ''
  ]);
});
