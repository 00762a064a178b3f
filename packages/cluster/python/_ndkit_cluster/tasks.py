"""What runs on the workers and the scheduler, which have no ndkit code.

Pickle refers to a function by its module's name if it can import that name. It cannot import the
one below, so these functions travel by value. They must use no module without such a name.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

__name__ = "<ndkit, by value>"

Block = np.ndarray[Any, Any]
State = dict[str, Any]


def count_tasks(keys: list[Any], dask_scheduler: Any) -> tuple[int, int]:
    """How many of the tasks behind `keys` are done, and how many there are."""
    stack = [dask_scheduler.tasks[key] for key in keys if key in dask_scheduler.tasks]
    seen = set(stack)
    while stack:
        fresh = stack.pop().dependencies - seen
        seen |= fresh
        stack.extend(fresh)
    return sum(task.state in ("memory", "released") for task in seen), len(seen)


def measure(part: Any) -> tuple[tuple[int, ...], int]:
    """The shape and bytes of a block or a partition."""
    if hasattr(part, "memory_usage"):
        return part.shape, int(np.sum(part.memory_usage(deep=True)))
    return np.shape(part), np.asarray(part).nbytes


def make(produce: Callable[..., Block], block_info: Any = None) -> Block:
    """Calls `produce` with the slices that this block covers."""
    block = produce(tuple(slice(*ends) for ends in block_info[None]["array-location"]))
    return np.asarray(block, dtype=block_info[None]["dtype"])


def ramp(first_two: Block, where: tuple[slice]) -> Block:
    """Part of an `arange`, with NumPy's rounding: element i is first + i * (second - first)."""
    positions = np.arange(where[0].start, where[0].stop)
    head = first_two[where]
    if len(positions) == len(head):
        return head
    ends = first_two.astype("float32") if first_two.dtype == "float16" else first_two
    values: Block = ends[0] + positions.astype(ends.dtype) * np.diff(ends)
    values[: len(head)] = head
    return values


def generator(state: State) -> Any:
    bits = getattr(np.random, state["bit_generator"])(0)
    bits.state = state
    return np.random.Generator(bits)


def skip(state: State, count: int, dtype: str) -> State:
    """The state after `count` uniform draws. A float32 takes half a word, and keeps the rest."""
    rng = generator(state)
    if dtype == "float64":
        return {**state, "state": rng.bit_generator.advance(count).state["state"]}
    if count > 0:
        words, half = divmod(count - state["has_uint32"], 2)
        rng.bit_generator.advance(words)
        rng.random(half, dtype="float32")
    return dict(rng.bit_generator.state)


def draw(
    locate: Callable[[int], State],
    method: str,
    parameters: list[Any],
    options: dict[str, Any],
    shape: Sequence[int],
    where: tuple[slice, ...],
) -> Any:
    """Draws a block that is contiguous in the whole, from the state for its first position."""
    position = 0
    for length, part in zip(shape, where, strict=True):
        position = position * length + int(part.start)
    size = [part.stop - part.start for part in where]
    return getattr(generator(locate(position)), method)(*parameters, size=size, **options)


def jump(state: State, count: int) -> State:
    return dict(generator(state).bit_generator.jumped(count + 1).state)


def npy_headers(source: str | list[str]) -> list[tuple[str, tuple[int, ...], Any]]:
    if isinstance(source, str):
        names = [name for name in os.listdir(source) if re.fullmatch(r"[^.].*\.npy", name, re.I)]
        names.sort(key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(32), name))
        source = [os.path.join(source, name) for name in names]
    headers = []
    for path in source:
        try:
            array = np.lib.format.open_memmap(path, mode="r")
        except (ValueError, EOFError) as error:
            raise ValueError(f"{path} is not a whole .npy file of numbers: {error}") from error
        headers.append((path, array.shape, array.dtype))
    return headers


def read_npy(path: str, where: tuple[slice, ...]) -> Block:
    return np.array(np.lib.format.open_memmap(path, mode="r")[where])


def open_zarr(path: str, options: dict[str, Any]) -> Any:
    import zarr

    return zarr.open_array(path, mode="r", **options)


def zarr_header(path: str, options: dict[str, Any]) -> tuple[Any, Any, Any]:
    array = open_zarr(path, options)
    return array.shape, array.dtype, array.chunks


def read_zarr(path: str, options: dict[str, Any], where: tuple[slice, ...]) -> Any:
    return open_zarr(path, options)[where]


def check_paired(blocks: Sequence[Block]) -> None:
    """Blocks of unknown length must pair up; broadcasting one of length 1 would hide a mismatch."""
    if len({block.shape for block in blocks}) > 1:
        raise ValueError("the arrays were selected by different masks; persist() them first")


def elementwise(
    name: str, scalars: list[Any], options: dict[str, Any], unsized: list[int], *blocks: Block
) -> Block:
    """Calls a NumPy function. The blocks fill the places where `scalars` has None."""
    check_paired([blocks[i] for i in unsized])
    rest = iter(blocks)
    operands = [next(rest) if scalar is None else scalar for scalar in scalars]
    with np.errstate(all="ignore"):
        return np.asarray(getattr(np, name)(*operands, **options))


def polyval(coefficients: Block, x: Block) -> Block:
    with np.errstate(all="ignore"):
        return np.asarray(np.polyval(coefficients, x))


def positions(indices: Any, length: int, mode: str) -> Block:
    """Indices as places in [0, length), by the rule of `take`."""
    indices = np.asarray(indices)
    if indices.dtype != "uint64":
        indices = indices.astype("int64")
    outside = (indices < -length) | (indices >= length)
    if outside.any() and (mode == "raise" or length == 0):
        index = indices[outside].flat[0]
        raise IndexError(f"index {index} is out of bounds for an axis with size {length}")
    inside = indices.clip(0, length - 1) if mode == "clip" else indices % max(length, 1)
    return np.asarray(inside, dtype="int64")


def compress(block: Block, mask: Block) -> Block:
    if len(block) != len(mask):
        raise IndexError("the array and its mask were selected differently; persist() them first")
    return np.asarray(block[mask])


def summarize(summary: Callable[..., Block], ndim: int, *blocks: Block) -> Block:
    check_paired(blocks)
    return summary(*blocks)[(None,) * ndim]


def extremes(block: Block) -> Block:
    """The least and greatest value, and whether there is any."""
    return np.array([block.min(), block.max(), 1] if block.size else [0, 0, 0], dtype=block.dtype)


def bin_totals(bins: Any, limits: Any, block: Block, weights: Block | None = None) -> Block:
    return np.histogram(block, bins, limits, weights=weights)[0]


def triangle(count: int, width: int, rows: Block) -> Block:
    """R of the QR factors of [V | y], weighted, from rows of (x, w, y...); padded to a square."""
    system = np.hstack([np.vander(rows[:, 0], count), rows[:, 2:]]) * rows[:, 1:2]
    r = np.linalg.qr(system, mode="r") if len(system) else system
    return np.pad(r, [(0, width - len(r)), (0, 0)])


def look_up(
    keys: Block, grid: Block, ranges: Block, linear: bool, invalid: Any, result: Any
) -> Block:
    """`MultidimView.get`. With None for `invalid`, a key off the grid is an error."""
    rows = keys.reshape(-1, grid.ndim)
    valid = np.ones(len(rows), dtype=bool)
    places = []
    with np.errstate(all="ignore"):
        for column, length, (first, last) in zip(rows.T, grid.shape, ranges, strict=True):
            least, most = sorted((first, last))
            # Bounds the rounding error of a node's coordinate, as the local view does.
            slack = 2.0**-52 * (4 * (most - least) + max(-least, most))
            bounds = np.array([least, most], keys.dtype if keys.dtype.kind == "f" else "float64")
            low, high = np.where(np.isfinite(bounds), bounds, [least, most])
            x = column.astype("float64")
            valid &= (x >= min(least - slack, low)) & (x <= max(most + slack, high))
            scale = (length - 1) / (last - first) if length > 1 else 0
            place = np.nan_to_num((x - first) * scale).clip(0, length - 1)
            node = np.rint(place)
            snaps = np.abs(place - node) <= slack * abs(scale)
            places.append(np.where(snaps, node, place) if linear else node)
        values = interpolate(grid, places, []) if linear else grid[as_index(places)]
    if invalid is None and not valid.all():
        raise IndexError(f"the key {rows[~valid][0].tolist()} is off the grid")
    values = values.astype(result)
    values[~valid] = invalid or 0
    return np.asarray(values.reshape(keys.shape[:-1]))


def as_index(nodes: list[Block]) -> tuple[Block, ...]:
    return tuple(node.astype("int64") for node in nodes)


def interpolate(grid: Block, places: list[Block], nodes: list[Block]) -> Block:
    """Blends along the first axis that has no node yet. A key on a node ignores its neighbour."""
    if len(nodes) == grid.ndim:
        return np.asarray(grid[as_index(nodes)], np.result_type(grid.dtype, "float64"))
    place = places[len(nodes)]
    weight = place - np.floor(place)
    below, above = (interpolate(grid, places, [*nodes, end(place)]) for end in (np.floor, np.ceil))
    return np.where(weight == 0, below, (1 - weight) * below + weight * above)
