"""The right results of the snippets for which the cleaned table is no measure.

A gap is part of their answer, or they use a row's other values, or its place. Each
check takes the result, the table under its plain names and the code, and returns what
the snippet gave and what it should have given.
"""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from statsmodels.tsa.seasonal import STL
from untidy_results import Result

NAMES = json.loads(Path(__file__).with_name("untidy-names.json").read_text())
PRICE = NAMES["column"]
FEATURES = ["x", "y", "column"]

Pair = tuple[Any, Any]
Check = Callable[[Result, pd.DataFrame, str], Pair]


def chosen(code: str, *words: str) -> str:
    """The first of these words that the code has."""
    return next(word for word in words if word in code)


def summary(code: str) -> str:
    return chosen(code, "median", "mean", "sum", "std", "max")


def changed(result: Result) -> Any:
    """The table that pandas changed, or the one that Polars returned."""
    return result.table if result.last is None else result.last


def last_column(result: Result) -> Any:
    value = changed(result)
    return value if isinstance(value, pd.Series) else value[value.columns[-1]]


def heights(result: Result, ax: int, line: int = 0) -> Any:
    return result.figures[0].axes[ax].lines[line].get_ydata()


def set_where(result: Result, df: pd.DataFrame, code: str) -> Pair:
    test = re.search(r'\] (\S+ "a")', code)[1]
    return changed(result)[PRICE], np.where(df.eval(f"key {test}"), 0, df["column"])


def column_where(result: Result, df: pd.DataFrame, code: str) -> Pair:
    test = re.search(r'\] (\S+ "a")', code)[1]
    return result.last, df.query(f"key {test}")["column"]


def filled(result: Result, df: pd.DataFrame, code: str) -> Pair:
    filler = 0 if "(0)" in code else df["column"].dropna().agg(summary(code))
    return changed(result)[PRICE], np.nan_to_num(df["column"], nan=filler)


def interpolated(result: Result, df: pd.DataFrame, code: str) -> Pair:
    before, after = df["column"].shift(1), df["column"].shift(-1)
    fillers = {"interpolate": (before + after) / 2, "ffill": before, "bfill": after}
    return changed(result)[PRICE], df["column"].fillna(fillers[chosen(code, *fillers)])


def parsed(result: Result, df: pd.DataFrame, code: str) -> Pair:
    name = "date" if NAMES["date"] in code else "day"
    got = pd.Series(changed(result)[NAMES[name]].to_numpy())
    return got.dt.dayofyear, pd.to_datetime(df[name]).dt.dayofyear


def group_summary(result: Result, df: pd.DataFrame, code: str) -> Pair:
    each = df.dropna().groupby("key")["column"].agg(summary(code))
    has_key = df["key"].notna()
    return np.array(last_column(result))[has_key], df["key"][has_key].map(each)


def lagged(result: Result, df: pd.DataFrame, code: str) -> Pair:
    now = df["column"].to_numpy()
    before = np.append(np.nan, now[:-1])
    lags = {"shift": before, "diff": now - before, "pct_change": now / before - 1}
    return result.last, lags[chosen(code, *lags)]


def rolled(result: Result, df: pd.DataFrame, code: str) -> Pair:
    windows = pd.DataFrame(np.lib.stride_tricks.sliding_window_view(df["column"], 7))
    return last_column(result)[6:], windows.agg(summary(code), axis=1, skipna=False)


def smoothed(result: Result, df: pd.DataFrame, code: str) -> Pair:
    known = df["column"].dropna()
    weights = 0.75 ** (len(df) - known.index)
    return result.last.iloc[-1], np.average(known, weights=weights)


def correlated(result: Result, df: pd.DataFrame, code: str) -> Pair:
    method = chosen(code, "pearson", "spearman", "kendall")
    complete = df.dropna()
    expected = complete["x"].corr(complete["column"], method)
    return result.last.loc[NAMES["x"], PRICE], expected


def along_axis(result: Result, df: pd.DataFrame, code: str) -> Pair:
    rows = df[FEATURES] if "axis=1" in code else df[FEATURES].T
    summarize = getattr(np, summary(code))
    return result.last, [summarize(row[~np.isnan(row)]) for row in rows.to_numpy()]


def scaled(result: Result, df: pd.DataFrame, code: str) -> Pair:
    """The gaps stay, and the other values keep their order."""
    values = pd.DataFrame(result.values["X_train_scaled"])
    return values.rank(), df[FEATURES].rank()


def prepared(result: Result, df: pd.DataFrame, code: str) -> Pair:
    known = df["column"].fillna(df["column"].mean())
    return result.last[:, 0], (known - known.mean()) / known.std(ddof=0)


def at_labels(result: Result, df: pd.DataFrame, code: str) -> Pair:
    """Text is drawn as categories, so each point must stand at its own label."""
    ax = result.figures[0].axes[0]
    prices = df.dropna().set_index("date")["column"]
    x, y = np.concatenate([line.get_xydata() for line in ax.lines]).T
    is_text = hasattr(ax.xaxis.get_units(), "update")
    labels = ax.xaxis.get_major_formatter().format_ticks(x)
    dates = pd.to_datetime(labels) if is_text else pd.to_datetime(x, unit="D")
    return [*y, len(y)], [*prices[dates], len(prices)]


def autocorrelated(result: Result, df: pd.DataFrame, code: str) -> Pair:
    centred = df["column"] - df["column"].mean()
    expected = (centred * centred.shift(1)).sum() / (centred**2).sum()
    return heights(result, 0, line=1)[1], expected


def decomposed(result: Result, df: pd.DataFrame, code: str) -> Pair:
    known = df["column"].dropna()
    series = np.interp(df.index, known.index, known)
    return heights(result, 1), STL(series, period=12).fit().trend


def forecast(result: Result, df: pd.DataFrame, code: str) -> Pair:
    """The values are independent, so a far forecast is their mean."""
    is_near = abs(result.last["mean"].iloc[-1] - df["column"].mean()) < 0.05
    return [is_near, result.last.notna().all(axis=None)], [True, True]


def learnt(result: Result, df: pd.DataFrame, code: str) -> Pair:
    """Trees take gaps, and are scored on the rows that they learnt from."""
    return result.last > 0.4, True


def split(result: Result, df: pd.DataFrame, code: str) -> Pair:
    x, y = (
        pd.concat(result.values[f"{v}_{p}"] for p in ("train", "test")) for v in "Xy"
    )
    return [x.index, y.index, np.sort(x.index)], [y.index, x.index, df.index]


def gaps_in(value: Any) -> int:
    return int(pd.isna(np.asarray(value)).sum())


CHECKS: dict[str, Check] = {
    "Set values where a test holds": set_where,
    "One column of some rows": column_where,
    "Fill missing values": filled,
    "Fill with the median": filled,
    "Interpolate gaps": interpolated,
    "Group summary on each row": group_summary,
    "Lag or change": lagged,
    "Moving average": rolled,
    "Exponential moving average": smoothed,
    "Correlation matrix": correlated,
    "Summarize along an axis": along_axis,
    "Scale features": scaled,
    "Prepare mixed columns": prepared,
    "Line plot (seaborn)": at_labels,
    "Autocorrelation plot": autocorrelated,
    "Trend and season": decomposed,
    "Forecast a time series": forecast,
    "Random forest": learnt,
    "Gradient boosting": learnt,
    "Train and test split": split,
    "Parse dates": parsed,
    "Parse dates in a format": parsed,
    "Summary statistics": lambda r, df, _: (
        r.last.loc[PRICE, ["count", "mean"]],
        [len(df) - 2, df.dropna()["column"].mean()],
    ),
    "Share of each value": lambda r, df, _: (
        [r.last["a"], r.last[np.nan]],
        np.round([100 * (df["key"] == "a").mean(), 200 / len(df)], 1),
    ),
    "Columns and their types": lambda r, df, _: (
        int(re.search(rf"{PRICE} +(\d+) non-null", r.printed)[1]),
        len(df) - 2,
    ),
    "Count missing values": lambda r, df, _: ([r.last[PRICE], r.last.sum()], [2, 2]),
    "Drop columns": lambda r, df, _: (r.last.shape, np.subtract(df.shape, (0, 1))),
    "Dummy variables": lambda r, df, _: (
        r.last.filter(like=NAMES["key"]).sum(axis=1),
        df["key"].notna(),
    ),
    "Wide to long": lambda r, df, _: (r.last["value"], [*df["x"], *df["y"]]),
    "Random rows": lambda r, df, _: (r.last[PRICE], df["column"][r.last.index]),
    "Shuffle the rows": lambda r, df, _: (
        np.sort(r.last[PRICE]),
        np.sort(df["column"]),
    ),
    "Loop over rows": lambda r, df, _: (r.printed.count("Pandas("), len(df)),
    "First look at a CSV file": lambda r, df, _: (
        [
            sum(bar.get_height() for bar in ax.patches)
            for ax in r.figures[0].axes
            if ax.get_title() == PRICE
        ],
        [len(df) - 2],
    ),
    "Features and target": lambda r, df, _: (
        [r.values["X"][PRICE], r.values["y"]],
        [df["column"], df["label"]],
    ),
    "Reshape an array": lambda r, df, _: (r.last.ravel(), np.ravel(df[FEATURES])),
    "Stack arrays": lambda r, df, _: ([r.last.size, gaps_in(r.last)], [2 * len(df), 4]),
    "Unique values of an array": lambda r, df, _: (
        [gaps_in(r.values["values"]), r.values["counts"][-1]],
        [1, 2],
    ),
    "Grid of coordinates": lambda r, df, _: (
        np.isnan(r.values["zz"]),
        np.logical_or.outer(df["column"].isna().array, df["x"].isna().array),
    ),
    "Several lines with a legend": lambda r, df, _: (
        heights(r, 0, line=1),
        df.sort_values("x")["column"],
    ),
    "Line with a band": lambda r, df, _: (heights(r, 0), df["column"]),
    "Two y axes": lambda r, df, _: ([heights(r, 0), heights(r, 1)], [df["x"], df["y"]]),
    "Two y axes over time": lambda r, df, _: (
        [heights(r, 0), heights(r, 1)],
        df.sort_values("date")[["x", "y"]].T,
    ),
    "Contour plot": lambda r, df, _: (
        [r.values["contours"].zmin, r.values["contours"].zmax],
        [df[FEATURES].min(axis=None), df[FEATURES].max(axis=None)],
    ),
    "Joint plot (seaborn)": lambda r, df, _: (
        r.last.ax_joint.collections[0].get_offsets(),
        df.dropna()[["x", "y"]],
    ),
    "Dropdown": lambda r, df, _: (
        [{*r.last.options} > {"a", "b", "c"}, gaps_in(pd.Series(r.last.options))],
        [True, 1],
    ),
}
