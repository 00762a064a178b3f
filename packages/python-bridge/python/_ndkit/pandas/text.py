"""Strings to and from Arrow's layout, with no need of pyarrow."""

from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd


def assemble_text(parts: dict[str, Any]) -> Any:
    data, offsets = parts["data"], parts["offsets"].tolist()
    size = len(offsets) - 1
    valid = [1] * size
    if parts["validity"] is not None:
        bitmap = np.frombuffer(parts["validity"], np.uint8)
        valid = np.unpackbits(bitmap, count=size, bitorder="little").tolist()
    rows = zip(pairwise(offsets), valid, strict=True)
    texts = [data[start:end].decode() if is_valid else None for (start, end), is_valid in rows]
    return pd.array(texts, pd.StringDtype(na_value=np.nan))


def split_text(texts: pd.Series) -> dict[str, Any]:
    valid = texts.notna().to_numpy()
    encoded = [text.encode() for text in texts[valid].tolist()]
    lengths = np.zeros(len(texts) + 1, np.int64)
    lengths[1:][valid] = [len(text) for text in encoded]
    return {
        "offsets": lengths.cumsum(),
        "data": b"".join(encoded),
        "validity": None if valid.all() else np.packbits(valid, bitorder="little").tobytes(),
    }
