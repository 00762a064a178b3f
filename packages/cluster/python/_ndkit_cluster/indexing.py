"""NumPy's indexing rules, from the slicing and one-axis selection that Dask has."""

import math
from typing import Any

import dask.array as da
import numpy as np

from . import tasks
from .operations import as_dask, check_sized, reshape


def is_array(entry: Any) -> bool:
    return hasattr(entry, "shape")


def is_mask(entry: Any) -> bool:
    return is_array(entry) and bool(entry.dtype == bool)


def axes_taken(entry: Any) -> int:
    return int(entry.ndim) if is_mask(entry) else int(entry is not None and entry is not ...)


def positions(indices: Any, length: int, mode: str) -> Any:
    if indices.dtype.kind not in "biu":
        raise IndexError(f"indices must be integers; got {indices.dtype}")
    if isinstance(indices, da.Array):
        return indices.map_blocks(tasks.positions, length, mode, dtype="int64")
    return tasks.positions(indices, length, mode)


def flatten(array: Any) -> Any:
    return array if array.ndim == 1 else reshape(array, [-1])


def pick(array: Any, places: Any, axis: int) -> Any:
    """Selects along one axis, by places that are in bounds."""
    if places.size == 0:
        shape = array.shape[:axis] + places.shape + array.shape[axis + 1 :]
        return da.zeros(shape, dtype=array.dtype, chunks=-1)
    picked = array[(slice(None),) * axis + (flatten(places) if places.ndim else places[None],)]
    if places.ndim == 1:
        return picked
    return picked.reshape(array.shape[:axis] + places.shape + array.shape[axis + 1 :])


def take(array: Any, indices: Any, axis: int | None, mode: str) -> Any:
    check_sized(array, "take")
    if axis is None:
        array, axis = flatten(array), 0
    axis = np.lib.array_utils.normalize_axis_index(axis, array.ndim)
    return pick(array, positions(indices, array.shape[axis], mode), axis)


def bounded(entry: slice, length: float) -> slice:
    """The same slice with its ends inside the axis, where Dask and NumPy agree."""
    if entry == slice(None):
        return entry
    if math.isnan(length):
        raise ValueError("a slice needs a length that a mask has left unknown; persist() first")
    span = range(int(length))[entry]
    return slice(span.start, span.stop if span.stop >= 0 else None, span.step) if span else slice(0)


def get(array: Any, given: list[Any]) -> Any:
    entries = [... if isinstance(entry, str) else entry for entry in given]
    spare = array.ndim - sum(map(axes_taken, entries))
    if spare < 0:
        raise IndexError(f"too many indices for an array of {array.ndim} dimensions")
    if sum(entry is ... for entry in entries) > 1:
        raise IndexError("an index can only have a single ellipsis ('...')")

    # First the slices and integers, leaving whole the axes that arrays select from.
    basic: list[Any] = []
    selectors: list[tuple[Any, list[int]]] = []
    for entry in entries:
        axis = sum(item is not None for item in basic)
        kept = sum(not isinstance(item, int) for item in basic)
        if entry is ...:
            basic += [slice(None)] * spare
        elif is_array(entry):
            basic += [slice(None)] * axes_taken(entry)
            selectors.append((entry, list(range(kept, kept + axes_taken(entry)))))
        elif isinstance(entry, slice):
            basic.append(bounded(entry, array.shape[axis]))
        elif entry is None:
            basic.append(None)
        else:
            if math.isnan(array.shape[axis]):
                check_sized(array, "an integer index")
            basic.append(int(tasks.positions(entry, array.shape[axis], "raise")))
    sliced = array[tuple(basic)]
    if not selectors:
        return sliced

    # The selected axes stay in place if arrays and integers stand together, and else come first.
    advanced = [i for i, entry in enumerate(entries) if is_array(entry) or isinstance(entry, int)]
    selected, rank = select(sliced, selectors)
    start = selectors[0][1][0] if advanced[-1] - advanced[0] < len(advanced) else 0
    return da.moveaxis(selected, range(rank), range(start, start + rank))


def select(array: Any, selectors: list[tuple[Any, list[int]]]) -> tuple[Any, int]:
    """Puts what the arrays select in front, and says how many axes that has."""
    columns = []
    for selector, axes in selectors:
        lengths = tuple(array.shape[axis] for axis in axes)
        if not is_mask(selector):
            check_sized(array, "an index array")
            columns.append(positions(selector, lengths[0], "raise"))
        elif not axes or not np.array_equal(selector.shape, lengths, equal_nan=True):
            raise IndexError(f"a mask of shape {selector.shape} does not match axes of {lengths}")
        elif not isinstance(selector, da.Array):
            columns.extend(np.nonzero(selector))
        elif len(selectors) > 1:
            raise IndexError("a mask on the cluster must be the only array in its index")

    axes = [axis for _, group in selectors for axis in group]
    front = da.moveaxis(array, axes, range(len(axes)))
    lengths, rest = front.shape[: len(axes)], front.shape[len(axes) :]
    merged = front if len(axes) == 1 else reshape(front, [math.prod(lengths), *rest])
    if not columns:
        return masked(merged, flatten(selectors[0][0])), 1
    if any(isinstance(column, da.Array) for column in columns):
        columns = [as_dask(column) for column in columns]
    places = columns[0]
    for column, length in zip(columns[1:], lengths[1:], strict=True):
        try:
            places = places * length + column
        except ValueError:
            shapes = " ".join(str(column.shape) for column in columns)
            raise IndexError(f"index arrays of shapes {shapes} do not broadcast") from None
    return pick(merged, places, 0), places.ndim


def masked(array: Any, mask: Any) -> Any:
    axes = tuple(range(array.ndim))
    unknown = {0: lambda _: math.nan}
    return da.blockwise(
        tasks.compress, axes, array, axes, mask, (0,), adjust_chunks=unknown, meta=array._meta
    )
