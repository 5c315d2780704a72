"""Tells how the cells that were typed differ from those of the analysis.

Reads cells.json: for each notebook, pairs of a cell and what was typed for it.
Prints one verdict a cell, as JSON.
"""

import ast
import io
import json
from contextlib import redirect_stdout
from pathlib import Path
from types import ModuleType
from typing import Any
from unittest.mock import patch

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from sklearn.base import BaseEstimator


def content(value: object) -> object:
    """What must be equal for two values to be the same result."""
    if isinstance(value, pd.DataFrame | pd.Series):
        return type(value), value.to_csv(), str(value.dtypes)
    if isinstance(value, np.ndarray):
        return value.round(9).tolist()
    if isinstance(value, BaseEstimator):
        return repr(value), content(value.coef_)
    if isinstance(value, Figure):
        return FigureCanvasAgg(value).print_to_buffer()
    # Functions and modules count by what the cells get from them, axes by their figure.
    is_tool = callable(value) or isinstance(value, ModuleType | Axes)
    return None if is_tool else repr(value)


def run(code: str, names: dict[str, Any]) -> dict[str, object]:
    """Gives the variables after a cell, what it shows, and the files that it writes."""
    tree = ast.parse(code)
    names["_"] = None
    if isinstance(last := tree.body[-1], ast.Expr):
        tree.body[-1] = ast.Assign([ast.Name("_", ast.Store())], last.value)
    with redirect_stdout(io.StringIO()) as printed:
        exec(compile(ast.fix_missing_locations(tree), "cell", "exec"), names)
    results = {
        name: content(value)
        for name, value in names.items()
        if not name.startswith("__") and not isinstance(value, Figure)
    }
    results["printed text"] = printed.getvalue()
    results["figures"] = [content(plt.figure(each)) for each in plt.get_fignums()]
    plt.close("all")
    for path in Path().glob("*.csv"):
        results[path.name] = path.read_text()
        path.unlink()
    return {name: each for name, each in results.items() if each is not None}


def verdicts(pairs: list[list[str]]) -> list[str]:
    wanted_names: dict[str, Any] = {}
    typed_names: dict[str, Any] = {}
    found = []
    for wanted, typed in pairs:
        expected = run(wanted, wanted_names)
        try:
            got = run(typed, typed_names)
        except Exception as error:
            found.append(f"fails: {error!r}")
            continue
        if differing := [name for name in expected if got.get(name) != expected[name]]:
            found.append(f"differs in {', '.join(differing)}")
        elif ast.dump(ast.parse(wanted)) == ast.dump(ast.parse(typed)):
            found.append("same code")
        else:
            found.append("same results")
    return found


def main() -> None:
    plt.switch_backend("agg")
    for path in Path().glob("*.csv"):
        path.unlink()
    notebooks = json.loads(Path("cells.json").read_text())
    generator = np.random.default_rng
    with (
        # seaborn's error bars are random, and showing a figure would close it.
        patch("numpy.random.default_rng", lambda seed=None: generator(seed or 0)),
        patch("matplotlib.pyplot.show", lambda: None),
    ):
        found = [each for pairs in notebooks for each in verdicts(pairs)]
    print(json.dumps(found))


if __name__ == "__main__":
    main()
