"""Reductions and running totals, as graphs."""

from functools import partial
from typing import Any

import dask.array as da
import numpy as np

from . import folds
from .operations import as_dask, check_sized, elementwise, numpy_name


def result_dtype(name: str, array: Any, axis: Any, options: dict[str, Any]) -> Any:
    """Asks NumPy, with a small stand-in, so that it also refuses what it would for the array."""
    keeps_empty = any(word in name for word in ("min", "max", "ptp"))
    shape = [0 if length == 0 and keeps_empty else 1 for length in array.shape]
    stand_in = np.ones(shape, array.dtype)
    return np.asarray(getattr(np, name)(stand_in, axis=axis, **options)).dtype


def reduce(
    name: str,
    array: Any,
    axis: list[int] | None,
    keepdims: bool,
    where: Any = None,
    ddof: float = 0,
    **options: Any,
) -> Any:
    name = numpy_name(name)
    axes = tuple(range(array.ndim) if axis is None else axis)
    result = result_dtype(name, array, axes, options)
    if name == "ptp":
        ends = [reduce(end, array, axis, keepdims) for end in ("max", "min")]
        return elementwise("subtract", ends, {})
    if name == "count_nonzero":
        name, array = "sum", array != 0
    kind = name.removeprefix("nan")
    skips_nan = kind != name and array.dtype.kind in "fc"
    initial = np.array(options["initial"], result) if "initial" in options else None
    if kind in ("var", "std"):
        held = np.result_type(array.dtype, "float64")
    else:
        held = np.dtype("float32") if result == "float16" else result
    record = np.dtype([("count", "int64"), ("value", held), ("squares", "float64")])

    every = tuple(range(array.ndim))
    operands = [array, every]
    if where is not None:
        if where.dtype != bool:
            raise TypeError(f"where must be bool; got {where.dtype}")
        if initial is None and kind in ("min", "max"):
            raise ValueError(f"{name} has no identity, so where needs an initial value")
        if not np.array_equal(where.shape, array.shape, equal_nan=True):
            np.broadcast_to(np.broadcast_to(True, where.shape), array.shape)
        operands += [as_dask(where), every[array.ndim - where.ndim :]]
    records = da.blockwise(
        partial(folds.start, kind, skips_nan, record, axes),
        every,
        *operands,
        adjust_chunks=dict.fromkeys(axes, 1),
        token=name,
        meta=np.empty((0,) * array.ndim, record),
    )
    if axes:
        merge = partial(folds.merge, kind)
        records = da.reduction(records, merge, merge, axes, True, record, meta=records._meta)
    dropped = () if keepdims else axes
    kept = tuple(i for i in every if i not in dropped)
    finish = partial(folds.finish, kind, skips_nan, initial, ddof, result, dropped)
    meta = np.empty((0,) * len(kept), result)
    return da.blockwise(finish, kept, records, every, concatenate=True, meta=meta)


def locate(name: str, array: Any, axis: int | None, keepdims: bool) -> Any:
    check_sized(array, name)
    result_dtype(name, array, axis, {})
    if axis is not None:
        return getattr(da, name)(array, axis=axis, keepdims=keepdims)
    # In flat order, so that the first of equal values wins.
    position = getattr(da, name)(array.ravel(), axis=0)
    return position.reshape((1,) * array.ndim) if keepdims else position


def accumulate(name: str, array: Any, axis: int | None, options: dict[str, Any]) -> Any:
    check_sized(array, name)
    if axis is None:
        array, axis = array.ravel(), 0
    return getattr(da, name)(array, axis=axis, **options)
