"""The Python half of @ndkit/python-bridge/pandas. src/pandas/parts.ts describes what crosses."""

from .assembling import assemble
from .splitting import split

__all__ = ["assemble", "split"]
