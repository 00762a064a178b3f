"""Element-wise operations, changes of shape and grid lookup, as graphs."""

import math
import re
from functools import partial
from typing import Any

import dask
import dask.array as da
import numpy as np

from . import tasks

RENAMED = {"variance": "var"}


def numpy_name(name: str) -> str:
    return RENAMED.get(name) or re.sub("[A-Z]", lambda capital: f"_{capital[0].lower()}", name)


def as_dask(array: Any) -> Any:
    """A local array is copied, so that later writes to it do not reach the graph."""
    return array if isinstance(array, da.Array) else da.from_array(np.array(array))


def check_sized(array: Any, purpose: str) -> None:
    if math.isnan(array.size):
        raise ValueError(f"{purpose} needs a length that a mask has left unknown; persist() first")


def elementwise(name: str, operands: list[Any], options: dict[str, Any]) -> Any:
    scalars = [None if hasattr(x, "shape") else x for x in operands]
    arrays = [as_dask(x) for x in operands if hasattr(x, "shape")]
    unsized = [i for i, array in enumerate(arrays) if math.isnan(array.size)]
    shapes = [array.shape for array in arrays]
    try:
        axes = tuple(range(len(da.core.broadcast_shapes(*shapes))))
    except ValueError:
        hint = "; persist() finds a length that a mask has left unknown" if unsized else ""
        listed = " ".join(map(str, shapes))
        raise ValueError(
            f"operands could not be broadcast together with shapes {listed}{hint}"
        ) from None
    apply = partial(tasks.elementwise, numpy_name(name), scalars, options, unsized)
    dtype = apply(*(np.empty(0, array.dtype) for array in arrays)).dtype
    pairs = [item for array in arrays for item in (array, axes[len(axes) - array.ndim :])]
    return da.blockwise(apply, axes, *pairs, token=name, meta=np.empty((0,) * len(axes), dtype))


def polyval(coefficients: Any, x: Any) -> Any:
    apply = partial(tasks.polyval, np.array(coefficients))
    return x.map_blocks(apply, dtype=apply(np.empty(0, x.dtype)).dtype)


def reshape(array: Any, shape: list[int]) -> Any:
    check_sized(array, "reshape")
    return array.reshape(np.broadcast_to(False, array.shape).reshape(shape).shape)


def transpose(array: Any, axes: list[int] | None) -> Any:
    return da.transpose(array, axes and np.lib.array_utils.normalize_axis_tuple(axes, array.ndim))


def astype(array: Any, dtype: str, casting: str) -> Any:
    return array.astype(dtype, casting=casting)


def look_up(keys: Any, grid: Any, ranges: Any, linear: bool, invalid: Any, dtype: str) -> Any:
    if keys.shape[-1:] != (grid.ndim,):
        raise ValueError(f"keys must have the shape (..., {grid.ndim}); got {keys.shape}")
    if keys.dtype.kind == "c":
        raise TypeError(f"keys must be real; got {keys.dtype}")
    limits = np.array(ranges, dtype="float64")
    apply = partial(tasks.look_up, ranges=limits, linear=linear, invalid=invalid, result=dtype)
    axes = tuple(range(keys.ndim))
    # As a task of its own, the grid is sent once, and not once for each block.
    shared = dask.delayed(np.array(grid), traverse=False)
    meta = np.empty((0,) * (keys.ndim - 1), dtype)
    return da.blockwise(apply, axes[:-1], keys, axes, shared, None, concatenate=True, meta=meta)
