"""The job of cluster.ts in plain Dask. It prints the seconds that it took, and the total count."""

import json
import sys
import time

import dask.array as da
from distributed import Client

address = sys.argv[1]
size, chunk_size, bins = map(int, sys.argv[2:])


def run(count: int) -> tuple[float, int]:
    start = time.perf_counter()
    samples = da.random.default_rng(1).random(count, chunks=chunk_size)
    counts = da.histogram(samples, bins=bins, range=(0, 1))[0].compute()
    return time.perf_counter() - start, int(counts.sum())


with Client(address):
    run(4 * chunk_size)
    print(json.dumps(run(size)))
