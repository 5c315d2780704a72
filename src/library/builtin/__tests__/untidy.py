"""Runs each snippet of runs.json on an untidy and a cleaned table, and compares."""

import ast
import io
import json
import re
import warnings
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any
from unittest.mock import patch

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import polars as pl
from run_python import Run, narrowed, user_variables, write_files
from untidy_gaps import CHECKS, NAMES
from untidy_results import Result, as_frame, facts, same

ROWS = 90
DATE_FORMATS = {"ISO dates": "%Y-%m-%d", "US dates": "%m/%d/%Y"}


class UntidyRun(Run):
    snippet: str
    fault: str
    # The plain names of the columns that its fields pick.
    used: list[str]


def table(gaps: list[str]) -> pd.DataFrame:
    """Has uneven dates in no order, and two gaps in each of these columns."""
    random = np.random.default_rng(0)
    row = np.arange(ROWS)
    x = random.normal(size=ROWS)
    days = pd.to_timedelta(random.choice(900, ROWS, replace=False), unit="D")
    df = pd.DataFrame(
        {
            "key": ["a", "b", "c"] * (ROWS // 3),
            "group": ["u", "v"] * (ROWS // 2),
            "text": ["word, 1", " Other, 22"] * (ROWS // 2),
            "day": "2024-01-02",
            "amount": "1.5",
            "date": pd.Timestamp("2023-01-01") + days,
            "column": random.uniform(1, 9, ROWS),
            "x": x,
            "y": x + 2 * (row % 3) + random.normal(size=ROWS),
            "label": row % 2,
            "latitude": row,
            "longitude": row,
        }
    )
    for place, name in enumerate(df.columns):
        if name in gaps:
            df[name] = df[name].mask(df.index.isin([10 + place, 41 + place]))
    return df


def variables(run: UntidyRun, df: pd.DataFrame, is_clean: bool) -> dict[str, Any]:
    other = pd.DataFrame({"key": ["a", None], "code": ["a", None], "more": [1, 2]})
    features = df[["x", "y", "column"]]
    square = np.eye(2) if is_clean else np.array([[1, 0], [0, np.nan]])
    names = user_variables(run) | {
        "df": narrowed(df, run).rename(columns=NAMES),
        "other": (other.dropna() if is_clean else other).rename(columns=NAMES),
        "x": pd.Series(df.index / ROWS, df.index).where(df["x"].notna()),
        "y": df["column"],
        "matrix": features.to_numpy(),
        "A": square,
    }
    if run["polars"]:
        names |= {name: pl.from_pandas(names[name]) for name in ("df", "other")}
    if run["topic"] == "scikit-learn":
        if run["fault"] == "text features" and not is_clean:
            features = features.assign(column=df["key"])
        names |= dict.fromkeys(["X", "X_train", "X_test"], features)
        names |= dict.fromkeys(["y", "y_train", "y_test"], df["label"])
    return names


def execute(run: UntidyRun, df: pd.DataFrame, is_clean: bool) -> Result:
    if re.search(r"(read|scan)_", run["code"]):
        write_files(df.rename(columns=NAMES).reset_index(drop=True))
    names = variables(run, df.copy(), is_clean)
    given, table_before = dict(names), as_frame(names["df"])
    tree = ast.parse(run["code"])
    if isinstance(last := tree.body[-1], ast.Expr):
        tree.body[-1] = ast.Assign([ast.Name("_", ast.Store())], last.value)
    np.random.seed(0)
    with redirect_stdout(io.StringIO()) as printed, plt.rc_context():
        exec(compile(ast.fix_missing_locations(tree), "snippet", "exec"), names)
    values = {
        name: value
        for name, value in names.items()
        if given.get(name) is not value and not name.startswith("__")
    }
    if not as_frame(names["df"]).equals(table_before):
        values["df"] = names["df"]
    figures = [plt.figure(number) for number in plt.get_fignums()]
    plt.close("all")
    return Result(values, names["df"], figures, printed.getvalue())


def hides_a_gap(run: UntidyRun, result: Result) -> bool:
    """Whether a new column has a value in a row that lacks what it is made from."""
    frame = as_frame(result.values.get("df", result.last))
    if frame is None or not {*NAMES.values()} - {NAMES["code"]} < {*frame.columns}:
        return False
    # A join adds rows of the other table, which have no latitude.
    frame = frame.dropna(subset=NAMES["latitude"])
    new = frame.drop(columns=[*NAMES.values()], errors="ignore")
    sources = frame[[NAMES[name] for name in run["used"] if NAMES[name] in frame]]
    return bool(new[sources.isna().any(axis=1)].notna().any(axis=None))


def gaps_for(run: UntidyRun) -> list[str]:
    """The columns that a snippet reads. The arrays x and y have the gaps of two."""
    if run["fault"] == "text features":
        return []
    tree = ast.parse(run["code"])
    read = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    behind = [column for name, column in (("x", "x"), ("y", "column")) if name in read]
    return run["used"] or behind or ["column"]


def outcome(run: UntidyRun) -> str:
    untidy = table(gaps_for(run))
    cleaned = untidy.dropna()
    if date_format := DATE_FORMATS.get(run["fault"]):
        untidy["date"] = untidy["date"].dt.strftime(date_format)
    try:
        result = execute(run, untidy, is_clean=False)
    except Exception as error:
        return f"error: {error!r}"
    finally:
        plt.close("all")
    if check := CHECKS.get(run["snippet"].removesuffix(" (Polars)")):
        pair = check(result, table(gaps_for(run)), run["code"])
        got, right = (np.asarray(each, float) for each in pair)
        is_right = got.shape == right.shape and np.allclose(got, right, equal_nan=True)
        return "right" if is_right else f"wrong: {got} is not {right}"
    if hides_a_gap(run, result):
        return "wrong: it gives a value for a gap"
    expected = execute(run, cleaned, is_clean=True)
    differing = [
        name
        for name in result.values | expected.values
        if not same(facts(result.values.get(name)), facts(expected.values.get(name)))
    ]
    if not same(facts(result.figures), facts(expected.figures)):
        differing.append("the figure")
    if result.printed != expected.printed:
        differing.append("what it prints")
    return f"wrong: {differing} differs" if differing else "right"


def main() -> None:
    runs = json.loads(Path("runs.json").read_text())
    warnings.simplefilter("ignore")
    generator = np.random.default_rng
    with (
        # seaborn's error bars are random, and showing a figure would close it.
        patch("numpy.random.default_rng", lambda seed=None: generator(seed or 0)),
        patch("matplotlib.pyplot.show", lambda: None),
    ):
        results = {run["name"]: outcome(run) for run in runs}
    Path("results.json").write_text(json.dumps(results))


if __name__ == "__main__":
    main()
