"""Times a Python peer the way that `time.ts` times ndkit."""

import timeit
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


def measure(peer: dict[str, str], inputs: dict[str, Any], seconds: float) -> dict[str, Any]:
    """Gives the peer's first result and its mean time. Inputs are copied to NumPy's own memory."""
    names: dict[str, Any] = {"np": np}
    for name, value in inputs.items():
        names[name] = value.copy("K") if isinstance(value, np.ndarray) else value
    exec(peer.get("setup", ""), names)
    first = {**names, "result": eval(peer["python"], names)}
    result = eval(peer.get("compare", "result"), first)
    if isinstance(result, np.ndarray):
        result = result.copy()
    timer = timeit.Timer(peer["python"], globals=names)
    mean_over(timer, seconds / 5)
    return {"result": result, "seconds": mean_over(timer, seconds)}
