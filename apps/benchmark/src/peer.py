"""Times a Python peer the way that `time.ts` times ndkit."""

import timeit
from pathlib import Path
from typing import Any

import numpy as np

# glibc maps every large block afresh until one has been freed, which would slow NumPy unfairly.
np.ones(30_000_000, np.uint8)


def mean_over(timer: timeit.Timer, seconds: float) -> float:
    calls, elapsed = 0, 0.0
    while elapsed < seconds:
        batch = calls // 4 + 1
        elapsed += timer.timeit(batch)
        calls += batch
    return elapsed / calls


def measure(
    peer: dict[str, str], values: dict[str, Any], folder: str, seconds: float
) -> dict[str, Any]:
    """Gives the peer's first result and its mean time. Arrays come and go as files in `folder`."""
    arrays = {file.stem: np.load(file) for file in Path(folder).glob("*.npy")}
    names: dict[str, Any] = {"np": np, **values, **arrays}
    exec(peer["setup"], names)
    result = eval(peer["compare"], {**names, "result": eval(peer["python"], names)})
    if isinstance(result, np.ndarray):
        np.save(Path(folder, "result.npy"), result)
        result = None
    timer = timeit.Timer(peer["python"], globals=names)
    mean_over(timer, seconds / 10)
    return {"result": result, "seconds": mean_over(timer, seconds)}
