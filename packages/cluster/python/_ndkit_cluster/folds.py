"""Reductions on the workers. Like those of `tasks`, these functions travel by value.

A block shrinks to records of a count, a value and squared deviations, and records merge in a tree.
The count lets blocks be empty, as a mask may leave them, which Dask's own reductions do not.
"""

from __future__ import annotations

from typing import Any

import numpy as np

__name__ = "<ndkit, by value>"

Block = np.ndarray[Any, Any]
Axes = tuple[int, ...]

COMBINE = {
    "sum": "add",
    "mean": "add",
    "prod": "multiply",
    "min": "minimum",
    "max": "maximum",
    "any": "logical_or",
    "all": "logical_and",
}


def neutral(kind: str, dtype: Any) -> Any:
    if kind not in ("min", "max"):
        return getattr(np, COMBINE[kind]).identity
    if dtype.kind in "iu":
        return np.iinfo(dtype).max if kind == "min" else np.iinfo(dtype).min
    end = np.inf if kind == "min" else -np.inf
    return {"b": kind == "min", "f": end, "c": complex(end, end)}[dtype.kind]


def total(values: Any, axis: Axes, where: Any = True, dtype: Any = None) -> Any:
    return np.sum(values, axis, dtype, keepdims=True, where=where)


def pack(record: Any, count: Any, value: Any, squares: Any = 0) -> Block:
    records = np.empty(np.shape(value), record)
    records["count"], records["value"], records["squares"] = count, value, squares
    return records


def start(
    kind: str, skips_nan: bool, record: Any, axis: Axes, block: Block, where: Any = True
) -> Block:
    if skips_nan:
        where = where & ~np.isnan(block)
    if where is True:
        count = np.prod([block.shape[i] for i in axis], dtype="int64")
    else:
        count = total(np.broadcast_to(where, block.shape), axis)
    dtype = record["value"]
    with np.errstate(all="ignore"):
        if kind in COMBINE:
            combine = getattr(np, COMBINE[kind]).reduce
            initial = neutral(kind, dtype)
            value = combine(block, axis, dtype, keepdims=True, initial=initial, where=where)
            return pack(record, count, value)
        mean = total(block, axis, where, dtype) / np.maximum(count, 1)
        return pack(record, count, mean, total(np.abs(block - mean) ** 2, axis, where))


def merge(kind: str, records: Block, axis: Axes, keepdims: bool = True) -> Block:
    counts, values = records["count"], records["value"]
    count = total(counts, axis)
    with np.errstate(all="ignore"):
        if kind in COMBINE:
            value = getattr(np, COMBINE[kind]).reduce(values, axis, values.dtype, keepdims=True)
            return pack(records.dtype, count, value)
        # Chan, Golub and LeVeque's update: no difference of two large sums is taken.
        mean = total(counts * values, axis) / np.maximum(count, 1)
        squares = records["squares"] + counts * np.abs(values - mean) ** 2
        return pack(records.dtype, count, mean, total(squares, axis, counts > 0))


def finish(
    kind: str,
    skips_nan: bool,
    initial: Any,
    ddof: float,
    result: Any,
    dropped: Axes,
    merged: Block,
) -> Block:
    count, value = merged["count"], merged["value"]
    with np.errstate(all="ignore"):
        if initial is not None:
            value = getattr(np, COMBINE[kind])(value, initial)
        elif kind == "mean":
            value = value / count
        elif kind in ("var", "std"):
            freedom = np.where(count > ddof, count - ddof, np.nan if skips_nan else 0)
            value = (merged["squares"] / freedom) ** (0.5 if kind == "std" else 1)
        elif kind in ("min", "max") and not count.all():
            if not skips_nan:
                raise ValueError(f"{kind} of no values has no identity; give an initial value")
            value = np.where(count > 0, value, np.nan)
        return np.asarray(np.squeeze(value, dropped)).astype(result)
