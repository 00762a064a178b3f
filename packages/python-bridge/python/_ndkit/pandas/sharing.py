"""Keeps pandas from writing to the memory of an ndkit column, which never changes."""

import pandas as pd


class _Ndkit:
    """Stands for ndkit among the users of some memory."""


def mark_as_shared(series: pd.Series) -> None:
    """Makes pandas copy these values before a write, through `series` or any view of them.

    Copy-on-write asks whether the memory has another user that is alive. The public way to be one
    is to hold a view, but a view that lived as long as its own memory would never be freed.
    """
    users = getattr(series, "_references", None)
    if users is not None and not any(user() is _Ndkit for user in users.referenced_blocks):
        users.add_index_reference(_Ndkit)
