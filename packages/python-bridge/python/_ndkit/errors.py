"""Exceptions, as JavaScript needs them."""

import traceback

from .link import JsError


def _format(error: BaseException) -> str:
    """The traceback, from the first frame that is not the bridge's own."""
    step = error.__traceback__
    while step is not None and step.tb_frame.f_globals.get("__package__") == __package__:
        step = step.tb_next
    return "".join(traceback.format_exception(type(error), error, step))


def describe_error(error: BaseException) -> int | tuple[str, str, str, list[str]]:
    """The key of a value that JavaScript threw, or type, message, traceback and built-in bases."""
    if isinstance(error, JsError) and error.pin is not None:
        return error.pin.key
    try:
        message = str(error)
    except Exception:
        message = "<str() failed>"
    bases = [base.__name__ for base in type(error).__mro__ if base.__module__ == "builtins"]
    return type(error).__name__, message, _format(error), bases
