"""Runs the snippets given as JSON on standard input, and prints what fails."""

import contextlib
import io
import json
import sys
import warnings
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from IPython.core.interactiveshell import InteractiveShell
from sklearn.linear_model import LogisticRegression


def user_variables() -> dict[str, object]:
    """What the defaults name. No module is among them: those must be imported."""
    features = np.arange(40.0).reshape(20, 2)
    labels = np.arange(20) % 2
    columns = {"key": "a", "group": "b", "column": 1.0, "date": "2020-01-02"}
    return {
        "items": [1, 2],
        "mapping": {"a": 1},
        "data": {"a": 1},
        "count": 2,
        "condition": True,
        "main": lambda: None,
        "df": pd.DataFrame({**columns, "x": [1, 2], "y": [3, 4]}),
        "other": pd.DataFrame({"key": ["a"], "more": [1]}),
        "x": np.arange(20),
        "matrix": features,
        "fig": plt.figure(),
        "model": LogisticRegression().fit(features, labels),
        **dict.fromkeys(["X", "X_train", "X_test"], features),
        **dict.fromkeys(["y", "y_train", "y_test"], labels),
    }


def main() -> None:
    Path("data.csv").write_text("a,b\n1,2\n")
    Path("data.json").write_text("{}")
    Path("data.txt").write_text("text")
    shell = InteractiveShell.instance()
    warnings.simplefilter("error", FutureWarning)
    warnings.simplefilter("error", DeprecationWarning)
    results = {}
    for name, code in json.load(sys.stdin).items():
        shell.reset()
        shell.user_ns.update(user_variables())
        with contextlib.redirect_stdout(io.StringIO()):
            result = shell.run_cell(code)
        error = result.error_before_exec or result.error_in_exec
        results[name] = repr(error) if error else "ran"
        plt.close("all")
    print(json.dumps(results))


if __name__ == "__main__":
    main()
