"""A live NumPy for the tests: reads one JSON request a line, and answers each with one line."""

import ast
import base64
import json
import sys
import warnings
from typing import Any

import numpy as np


def decode(value: Any) -> Any:
    """Turns what `wire.ts` wrote into Python values. Arrays keep their layout."""
    if isinstance(value, list):
        return [decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    match value:
        case {"$": "array"}:
            dtype = np.dtype(value["dtype"])
            buffer = bytearray(base64.b64decode(value["bytes"]))
            if 0 in value["shape"]:
                return np.empty(value["shape"], dtype)
            strides = [stride * dtype.itemsize for stride in value["strides"]]
            offset = value["offset"] * dtype.itemsize
            array: Any = np.ndarray(value["shape"], dtype, buffer, offset, strides)
            array.flags.writeable = value["writeable"]
            return array
        case {"$": "int"}:
            return int(value["text"])
        case {"$": "float"}:
            return float(value["text"])
        case {"$": "complex"}:
            return complex(float(value["re"]), float(value["im"]))
        case {"$": "bytes"}:
            return base64.b64decode(value["bytes"])
    return {key: decode(item) for key, item in value.items()}


def float_text(value: float) -> str:
    return repr(value).replace("inf", "Infinity").replace("nan", "NaN")


def encode(value: Any) -> Any:
    """The reverse of `decode`. A NumPy scalar goes as a 0-d array, so that its dtype shows."""
    if isinstance(value, np.ndarray | np.generic):
        array = np.asarray(value)
        native = array.astype(array.dtype.newbyteorder("="))
        data = base64.b64encode(native.tobytes()).decode()
        return {"$": "array", "dtype": array.dtype.name, "shape": array.shape, "bytes": data}
    if isinstance(value, bool | str | None):
        return value
    if isinstance(value, int):
        return value if abs(value) <= 2**53 else {"$": "int", "text": str(value)}
    if isinstance(value, float):
        return {"$": "float", "text": float_text(value)}
    if isinstance(value, complex):
        return {"$": "complex", "re": float_text(value.real), "im": float_text(value.imag)}
    if isinstance(value, bytes):
        return {"$": "bytes", "bytes": base64.b64encode(value).decode()}
    if isinstance(value, dict):
        return {key: encode(item) for key, item in value.items()}
    return [encode(item) for item in value]


def evaluate(code: str, variables: dict[str, Any]) -> Any:
    """Runs statements, and returns the value of the last one if it is an expression."""
    names = {"np": np, **variables}
    module = ast.parse(code)
    last = module.body.pop() if isinstance(module.body[-1], ast.Expr) else None
    exec(compile(module, "<test>", "exec"), names)
    if isinstance(last, ast.Expr):
        return eval(compile(ast.Expression(last.value), "<test>", "eval"), names)
    return None


def answer(request: dict[str, Any]) -> dict[str, Any]:
    flags = 0

    def note_flags(_description: str, raised: int) -> None:
        nonlocal flags
        flags |= raised

    variables = decode(request["variables"])
    with warnings.catch_warnings(record=True) as caught, np.errstate(all="call", call=note_flags):
        warnings.simplefilter("always")
        try:
            outcome = {"value": encode(evaluate(request["code"], variables))}
        except Exception as error:
            classes = [kind.__name__ for kind in type(error).__mro__[:-3]]
            outcome = {"error": {"classes": classes, "message": str(error)}}
    return {**outcome, "flags": flags, "warnings": [item.category.__name__ for item in caught]}


def serve() -> None:
    replies, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line))), file=replies, flush=True)


if __name__ == "__main__":
    serve()
