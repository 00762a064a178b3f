"""Work on the partitions of tables. Like those of `tasks`, these functions travel by value."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

__name__ = "<ndkit, by value>"

# An output's name, its column, its aggregation, and the `ddof` of a spread.
Step = tuple[str, str, str, int]

# The aggregation that merges the results of partitions. The others need all rows of a group.
MERGED_BY = {"size": "sum", "count": "sum"} | {
    how: how for how in ("sum", "prod", "min", "max", "first", "last", "any", "all")
}


def aggregate(part: Any, keys: list[str], steps: list[Step], dropna: bool) -> Any:
    """The groups in order of first appearance, with a numbered column for each step."""

    def by_keys(values: Any) -> Any:
        return values.groupby([part[key] for key in keys], sort=False, dropna=dropna, observed=True)

    part = part.reset_index(drop=True)
    results = []
    for _, column, how, ddof in steps:
        values = part[column]
        if how == "total":  # towards a mean
            values, how = values.astype("float64"), "sum"
        elif how in ("sum", "prod") and values.dtype.kind in "biu":
            wide = "UInt64" if values.dtype.kind == "u" else "Int64"
            values = values.astype(wide.lower() if isinstance(values.dtype, np.dtype) else wide)
        options = {"ddof": ddof} if how in ("std", "variance") else {}
        results.append(getattr(by_keys(values), "var" if how == "variance" else how)(**options))
    return pd.concat(results, axis=1, keys=range(len(results)), sort=False)


def combine(steps: list[Step], *parts: Any) -> Any:
    stacked = pd.concat(parts)
    levels = list(range(stacked.index.nlevels))
    groups = stacked.groupby(level=levels, sort=False, dropna=False, observed=True)
    return groups.agg({i: MERGED_BY.get(step[2], "sum") for i, step in enumerate(steps)})


def finish(
    outputs: list[tuple[str, str, int]], meta: Any, sort: bool, merged: Any, *wholes: Any
) -> Any:
    """Each output is a column of `merged`, a quotient of two, or a column of the whole groups."""
    whole = pd.concat(wholes).reindex(merged.index) if wholes else None
    result = pd.DataFrame(index=merged.index)
    for name, source, i in outputs:
        if source == "quotient":
            result[name] = (merged[i] / merged[i + 1]).astype(meta[name].dtype)
        else:
            result[name] = merged[i] if whole is None or source == "merged" else whole[i]
    return result.sort_index() if sort else result


def order_counts(counts: Any, name: Any, sort: bool, ascending: bool, normalize: bool) -> Any:
    counts = counts.astype("int64").rename_axis(name)
    if sort:
        counts = counts.sort_values(ascending=ascending, kind="stable")
    return (counts / counts.sum()).rename("proportion") if normalize else counts


def keep_rows(part: Any, mask: Any) -> Any:
    if len(part) != len(mask):
        raise ValueError("the mask must be computed from the columns of this table")
    return part[mask]


def to_block(part: Any, dtype: Any) -> Any:
    if dtype.kind != "f" and part.hasnans:
        raise ValueError(f"{part.name!r} has missing values, which {dtype} cannot hold")
    return part.to_numpy(dtype, na_value=np.nan) if dtype.kind == "f" else part.to_numpy(dtype)
