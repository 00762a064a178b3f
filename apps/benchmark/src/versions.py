"""Prints the versions of Python and of the peers that run in it, as JSON."""

import json
import platform
from importlib.metadata import version

PEERS = [
    "numpy",
    "scipy",
    "numexpr",
    "pandas",
    "pyarrow",
    "multidim-indexing",
    "boost-histogram",
    "fast-histogram",
    "dask",
]

print(json.dumps({"python": platform.python_version(), **{name: version(name) for name in PEERS}}))
