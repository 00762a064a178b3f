"""The layout and the owner of an object's memory."""

import functools
import gc
import importlib.util
from collections.abc import Callable
from typing import Any

from .link import Pin

_KINDS = {
    code: kind
    for kind, codes in {
        "int": "b h i l q n",
        "uint": "B H I L Q N c",
        "float": "e f d",
        "complex": "Zf Zd",
    }.items()
    for code in codes.split()
}
_LONGEST_CHAIN = 32


def dtype_of(view: memoryview) -> str | None:
    code = view.format.lstrip("@=<>!^")
    if code == "?":
        return "bool"
    return f"{_KINDS[code]}{8 * view.itemsize}" if code in _KINDS else None


def try_view(value: Any) -> memoryview | None:
    try:
        return memoryview(value)
    except (TypeError, ValueError, BufferError):
        return None


def describe_buffer(value: Any) -> tuple[memoryview, str, bool]:
    """A view of `value`, its dtype, and whether it is big-endian."""
    try:
        view = memoryview(value)
    except (TypeError, ValueError) as error:
        raise BufferError(f"this {type(value).__name__} offers no buffer: {error}") from None
    dtype = dtype_of(view)
    if dtype is None:
        raise BufferError(f"no ndkit dtype matches the buffer format {view.format!r}")
    return view, dtype, view.format[0] in ">!"


def copy_buffer(view: memoryview) -> bytes:
    return view.tobytes()


def managed_buffer(view: memoryview) -> object:
    """The hidden object that a memoryview shares with every view made from it."""
    return gc.get_referents(view)[0]


def owner_of(view: memoryview) -> int | memoryview:
    """The key of the JavaScript buffer under `view`, or else the widest view of its memory."""
    widest = view
    link: Any = view
    for _ in range(_LONGEST_CHAIN):
        if isinstance(link, memoryview):
            link = next(iter(gc.get_referents(managed_buffer(link))), None)
        else:
            link = getattr(link, "base", None)
        if link is None:
            break
        if isinstance(link, Pin):
            return link.key
        wider = try_view(link)
        if wider is not None:
            widest = wider
    return widest


@functools.cache
def _wrapper() -> Callable[[memoryview], Any]:
    if importlib.util.find_spec("numpy") is None:
        return memoryview
    import numpy

    return numpy.asarray


def as_array(view: memoryview) -> Any:
    """A NumPy array on `view` if NumPy is installed, and otherwise a memoryview."""
    return _wrapper()(view)
