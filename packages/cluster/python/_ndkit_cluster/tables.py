"""Tables, as graphs. Rows have labels only where the index has names."""

from functools import partial
from typing import Any

import dask
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
from dask.highlevelgraph import HighLevelGraph
from dask.task_spec import Alias
from dask.tokenize import tokenize

from . import groups, tasks
from .job import check_transfer

FAN_IN = 8


def parts_of(frame: Any) -> Any:
    return frame.optimize(fuse=False).to_delayed(optimize_graph=False)


def graph_of(parts: list[Any], prefix: str) -> tuple[Any, str]:
    """A graph in which the key `(name, i)` gives part i, and that name."""
    name = f"{prefix}-{tokenize([part.key for part in parts])}"
    layer = {(name, i): Alias((name, i), part.key) for i, part in enumerate(parts)}
    return HighLevelGraph.from_collections(name, layer, dependencies=parts), name


def from_parts(parts: list[Any], meta: Any) -> Any:
    # Not `from_delayed`, whose tasks lose their inputs when an array's optimiser fuses them.
    graph, name = graph_of(parts, "parts")
    keys = [(name, i) for i in range(len(parts))]
    return dd.from_graph(dict(graph), meta, (None,) * (len(parts) + 1), keys, "table")


def from_frame(frame: Any, rows: int, limit: float) -> Any:
    check_transfer(tasks.measure(frame)[1], limit)
    if None in frame.index.names and not frame.index.equals(pd.RangeIndex(len(frame))):
        raise ValueError("on a cluster, row labels need a name; keep or drop them with resetIndex")
    starts = range(0, max(len(frame), 1), rows)
    parts = [dask.delayed(frame.iloc[i : i + rows].copy(), traverse=False) for i in starts]
    return from_parts(parts, frame.iloc[:0])


def read_parquet(path: str | list[str], options: dict[str, Any]) -> Any:
    with dask.config.set({"dataframe.convert-string": False}):
        frame = dd.read_parquet(path, dtype_backend="numpy_nullable", **options)
        # Fixes the partitions, which Dask would fuse differently for each selection of columns.
        return from_parts(parts_of(frame), frame._meta)


def column_names(frame: Any) -> list[str]:
    if not isinstance(frame, dd.DataFrame):
        raise TypeError(f"expected a Dask DataFrame; got {type(frame).__name__}")
    return [str(name) for name in frame.columns]


def renumber(collected: Any) -> Any:
    return collected.reset_index(drop=True) if None in collected.index.names else collected


def reset_index(frame: Any, drop: bool) -> Any:
    drop = drop or None in frame._meta.index.names
    parts = [part.reset_index(drop=drop) for part in parts_of(frame)]
    return from_parts(parts, frame._meta.reset_index(drop=drop))


def to_array(series: Any) -> Any:
    dtype = getattr(series.dtype, "numpy_dtype", series.dtype)
    if not isinstance(dtype, np.dtype) or dtype.kind not in "biuf":
        raise TypeError(f"an array cannot hold the {series.dtype} values of {series.name!r}")
    blocks = [dask.delayed(groups.to_block)(part, dtype) for part in parts_of(series)]
    return da.Array(*graph_of(blocks, "to-array"), ((np.nan,) * len(blocks),), dtype)


def keep_rows(frame: Any, mask: Any) -> Any:
    if mask.dtype != bool or mask.ndim != 1:
        raise TypeError(f"a mask must be a vector of bool; got {mask.ndim} axes of {mask.dtype}")
    if mask.npartitions != frame.npartitions:
        raise ValueError("the mask must be computed from the columns of this table")
    pairs = zip(parts_of(frame), mask.to_delayed(optimize_graph=False), strict=True)
    return from_parts([dask.delayed(groups.keep_rows)(*pair) for pair in pairs], frame._meta)


def aggregate(frame: Any, keys: list[str], steps: list[Any], sort: bool, dropna: bool) -> Any:
    """Partitions are summarised where they lie, and rows move only for what needs whole groups."""
    meta = groups.aggregate(frame._meta_nonempty, keys, steps, dropna).iloc[:0]
    meta.columns = [step[0] for step in steps]
    partial_steps: list[groups.Step] = [("", keys[0], "size", 0)]
    whole_steps: list[groups.Step] = []
    outputs = []
    for name, column, how, ddof in steps:
        if how in groups.MERGED_BY:
            outputs.append((name, "merged", len(partial_steps)))
            partial_steps.append((name, column, how, ddof))
        elif how == "mean" and frame._meta[column].dtype.kind in "biuf":
            outputs.append((name, "quotient", len(partial_steps)))
            partial_steps += [(name, column, "total", 0), (name, column, "count", 0)]
        else:
            outputs.append((name, "whole", len(whole_steps)))
            whole_steps.append((name, column, how, ddof))

    def summarize(source: Any, some: list[groups.Step]) -> list[Any]:
        task = dask.delayed(partial(groups.aggregate, keys=keys, steps=some, dropna=dropna))
        return [task(part) for part in parts_of(source)]

    frame = frame[list(dict.fromkeys([*keys, *(step[1] for step in steps)]))]
    parts = summarize(frame, partial_steps)
    combine = dask.delayed(partial(groups.combine, partial_steps))
    while len(parts) > 1:
        parts = [combine(*parts[i : i + FAN_IN]) for i in range(0, len(parts), FAN_IN)]
    if whole_steps:
        parts += summarize(frame.shuffle(keys, shuffle_method="tasks"), whole_steps)
    return from_parts([dask.delayed(partial(groups.finish, outputs, meta, sort))(*parts)], meta)


def group_sizes(frame: Any, keys: list[str], name: str | None, sort: bool, dropna: bool) -> Any:
    return aggregate(frame, keys, [("size", keys[0], "size", 0)], sort, dropna)["size"].rename(name)


def value_counts(series: Any, sort: bool, ascending: bool, dropna: bool, normalize: bool) -> Any:
    steps = [("count", "value", "size", 0)]
    counts = aggregate(series.to_frame("value"), ["value"], steps, False, dropna)["count"]
    order = partial(
        groups.order_counts, name=series.name, sort=sort, ascending=ascending, normalize=normalize
    )
    return from_parts([dask.delayed(order)(parts_of(counts)[0])], order(counts._meta))


def nullable(frame: Any, columns: list[str], shared_keys: list[str]) -> Any:
    """Where a row has no match, pandas would turn integers into floats, and lose digits."""
    names = [
        name
        for name, dtype in frame.dtypes.items()
        if name in columns and name not in shared_keys
        if isinstance(dtype, np.dtype) and dtype.kind in "biu"
    ]
    return frame.astype(frame._meta[names].convert_dtypes().dtypes.to_dict()) if names else frame


def merge(
    left: Any, right: Any, how: str, left_on: list[str], right_on: list[str], suffixes: list[str]
) -> Any:
    for a, b in zip(left_on, right_on, strict=True):
        ours, theirs = left.dtypes[a], right.dtypes[b]
        if pd.api.types.is_numeric_dtype(ours) != pd.api.types.is_numeric_dtype(theirs):
            raise ValueError(
                f"cannot merge on {a!r}, which is {ours} on the left and {theirs} on the right"
            )
    shared = [a for a, b in zip(left_on, right_on, strict=True) if a == b]
    left, right = reset_index(left, True), reset_index(right, True)
    if how != "inner":
        # On the side that always matches, only the keys change, to stay like their partners.
        left = nullable(left, left_on if how == "left" else list(left.columns), shared)
        right = nullable(right, right_on if how == "right" else list(right.columns), shared)
    options = {"how": how, "left_on": left_on, "right_on": right_on, "suffixes": tuple(suffixes)}
    # Fixes the order of the rows, which would otherwise depend on the columns that are used.
    return reset_index(left.merge(right, shuffle_method="tasks", **options), True)
