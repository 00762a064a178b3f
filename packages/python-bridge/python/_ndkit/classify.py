"""Decides how an object that is not of an exact built-in type converts to JavaScript."""

import sys
import types
from collections.abc import Callable
from typing import Any

from .buffers import dtype_of, try_view
from .link import JsFunction

# The base's own method gives the plain value, whatever a subclass such as an enum overrides.
_PLAIN: dict[type, Callable[[Any], object]] = {
    int: int.__int__,
    float: float.__float__,
    complex: lambda value: complex(value.real, value.imag),
    str: str.__str__,
    bytes: lambda value: memoryview(value).tobytes(),
    list: list,
    tuple: list,
    dict: lambda value: dict(value.items()),
    set: set,
    frozenset: set,
}

_WRAPPED = {
    "module": types.ModuleType,
    "class": type,
    "tuple": tuple,
    "list": list,
    "dict": dict,
    "set": set,
}


def classify(value: Any) -> tuple[str, object]:
    """One of ('plain', a built-in stand-in), ('function', key), ('buffer', _), ('opaque', _)."""
    if isinstance(value, JsFunction):
        return "function", value.pin.key
    for base, make_plain in _PLAIN.items():
        if issubclass(type(value), base):
            return "plain", make_plain(value)
    numpy = sys.modules.get("numpy")
    if numpy is not None and isinstance(value, numpy.generic):
        item = value.item() if value.dtype.kind in "biufc" else value
        # A long double stays one, as nothing narrower holds it.
        return ("opaque", None) if isinstance(item, numpy.generic) else ("plain", item)
    if numpy is not None and isinstance(value, numpy.ndarray):
        # The buffer of a masked array leaves out the mask.
        if isinstance(value, getattr(sys.modules.get("numpy.ma"), "MaskedArray", ())):
            return "opaque", None
        if value.dtype.kind in "OSTU":
            return "plain", value.tolist()
    view = try_view(value)
    return ("opaque" if view is None or dtype_of(view) is None else "buffer"), None


def is_kind(value: object, kind: str) -> bool:
    """Whether `value` suits the typed wrapper for `kind`."""
    if kind == "callable":
        return callable(value)
    if kind == "buffer":
        return try_view(value) is not None
    return isinstance(value, _WRAPPED.get(kind, object))
