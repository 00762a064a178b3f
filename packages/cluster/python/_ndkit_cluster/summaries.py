"""Histograms and least squares: each block shrinks to a summary, and the summaries combine."""

from collections.abc import Callable
from functools import partial
from typing import Any

import dask.array as da
import numpy as np

from . import tasks
from .operations import as_dask, check_sized


def per_block(summary: Callable[..., Any], arrays: list[Any], shape: list[int], dtype: Any) -> Any:
    """The summaries, which have `shape`, in an array with one leading axis for each of theirs."""
    ndim = arrays[0].ndim
    axes = tuple(range(ndim))
    return da.blockwise(
        partial(tasks.summarize, summary, ndim),
        tuple(range(ndim + len(shape))),
        *(item for array in arrays for item in (array, axes)),
        new_axes=dict(enumerate(shape, ndim)),
        adjust_chunks=dict.fromkeys(axes, 1),
        meta=np.empty((0,) * (ndim + len(shape)), dtype),
    )


def extremes(samples: Any) -> Any:
    """The least and greatest value of each block that has any."""
    found = per_block(tasks.extremes, [samples], [3], samples.dtype).reshape(-1, 3).rechunk(-1)
    return found[found[:, 2] != 0][:, :2]


def histogram(samples: Any, bins: Any, seen: Any, limits: Any, weights: Any) -> Any:
    """With neither edges nor `limits`, the bins span the values in `seen`."""
    arrays = [samples] if weights is None else [samples, as_dask(weights)]
    if not np.array_equal(arrays[-1].shape, samples.shape, equal_nan=True):
        raise ValueError(f"weights must have the shape {samples.shape}; got {weights.shape}")
    if seen.size:
        limits = (seen.min(), seen.max())
    count = bins if isinstance(bins, int) else len(bins) - 1
    dtype = "int64" if weights is None else weights.dtype
    totals = per_block(partial(tasks.bin_totals, bins, limits), arrays, [count], dtype)
    return totals.sum(axis=tuple(range(samples.ndim)), dtype=dtype)


def triangles(x: Any, y: Any, w: Any, count: int) -> Any:
    """The first step of a tall-skinny QR: the triangles of all blocks have the data's solution."""
    x, y = as_dask(x), as_dask(y)
    w = da.ones_like(x, dtype="float64") if w is None else as_dask(w)
    for array in (x, y, w):
        check_sized(array, "polyfit")
    if x.ndim != 1 or x.size == 0 or y.ndim > 2 or y.shape[:1] != x.shape or w.shape != x.shape:
        raise TypeError(
            "x must be a vector that is not empty, w as long, and y as long with one or two axes; "
            f"got shapes {x.shape}, {w.shape} and {y.shape}"
        )
    dtype = np.result_type(x.dtype, y.dtype, w.dtype, "float64")
    columns = [x[:, None], w[:, None], y.reshape(len(x), -1)]
    rows = da.concatenate([column.astype(dtype) for column in columns], axis=1)
    width = count + rows.shape[1] - 2
    # A block's Vandermonde matrix is `width` times as large as its x.
    rows = rows.rechunk((min(rows.chunksize[0], max(width, 2**22 // width)), -1))
    summary = partial(tasks.triangle, count, width)
    return per_block(summary, [rows], [width, width], dtype)


def solve(stacked: Any, count: int, rcond: float, wants_covariance: bool) -> dict[str, Any]:
    system = stacked.reshape(-1, stacked.shape[-1])
    lhs, rhs = system[:, :count], system[:, count:]
    if not np.isfinite(lhs).all():
        raise np.linalg.LinAlgError("x and w must be finite, and so must the powers of x")
    scale = np.linalg.norm(lhs, axis=0)
    scale[scale == 0] = 1
    solution, residuals, rank, singular = np.linalg.lstsq(lhs / scale, rhs, rcond)
    covariance = None
    if wants_covariance:
        if rank < count:
            raise np.linalg.LinAlgError(f"{count} coefficients of rank {rank} have no covariance")
        root = np.linalg.inv(np.linalg.qr(lhs / scale, mode="r")) / scale[:, None]
        covariance = root @ root.conj().T
    return {
        "solution": solution / scale[:, None],
        "residuals": residuals,
        "rank": int(rank),
        "singularValues": singular,
        "unscaled": covariance,
    }
