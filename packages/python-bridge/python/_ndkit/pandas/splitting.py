"""Takes pandas' objects apart, into what ndkit's are made from."""

from collections import Counter
from collections.abc import Hashable
from typing import Any

import numpy as np
import pandas as pd

from .sharing import mark_as_shared
from .text import split_text

Parts = dict[str, Any]

_MASKED = (pd.arrays.BooleanArray, pd.arrays.IntegerArray, pd.arrays.FloatingArray)
_WIDEST_NUMBER_BYTES = 8


def _numbers(series: pd.Series) -> Parts:
    if isinstance(series.dtype, np.dtype):
        return {"kind": "number", "values": series.to_numpy(), "valid": None}
    if isinstance(series.array, _MASKED):
        values = series.array._data  # Every public way to these copies them if one is missing.
    else:
        dtype = series.dtype.numpy_dtype
        values = series.to_numpy(dtype, na_value=dtype.type(0).item())
    return {"kind": "number", "values": values, "valid": series.notna().to_numpy()}


def _times(times: pd.DatetimeIndex | pd.TimedeltaIndex) -> Parts:
    kind = "datetime64[ns]" if isinstance(times, pd.DatetimeIndex) else "timedelta64[ns]"
    return {"kind": kind, "values": (times if times.unit == "ns" else times.as_unit("ns")).asi8}


def _categories(values: pd.Categorical) -> Parts:
    labels = pd.Series([str(label) for label in values.categories], dtype=object)
    if not labels.is_unique:
        raise ValueError(f"two categories read as {labels[labels.duplicated()].iloc[0]!r}")
    return {
        "kind": "category",
        "codes": values.codes,
        "categories": split_text(labels),
        "ordered": bool(values.ordered),
    }


def _objects(series: pd.Series) -> Parts:
    """Goes by the values, for a dtype that does not tell what they are."""
    objects = series.astype(object).where(series.notna(), None)
    match pd.api.types.infer_dtype(objects.dropna()):
        case "string" | "empty":
            return {"kind": "string", "values": split_text(objects)}
        case "integer":
            return {"kind": "bigint", "values": objects.tolist()}
        case "boolean":
            return _numbers(objects.astype("boolean"))
        case "floating":
            return _numbers(objects.astype(np.float64))
        case "date" | "datetime" | "datetime64":
            return _times(pd.DatetimeIndex(pd.to_datetime(objects, utc=True)))
        case "timedelta" | "timedelta64":
            return _times(pd.TimedeltaIndex(objects))
        case other:
            raise TypeError(f"no ndkit dtype holds {other} values; convert them with astype")


def _values(series: pd.Series) -> Parts:
    dtype = series.dtype
    if isinstance(dtype, pd.SparseDtype):
        return _values(series.sparse.to_dense())
    if isinstance(dtype, pd.CategoricalDtype):
        return _categories(series.array)
    if isinstance(dtype, pd.StringDtype):
        return {"kind": "string", "values": split_text(series)}
    if dtype.kind not in "biufMm":
        return _objects(series)
    mark_as_shared(series)
    if dtype.kind in "Mm":
        make = pd.DatetimeIndex if dtype.kind == "M" else pd.TimedeltaIndex
        return _times(make(series, copy=False))
    if dtype.itemsize > _WIDEST_NUMBER_BYTES:
        raise TypeError(f"no ndkit dtype holds {dtype} values; convert them with astype")
    return _numbers(series)


def _column(place: str, series: pd.Series) -> Parts:
    try:
        return _values(series)
    except TypeError as error:
        raise TypeError(f"in {place}: {error}") from error
    except (ValueError, OverflowError) as error:
        raise ValueError(f"in {place}: {error}") from error


def _name(name: Hashable) -> str | None:
    return None if name is None else str(name)


def _level(index: pd.Index, k: int) -> pd.Series:
    values = index.get_level_values(k)
    if isinstance(index, pd.MultiIndex) and values.dtype != index.levels[k].dtype:
        # A missing label has turned integers into floats, or bools into objects.
        values = pd.array(index.levels[k].to_numpy()).take(index.codes[k], allow_fill=True)
    return pd.Series(values, dtype=values.dtype, copy=False)


def _index(index: pd.Index) -> int | Parts:
    if isinstance(index, pd.RangeIndex) and index.name is None:
        if range(index.start, index.stop, index.step) == range(len(index)):
            return len(index)
    return {
        "names": [_name(name) for name in index.names],
        "levels": [
            _column(f"level {k} of the index", _level(index, k)) for k in range(index.nlevels)
        ],
    }


def _columns(frame: pd.DataFrame) -> list[tuple[str, Parts]]:
    if frame.columns.nlevels > 1:
        raise ValueError("the names of the columns have several levels; join them into one")
    for name, count in Counter(map(str, frame.columns)).items():
        if count > 1:
            raise ValueError(f"{count} columns have the name {name!r}; rename them")
    return [(str(name), _column(f"the column {name!r}", values)) for name, values in frame.items()]


def split(value: object) -> Parts | str:
    """The parts of a frame, a series or an index; for anything else, the name of its type."""
    if isinstance(value, pd.Index):
        return {"kind": "index", "index": _index(value)}
    if isinstance(value, pd.Series):
        return {
            "kind": "series",
            "index": _index(value.index),
            "name": _name(value.name),
            "values": _column("the series", value),
        }
    if isinstance(value, pd.DataFrame):
        return {"kind": "frame", "index": _index(value.index), "columns": _columns(value)}
    return type(value).__name__
