"""The Python half of @ndkit/python-bridge. JavaScript calls what this file lists."""

from .buffers import as_array, copy_buffer, describe_buffer, managed_buffer, owner_of
from .classify import classify, is_kind
from .errors import describe_error
from .link import (
    JsError,
    JsFunction,
    Pin,
    connect,
    disconnect,
    serve,
    start_call,
    take_released,
    take_result,
)
from .process import adopt_environment, adopt_process, flush, prepare_exit
from .source import compile_lambda, create_module, del_global, execute, get_global, set_global

__all__ = [
    "JsError",
    "JsFunction",
    "Pin",
    "adopt_environment",
    "adopt_process",
    "as_array",
    "classify",
    "compile_lambda",
    "connect",
    "copy_buffer",
    "create_module",
    "del_global",
    "describe_buffer",
    "describe_error",
    "disconnect",
    "execute",
    "flush",
    "get_global",
    "is_kind",
    "managed_buffer",
    "owner_of",
    "prepare_exit",
    "serve",
    "set_global",
    "start_call",
    "take_released",
    "take_result",
]
