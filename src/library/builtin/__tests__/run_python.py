"""Runs the snippets of runs.json in IPython, and writes results.json."""

import ast
import json
import sqlite3
import warnings
from contextlib import closing
from pathlib import Path
from typing import TypedDict

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import plotly.graph_objects as go
import polars as pl
from IPython.core.interactiveshell import InteractiveShell
from sklearn.linear_model import LogisticRegression

ROWS = 60


class Run(TypedDict):
    name: str
    topic: str
    # Whether the frames are those of Polars.
    polars: bool
    code: str
    # The code without its imports, if the snippet is offered inside an expression.
    inline: str | None


class Shell(InteractiveShell):
    def enable_gui(self, gui: str | None = None) -> None:
        """Inline plots need no event loop."""


def table() -> pd.DataFrame:
    """A table with each column that a default names."""
    random = np.random.default_rng(0)
    row = np.arange(ROWS)
    x = random.normal(size=ROWS)
    return pd.DataFrame(
        {
            "key": ["a", "b", "c"] * (ROWS // 3),
            "group": ["u", "v"] * (ROWS // 2),
            "text": ["word, 1", " Other, 22"] * (ROWS // 2),
            "day": "2024-01-02",
            "amount": "1.5",
            "date": pd.date_range("2024-01-01", periods=ROWS, freq="3D"),
            "column": random.uniform(1, 9, ROWS),
            "x": x,
            "y": x + row % 3 + random.normal(size=ROWS),
            "label": row % 2,
            "latitude": row,
            "longitude": row,
        }
    )


def narrowed(df: pd.DataFrame, run: Run) -> pd.DataFrame:
    """A pair plot has a panel for each pair of columns, so it gets few of them."""
    return df[["key", "x", "y"]] if "pairplot" in run["code"] else df


def user_variables(run: Run) -> dict[str, object]:
    """What the defaults name. No module is among them: those must be imported."""
    df = table()
    features = df[["x", "y", "column"]].to_numpy()
    labels = df["label"].to_numpy()
    names: dict[str, object] = {
        "items": [1, 2],
        "others": [3, 4],
        "mapping": {"a": 1},
        "data": {"a": 1},
        "text": "1 and 22",
        "count": 2,
        "condition": True,
        "main": lambda: None,
        "df": narrowed(df, run),
        "groups": df.groupby("key"),
        "other": pd.DataFrame({"key": ["a"], "code": ["a"], "more": [1]}),
        "x": np.linspace(0, 1, ROWS),
        "y": df["column"].to_numpy(),
        "matrix": features,
        "A": np.eye(2),
        "b": np.ones(2),
    }
    topic = run["topic"]
    if run["polars"]:
        names |= {name: pl.from_pandas(names[name]) for name in ("df", "other")}
    if topic == "Plotly":
        names["fig"] = go.Figure()
    elif topic == "Matplotlib" and "plt.subplots" not in run["code"]:
        names["fig"], axes = plt.subplots()
        axes.plot([1, 2], [1, 2], label="A line")
        names["ax"] = axes
    elif topic == "scikit-learn":
        names["model"] = LogisticRegression().fit(features, labels)
        names |= dict.fromkeys(["X", "X_train", "X_test"], features)
        names |= dict.fromkeys(["y", "y_train", "y_test"], labels)
    return names


def write_files(df: pd.DataFrame) -> None:
    df.to_csv("data.csv", index=False)
    df.to_excel("data.xlsx", index=False)
    df.to_parquet("data.parquet")
    with closing(sqlite3.connect("data.db")) as connection:
        df.to_sql("records", connection, if_exists="replace", index=False)
    Path("data.json").write_text("{}")
    Path("data.txt").write_text("text")


def outcome(shell: Shell, run: Run) -> str:
    inline = run["inline"]
    if inline and not inline.startswith("%"):
        try:
            ast.parse(inline, mode="eval")
        except SyntaxError:
            return 'It is no expression, so it needs "when": "lineStart".'
    shell.user_ns.clear()
    shell.init_user_ns()
    shell.user_ns.update(user_variables(run))
    # A library may add filters of its own, so warnings are recorded, not raised.
    with warnings.catch_warnings(record=True) as caught, plt.rc_context():
        warnings.simplefilter("always")
        # seaborn 0.13 itself passes this argument, and Python hides the warning.
        warnings.filterwarnings("ignore", "vert: bool", DeprecationWarning, "seaborn")
        result = shell.run_cell(run["code"])
        # Some faults show only when a figure is drawn.
        for number in plt.get_fignums():
            plt.figure(number).draw_without_rendering()
    plt.close("all")
    error = result.error_before_exec or result.error_in_exec
    faults = [error] if error else [each.message for each in caught]
    return repr(faults[0]) if faults else "ran"


def main() -> None:
    runs = json.loads(Path("runs.json").read_text())
    write_files(table())
    shell = Shell.instance()
    results = {run["name"]: outcome(shell, run) for run in runs}
    Path("results.json").write_text(json.dumps(results))


if __name__ == "__main__":
    main()
