"""Makes pandas' objects from the parts of ndkit's."""

from typing import Any

import numpy as np
import pandas as pd

from .sharing import mark_as_shared
from .text import assemble_text


def _array(parts: dict[str, Any]) -> Any:
    kind = parts["kind"]
    if kind == "category":
        categories = pd.Index(assemble_text(parts["categories"]))
        return pd.Categorical.from_codes(parts["codes"], categories, ordered=parts["ordered"])
    if kind == "string":
        return assemble_text(parts["values"])
    if kind == "bigint":
        return np.array(parts["values"], object)
    values = parts["values"].view(parts["values"].dtype if kind == "number" else kind)
    values.flags.writeable = False
    if parts.get("valid") is None:
        return values
    masked = pd.arrays.BooleanArray if values.dtype == bool else pd.arrays.IntegerArray
    return masked(values, ~parts["valid"])


def _series(parts: dict[str, Any]) -> pd.Series:
    values = _array(parts)
    series = pd.Series(values, dtype=values.dtype, copy=False)
    mark_as_shared(series)
    return series


def _level(parts: dict[str, Any], name: str | None) -> pd.Index:
    series = _series(parts)
    # pandas has no index of float16.
    dtype = np.float32 if series.dtype == np.float16 else series.dtype
    return pd.Index(series, dtype, name=name, copy=False)


def _index(parts: int | dict[str, Any]) -> pd.Index:
    if isinstance(parts, int):
        return pd.RangeIndex(parts)
    levels = list(map(_level, parts["levels"], parts["names"]))
    return pd.MultiIndex.from_arrays(levels) if len(levels) > 1 else levels[0]


def assemble(parts: dict[str, Any]) -> pd.DataFrame | pd.Series | pd.Index:
    index = _index(parts["index"])
    if parts["kind"] == "index":
        return index
    if parts["kind"] == "series":
        result = _series(parts["values"])
        result.name = parts["name"]
    else:
        columns = {name: _series(column) for name, column in parts["columns"]}
        result = pd.DataFrame(columns, pd.RangeIndex(len(index)), copy=False)
    # Set afterwards, because a constructor would match the rows by label.
    result.index = index
    return result
