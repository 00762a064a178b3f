"""Exceptions, as JavaScript needs them."""

import traceback

from .link import JsError


def describe_error(error: BaseException) -> int | tuple[str, str, str, list[str]]:
    """The key of a value that JavaScript threw, or type, message, traceback and built-in bases."""
    if isinstance(error, JsError) and error.pin is not None:
        return error.pin.key
    try:
        message = str(error)
    except Exception:
        message = "<str() failed>"
    bases = [base.__name__ for base in type(error).__mro__ if base.__module__ == "builtins"]
    return type(error).__name__, message, "".join(traceback.format_exception(error)), bases
