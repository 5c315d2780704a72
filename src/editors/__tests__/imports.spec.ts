import { EditorState } from '@codemirror/state';
import { readEntries } from '../../library/entries';
import { preview } from '../../template/preview';
import { prepare } from '../prepare';
import { insertionOf } from '../stored';

const PANDAS = 'import pandas as pd';

/** The text after a snippet with these imports is inserted at `‸`. */
function insert(
  marked: string,
  imports: string | string[],
  {
    language = 'python',
    kind = 'code',
    above = [],
    body = 'X',
    outerLanguage = undefined
  } = {}
) {
  const at = marked.indexOf('‸');
  const state = EditorState.create({
    doc: marked.replace('‸', ''),
    selection: { anchor: at }
  });
  const cells = [...above, '', PANDAS].map(cell => ({
    type: cell.markdown ? 'markdown' : 'code',
    sharedModel: { getSource: () => cell.markdown ?? cell }
  }));
  const place = {
    kind,
    language,
    outerLanguage,
    view: { state },
    cell: { notebook: { cells }, index: above.length }
  };
  const [snippet] = readEntries({ s: { body, imports } }, {}).snippets;
  const { template, target } = prepare(
    insertionOf(snippet, place, null),
    place
  );
  const own = { from: at, insert: preview(template).text };
  const changes = [...target.edits, own].sort((a, b) => a.from - b.from);
  return state.update({ changes }).newDoc.toString();
}

function adds(code: string, line: string, options = {}) {
  return insert(`${code}\n‸`, line, options) !== `${code}\nX`;
}

describe('Python', () => {
  it.each([
    [PANDAS, PANDAS],
    ['import os, pandas as pd', PANDAS],
    ['import  pandas  as  pd  # tables', PANDAS],
    ['x = 1; import pandas as pd; y = 2', PANDAS],
    ['import os, \\\n  pandas as pd', PANDAS],
    ['try:\n    import pandas as pd\nexcept ImportError:\n    pass', PANDAS],
    ['s = "#"; import pandas as pd', PANDAS],
    ["!echo it's\nimport pandas as pd", PANDAS],
    ['print(\nimport pandas as pd', PANDAS],
    ['def f():\n    pass\n\nimport pandas as pd', PANDAS],
    ['from a import (b, c)', 'from a import c'],
    ['from a import (\n    b,  # (one)\n    c,\n)', 'from a import c, b'],
    ['from a import b\nfrom a import c', 'from a import (b, c)'],
    ['from matplotlib import pyplot as plt', 'import matplotlib.pyplot as plt'],
    ['import os.path', 'import os'],
    ['from . import a, b', 'from . import b'],
    ['%matplotlib inline  # pictures', '%matplotlib inline'],
    ['plt.style.use("ggplot")', 'plt.style.use("ggplot")']
  ])('finds in %j the line %j', (code, line) => {
    expect(adds(code, line)).toBe(false);
  });

  it.each([
    ['', PANDAS],
    ['import pandas', PANDAS],
    [PANDAS, 'import pandas'],
    ['import polars as pd', PANDAS],
    ['import geopandas as pd', PANDAS],
    ['import pandas as pd2', PANDAS],
    ['# import pandas as pd', PANDAS],
    ['x = "a; import pandas as pd"', PANDAS],
    ['"""\nimport pandas as pd\n"""', PANDAS],
    ["'''\\'''\nimport pandas as pd\n'''", PANDAS],
    ['def f(\n    a,\n):\n    x = 1\n\n    import pandas as pd', PANDAS],
    ['from a import b as c', 'from a import b'],
    ['from a import b', 'from a import b, c'],
    ['from z import b', 'from a import b'],
    ['import os', 'import os.path'],
    ['# %matplotlib inline', '%matplotlib inline'],
    ['"""\n%matplotlib inline\n"""', '%matplotlib inline']
  ])('misses in %j the line %j', (code, line) => {
    expect(adds(code, line)).toBe(true);
  });

  it("counts a function's own import inside it", () => {
    const code = 'def f():\n    import pandas as pd\n    ';
    expect(insert(`${code}‸`, PANDAS)).toBe(`${code}X`);
  });

  it('adds the missing lines in their order, each once', () => {
    const lines = ['import a', 'import b', 'import c', 'import a'];
    expect(insert('‸\nimport b', lines)).toBe(
      'import a\nimport c\nX\nimport b'
    );
  });
});

describe('other languages', () => {
  it.each([
    ['r', 'library(x)', 'library(x)', false],
    ['r', 'library("x", quietly = TRUE)', 'library(x)', false],
    ['r', "a <- 1; require(package = 'x')", 'library(x)', false],
    ['r', 'suppressMessages(library(x))', 'library(x)', false],
    ['r', 'pacman::p_load(w, x)', 'library(x)', false],
    ['r', 'library(tidyverse)', 'library(dplyr)', false],
    ['r', 'library(dplyr)', 'library(tidyverse)', true],
    ['r', 'library(x.y)', 'library(x)', true],
    ['r', 'my.library(x)', 'library(x)', true],
    ['r', '# library(x)\n"a\nlibrary(x)"', 'library(x)', true],
    ['julia', 'using W, X', 'using X', false],
    ['julia', 'using W,\n    X # all', 'using X', false],
    ['julia', "a = b'; using X; c = b'", 'using X', false],
    ['julia', "q = '\"'\nusing X", 'using X', false],
    ['julia', 'using X', 'import X', false],
    ['julia', 'using X: a, b', 'using X: b', false],
    ['julia', 'using X: a', 'using X', true],
    ['julia', 'import X', 'using X', true],
    ['julia', 'using XY', 'using X', true],
    ['julia', '#=\nusing X\n=#', 'using X', true],
    ['cpp', '  #include <map>  ', '#include <map>', false],
    ['cpp', '// #include <map>', '#include <map>', true],
    ['cpp', '#include "a.h"', '#include "b.h"', true]
  ])('in %s, %j with %j adds: %s', (language, code, line, expected) => {
    expect(adds(code, line, { language })).toBe(expected);
  });
});

describe('the cells above', () => {
  it.each([
    ['', [PANDAS, 'x = 1'], false],
    ['', [`%%time\n${PANDAS}`], false],
    ['%%timeit', [PANDAS], false],
    ['', [{ markdown: PANDAS }], true],
    ['', [`%%writefile a.py\n${PANDAS}`], true],
    ['', [`\n%%python\n${PANDAS}`], true],
    ['', [`%%timeit\n${PANDAS}`], true],
    ['%%writefile a.py', [PANDAS], true],
    ['', ['"""', PANDAS], false]
  ])('of %j, being %j, lack it: %s', (code, above, expected) => {
    expect(adds(code, PANDAS, { above })).toBe(expected);
  });

  it("count for an %%R cell only if they are R's too", () => {
    const lacks = (cell: string) =>
      adds('%%R', 'library(x)', { language: 'r', above: [cell] });
    expect(lacks('%%R -i df\nlibrary(x)')).toBe(false);
    expect(lacks('library(x)')).toBe(true);
  });
});

/** In `marked`, `⁁` is where the line must go. */
function expectAt(marked: string, line: string, options = {}) {
  expect(insert(marked.replace('⁁', ''), line, options)).toBe(
    marked.replace('⁁', `${line}\n`).replace('‸', 'X')
  );
}

describe('in a cell, the line', () => {
  it.each([
    '⁁‸',
    '⁁x = ‸',
    '⁁import os\nif a:\n    ‸',
    '%%time\n⁁‸',
    '\n%%timeit -n 3\n⁁x = 1\n‸',
    '#| echo: false\n⁁‸',
    'from __future__ import annotations\n⁁‸'
  ])('goes to %j', marked => expectAt(marked, PANDAS));

  it.each([
    '%pip install seaborn\n⁁‸',
    '!pip install -q a \\\n    b\n⁁\n# Plot\n‸',
    "!echo it's (\n%conda install a\n⁁x = 1\n‸",
    'pip install seaborn\n⁁‸',
    'log = !pip install a\n⁁‸',
    '%%capture\n!git clone a\n%cd a\n%env A=1\n⁁‸',
    '%load_ext autoreload\n%autoreload 2\n⁁‸',
    'import sys\nsys.path.append("..")\n⁁import mine\n‸',
    'import sys; sys.path.insert(\n0,\n"..")\n⁁‸',
    'root = f()\nsys.path += [root]\n⁁‸',
    'os.environ["A"] = """\n1\n"""\n⁁x = f(\n    ‸',
    'os.environ.setdefault("A", "1")\n⁁for a in b:\n    ‸',
    'matplotlib.use("Agg")\n⁁‸',
    'await micropip.install("a")\n⁁‸',
    'if colab:\n    !pip install a\n    x = 1\nelse:\n    pass\n⁁‸',
    'try:\n    import a\nexcept ImportError:\n    %pip install a\n⁁\n‸',
    '%pip install a\n⁁@cache(\n  1\n)\ndef f():\n    ‸',
    '#@title Plot\n#@markdown Text\n⁁x = 1 #@param\n‸',
    '\n# Load\n⁁\n# About x\nx = ‸',
    '%%time\n# Load\n⁁‸',
    '#@title Plot\n%pip install a\n⁁‸'
  ])('goes below the set-up in %j', marked => expectAt(marked, PANDAS));

  it.each([
    '⁁‸\n%pip install a',
    '⁁x = os.environ["A"]\nprint(sys.path)\nos.environ["A"] == 1\n‸',
    '⁁x = 1\n# %pip install a\ns = """\n!pip install a\n"""\n‸',
    '⁁x = (a\n% b\n!= c)\n%time f()\n‸',
    '⁁def f():\n    sys.path.append("..")\n‸',
    '⁁# About ‸',
    '%pip install a\n⁁df = pd.read_csv(a)\n!ls\n‸'
  ])('stays high in %j', marked => expectAt(marked, PANDAS));

  it.each([
    ['r', '# Plot\ninstall.packages(c("a",\n"b"))\n⁁‸'],
    [
      'r',
      'if (!require(a)) {\n  BiocManager::install("a")\n} else {\n  1\n}\n⁁‸'
    ],
    ['r', 'if (x)\n  remotes::install_github("a/b")\n⁁df |>\n  ‸'],
    ['r', '.libPaths("lib")\nSys.setenv(A = 1)\noptions(a = 1)\n⁁‸'],
    ['r', '%%R -i df\n#| echo: false\n⁁x <- my.options(1)\n‸'],
    ['julia', 'using Pkg; Pkg.add("B")\n⁁‸'],
    ['julia', '] add B\n⁁‸'],
    ['julia', 'if a\n    push!(LOAD_PATH, ".")\nend\n⁁‸'],
    ['julia', 'ENV["A"] = 1\n⁁‸'],
    ['julia', '#=\nTitle\n=#\n⁁x = 1\n#= b =#\n‸'],
    ['cpp', '// Title\n⁁#include <map>\n‸']
  ])('in %s goes to %j', (language, marked) =>
    expectAt(marked, language === 'r' ? 'library(b)' : 'using B', { language })
  );

  it.each([
    ['if a:\n    !pip install a\n⁁    if b:\n        ‸', '    '],
    ['if a:\n    !pip install a\nelse:\n⁁\t‸', '\t']
  ])('joins the block of the set-up in %j', (marked, indent) => {
    expect(insert(marked.replace('⁁', ''), PANDAS)).toBe(
      marked.replace('⁁', `${indent}${PANDAS}\n`).replace('‸', 'X')
    );
  });

  it('stays above the set-up that needs it', () => {
    expect(
      insert('os.environ["A"] = "1"\n‸', ['import os', 'import jax'])
    ).toBe('import os\nos.environ["A"] = "1"\nimport jax\nX');
  });

  it('stays first if it is from __future__', () =>
    expectAt('# A\n⁁sys.path.append(a)\n‸', 'from __future__ import division'));

  it("goes below a magic that is the snippet's own line", () => {
    expect(insert('%%timeit ‸;\nf()', PANDAS)).toBe(
      `%%timeit X;\n${PANDAS}\nf()`
    );
  });

  it('goes below a magic that the snippet brings', () => {
    expect(insert('‸', PANDAS, { body: '%%capture ${1:out}\nX' })).toBe(
      `%%capture out\n${PANDAS}\nX`
    );
  });
});

describe('in a file, the line', () => {
  const kind = 'file';
  it.each([
    '⁁‸',
    '#!/usr/bin/env python\n⁁‸',
    '#!/usr/bin/env python\n# coding: utf-8\n⁁x = 1\n‸',
    '# Licence\n\n"""Title.\n\nimport this\n"""\n⁁\n‸',
    '# Licence\n#\n# More\n\n⁁‸',
    '⁁# About f\ndef f():\n    """Doc."""\n    import os\n‸',
    '"""Doc."""\nfrom __future__ import annotations\n⁁\n‸',
    'import os\n\n# Ours\nfrom a import (\n    b,\n)  # c\n⁁\nx = 1\nimport z\n‸',
    '⁁try:\n    import a\nexcept ImportError:\n    pass\n‸',
    '⁁‸\nimport os\n',
    'import sys\n\nsys.path.append("..")\n\nimport mine\n⁁\nx = 1\nimport z\n‸',
    'import os\nos.environ["A"] = "1"\n⁁\ndef f():\n    ‸',
    'import os\n⁁\ndef f():\n    os.chdir(a)\n    ‸'
  ])('goes to %j', marked => expectAt(marked, PANDAS, { kind }));

  it.each([
    ['python', '"""Doc."""\n⁁import os\n‸', 'from __future__ import division'],
    ['r', '#!/usr/bin/env Rscript\nlibrary(a)\n⁁\nx <- 1\n‸', 'library(b)'],
    ['julia', 'module M\nusing A,\n  C\n⁁\n‸', 'using B'],
    ['cpp', '#pragma once\n⁁#include <map>\n‸', '#include <set>'],
    ['go', '// Doc\npackage main\n⁁\n‸', 'import "fmt"'],
    ['shellscript', '#!/bin/sh\n⁁‸', 'set -e']
  ])('in %s goes to %j', (language, marked, line) =>
    expectAt(marked, line, { kind, language })
  );
});

describe('in a fenced block', () => {
  const fenced = { kind: 'file', outerLanguage: 'markdown' };

  it.each([
    ['# A\n```{python}\n#| echo: false\n§a = ‸\n```', ''],
    [`${PANDAS}\n\n\`\`\`python\n§‸`, ''],
    [`- a\n  \`\`\`python\n§  ‸\n  \`\`\`\n\`\`\`python\n${PANDAS}`, '  ']
  ])('the imports go into the block: %j', (text, indent) => {
    expect(insert(text.replace('§', ''), PANDAS, fenced)).toBe(
      text.replace('§', `${indent}${PANDAS}\n`).replace('‸', 'X')
    );
  });

  it('an earlier block may have them', () => {
    expect(adds(`~~~py\n${PANDAS}\n~~~\n~~~py`, PANDAS, fenced)).toBe(false);
  });
});
