"""Where arrays come from."""

import math
import uuid
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import dask.array as da
import numpy as np

from . import tasks
from .job import check_transfer

MAX_CHUNKS = 1_000_000


def contiguous_chunks(shape: Sequence[int], chunk_size: int) -> tuple[int, ...]:
    """The largest chunk of at most `chunk_size` elements that is one run in C order."""
    chunk: list[int] = []
    for length in reversed(shape):
        chunk.insert(0, max(1, min(length, chunk_size)))
        chunk_size //= max(1, length)
    count = math.prod(-(-length // step) for length, step in zip(shape, chunk, strict=True))
    if count > MAX_CHUNKS:
        raise ValueError(f"that is {count} chunks, and the limit is {MAX_CHUNKS}; raise chunkSize")
    return tuple(chunk)


def native(dtype: Any) -> Any:
    if dtype.kind not in "biufc" or dtype.char in "gG":
        raise TypeError(f"ndkit has no dtype for {dtype}")
    return dtype.newbyteorder("=")


def describe(array: Any) -> tuple[str, list[int | None]]:
    if not isinstance(array, da.Array):
        raise TypeError(f"expected a Dask array; got {type(array).__name__}")
    return native(array.dtype).name, [None if math.isnan(n) else int(n) for n in array.shape]


def generate(
    produce: Callable[..., Any], shape: Sequence[int], dtype: Any, chunk: Any, **options: Any
) -> Any:
    """An array whose blocks the workers make, by calling `produce` with their slices."""
    return da.map_blocks(
        partial(tasks.make, produce),
        chunks=da.core.normalize_chunks(chunk, tuple(shape), dtype=dtype),
        dtype=dtype,
        meta=np.empty((0,) * len(shape), dtype),
        **options,
    )


def read(produce: Callable[..., Any], shape: Sequence[int], dtype: Any, chunk: Any) -> Any:
    """Under a new name, or Dask would reuse the blocks that it holds of a changed file."""
    return generate(produce, shape, native(dtype), chunk, name=f"read-{uuid.uuid4().hex}")


def from_array(array: Any, chunk_size: int, limit: float) -> Any:
    """The blocks are part of the graph, so the scheduler can give them to another worker."""
    check_transfer(array.nbytes, limit)
    return da.from_array(np.array(array), contiguous_chunks(array.shape, chunk_size))


def arange(start: float, stop: float, step: float, dtype: str, chunk_size: int) -> Any:
    if step == 0:
        raise ValueError("step must not be zero")
    steps = (stop - start) / step
    if not abs(steps) < 2**53:
        raise ValueError(f"the range from {start} to {stop} in steps of {step} has no length")
    shape = [max(0, math.ceil(steps))]
    if dtype == "bool" and shape[0] > 2:
        raise TypeError(f"a bool range may have 2 elements; got {shape[0]}")
    first_two = np.array([start, start + step][: shape[0]], dtype)
    return generate(
        partial(tasks.ramp, first_two), shape, dtype, contiguous_chunks(shape, chunk_size)
    )


class Generator:
    def __init__(self, state: tasks.State) -> None:
        self.state = state

    def draw(
        self,
        method: str,
        parameters: list[Any],
        options: dict[str, Any],
        shape: list[int],
        chunk_size: int,
    ) -> Any:
        trial = getattr(tasks.generator(self.state), method)(*parameters, size=1, **options)
        # A uniform draw takes a fixed share of the stream, so a block can skip to its own place.
        if method in ("random", "uniform"):
            locate = partial(tasks.skip, self.state, dtype=trial.dtype.name)
        else:
            locate = partial(tasks.jump, self.state)
        produce = partial(tasks.draw, locate, method, parameters, options, shape)
        array = generate(produce, shape, trial.dtype, contiguous_chunks(shape, chunk_size))
        self.state = locate(math.prod(shape))
        return array


def npy_stack(headers: list[tuple[str, Any, Any]], axis: int, chunk_size: int) -> Any:
    if not headers:
        raise ValueError("there is no .npy file to read")
    first, first_shape, _ = headers[0]
    axis = np.lib.array_utils.normalize_axis_index(axis, len(first_shape))
    parts = []
    for path, shape, dtype in headers:
        if len(shape) != len(first_shape) or any(np.delete(np.subtract(shape, first_shape), axis)):
            raise ValueError(
                f"{path} of shape {shape} does not join {first} of shape {first_shape} "
                f"along axis {axis}"
            )
        chunk = contiguous_chunks(shape, chunk_size)
        parts.append(read(partial(tasks.read_npy, path), shape, dtype, chunk))
    return da.concatenate(parts, axis)


def zarr_array(header: Any, path: str, options: dict[str, Any], chunk_size: int) -> Any:
    shape, dtype, stored = header
    # Whole stored chunks, so that none is decompressed twice.
    counts = [-(-length // step) for length, step in zip(shape, stored, strict=True)]
    multiples = contiguous_chunks(counts, max(1, chunk_size // math.prod(stored)))
    chunk = tuple(times * step for times, step in zip(multiples, stored, strict=True))
    return read(partial(tasks.read_zarr, path, options), shape, dtype, chunk)
