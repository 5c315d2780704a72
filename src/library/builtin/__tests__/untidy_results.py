"""Turns what a snippet leaves into plain lists, so that two runs can be compared."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import polars as pl
from matplotlib.figure import Figure


@dataclass
class Result:
    # The value of the last expression, under "_", and each variable that was changed.
    values: dict[str, Any]
    table: Any
    figures: list[Any]
    printed: str

    @property
    def last(self) -> Any:
        return self.values.get("_")


def as_frame(value: object) -> pd.DataFrame | None:
    """A table or a column of either library, with the keys of its index as columns."""
    if isinstance(value, pl.DataFrame | pl.Series):
        # A pivot has a column for the missing key.
        value = pd.DataFrame(value.to_pandas()).drop(columns="null", errors="ignore")
    if not isinstance(value, pd.DataFrame | pd.Series):
        return None
    frame = pd.DataFrame(value)
    has_keys = any(frame.index.names) or frame.index.dtype != int
    keys = [frame.index.to_frame(index=False)] if has_keys else []
    return pd.concat([*keys, frame.reset_index(drop=True)], axis=1)


def points(figure: Figure) -> list[pd.DataFrame]:
    """The coordinates of all that a figure draws."""
    found = []
    for ax in figure.axes:
        found += [line.get_xydata() for line in ax.lines]
        found += [image.get_array() for image in ax.images]
        found += [
            each.get_patch_transform().transform(each.get_path().vertices)
            for each in ax.patches
        ]
        for each in ax.collections:
            found += [each.get_offsets(), *(path.vertices for path in each.get_paths())]
    return [pd.DataFrame(np.ma.filled(np.ma.array(f, float), np.nan)) for f in found]


def traces(figure: go.Figure) -> list[pd.DataFrame]:
    keys = ("x", "y", "z", "lat", "lon", "hovertext", "ids", "values")
    arrays = [
        [trace[key] for key in keys if key in trace and trace[key] is not None]
        for trace in figure.data
    ]
    return [pd.concat(map(pd.DataFrame, each), axis=1) for each in arrays if each]


def facts(value: Any) -> object:
    """What a value says. The rows of a table or a plot that show a gap are left out."""
    if (frame := as_frame(value)) is not None:
        return facts(frame.dropna().to_numpy(object).tolist())
    if isinstance(value, Figure | go.Figure):
        drawn = points(value) if isinstance(value, Figure) else traces(value)
        return [rows for each in drawn if (rows := facts(each))]
    if isinstance(value, np.ndarray | pd.api.extensions.ExtensionArray | np.generic):
        return facts(value.tolist())
    if isinstance(value, dict):
        return facts(list(value.items()))
    if hasattr(value, "pvalue"):
        return facts([value.statistic, value.pvalue])
    if hasattr(value, "params"):
        return facts([value.params, value.bse])
    if hasattr(value, "as_csv") and isinstance(value, list):
        return facts(value.data)
    if hasattr(value, "options"):
        return facts(value.options)
    if isinstance(value, list | tuple):
        return [facts(each) for each in value]
    if isinstance(value, int | float | str | pd.Timestamp | pd.Interval):
        return value
    return type(value).__name__


def same(a: object, b: object) -> bool:
    """Whether two results agree. A NaN agrees with nothing."""
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(same, a, b))
    if isinstance(a, int | float) and isinstance(b, int | float):
        return math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-9)
    if isinstance(a, str) and isinstance(b, pd.Timestamp):
        return pd.Timestamp(a) == b
    return a == b
