"""What Python holds of JavaScript, and how other threads reach the JavaScript thread."""

import _thread
import inspect
import os
import threading
import time
from collections import deque
from collections.abc import Callable
from typing import Any

from .process import prepare_exit

Outcome = tuple[bool, Any]
Invoke = Callable[[tuple[int, tuple[Any, ...], dict[str, Any] | None]], Outcome]

# Slots of the integers shared with JavaScript. VISITS is odd while its thread is in Python.
VISITS, RELEASED = 0, 1
PATIENCE_SECONDS = 2
NAP_SECONDS = 0.0001
MOST_NAPS = 1000

_js_thread = threading.get_ident()
_invoke: Invoke
_signals: memoryview
_doorbell: int | None = None
_is_forked = False
_released: deque[int] = deque()
_requests: deque["Request"] = deque()
_finished: deque[int] = deque()
_calls: dict[int, "Call"] = {}


def connect(invoke: Invoke, signals: memoryview) -> int | None:
    """Returns a descriptor that turns readable when `serve` has work; None on Windows."""
    global _invoke, _signals, _doorbell
    _invoke, _signals = invoke, signals.cast("i")
    if os.name == "nt":
        return None
    os.register_at_fork(after_in_child=_leave_node)
    reader, _doorbell = os.pipe()
    os.set_blocking(_doorbell, False)
    return reader


def _check_alone() -> None:
    if _thread._count():
        raise RuntimeError("cannot close an interpreter while its threads run; end them first")


def disconnect() -> None:
    """Prepares the end of a sub-interpreter, which aborts the process if a thread is left."""
    global _doorbell
    _check_alone()
    prepare_exit()  # Now, while exit handlers can still call JavaScript.
    _check_alone()
    if _doorbell is not None:
        os.close(_doorbell)
        _doorbell = None


def _leave_node() -> None:
    """Runs in a forked child, which has a copy of Node's memory but none of its threads."""
    global _doorbell, _is_forked
    _doorbell, _is_forked = None, True


def _ring() -> None:
    if _doorbell is not None:
        try:
            os.write(_doorbell, b"!")
        except BlockingIOError:
            pass  # A full pipe rings already.


def _drain(queue: deque[int]) -> list[int]:
    return [queue.popleft() for _ in range(len(queue))]


def _unwrap(outcome: Outcome) -> Any:
    succeeded, value = outcome
    if succeeded:
        return value
    try:
        raise value
    finally:
        del outcome, value  # The traceback holds this frame, which must not hold the exception.


class Pin:
    """Keeps a JavaScript value alive, by its key in a table on that side."""

    __slots__ = ("key",)

    def __init__(self, key: int) -> None:
        self.key = key

    def __del__(self) -> None:
        _released.append(self.key)
        _signals[RELEASED] = 1
        # A running call rings when it ends; until then the event loop must not wait for the GIL.
        if threading.get_ident() != _js_thread and not _calls:
            _ring()

    def __reduce__(self) -> str:
        raise TypeError("a JavaScript value cannot be pickled")

    def __deepcopy__(self, memo: object) -> "Pin":
        return self


def take_released() -> list[int]:
    return _drain(_released)


class JsError(Exception):
    """What a JavaScript function threw."""

    def __init__(self, message: str, pin: Pin | None = None) -> None:
        super().__init__(message)
        self.pin = pin


class JsFunction:
    """A JavaScript function. Whichever thread calls it, it runs on the JavaScript thread."""

    def __init__(self, name: str, length: int, identity: int, pin: Pin) -> None:
        self.__name__ = self.__qualname__ = name
        self.length = length
        self.identity = identity
        self.pin = pin

    @property
    def __signature__(self) -> inspect.Signature:
        """The declared parameters, which SciPy's curve_fit counts. Any arguments will do."""
        make = inspect.Parameter
        declared = [make(f"arg{k}", make.POSITIONAL_ONLY, default=None) for k in range(self.length)]
        rest = [make("args", make.VAR_POSITIONAL), make("kwargs", make.VAR_KEYWORD)]
        return inspect.Signature(declared + rest)

    def __eq__(self, other: object) -> bool:
        return self.identity == other.identity if isinstance(other, JsFunction) else NotImplemented

    def __hash__(self) -> int:
        return self.identity

    def __repr__(self) -> str:
        return f"<JavaScript function {self.__name__}>"

    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        if _is_forked:
            raise RuntimeError("a JavaScript function cannot run in a forked process; use threads")
        message = (self.pin.key, args, kwargs or None)
        if threading.get_ident() == _js_thread:
            return _unwrap(_invoke(message))
        return _unwrap(Request(lambda: _invoke(message)).send())


class Request:
    """Work that another thread leaves for the event loop, and waits for."""

    def __init__(self, work: Callable[[], Outcome]) -> None:
        self.work = work
        self.outcomes: list[Outcome] = []
        self.claim = threading.Lock()
        self.done = threading.Event()

    def send(self) -> Outcome:
        _requests.append(self)
        _ring()
        # A synchronous call may be waiting for this very thread, but never for one of callAsync.
        patience = None if isinstance(threading.current_thread(), Call) else PATIENCE_SECONDS
        while True:
            visit = _signals[VISITS]
            if self.done.wait(patience):
                return self.outcomes.pop()
            if visit % 2 and visit == _signals[VISITS] and self.claim.acquire(blocking=False):
                raise RuntimeError(
                    "a Python thread called a JavaScript function while a synchronous call held "
                    "the JavaScript thread; start that call with callAsync"
                )

    def answer(self) -> None:
        if self.claim.acquire(blocking=False):
            try:
                self.outcomes.append(self.work())
            except BaseException as error:
                self.outcomes.append((False, error))
            self.done.set()


class Call(threading.Thread):
    """One callAsync."""

    def __init__(self, key: int, work: Callable[[], Any]) -> None:
        super().__init__(name=f"callAsync-{key}")
        self.key = key
        self.visit = _signals[VISITS]
        self.work = work
        self.outcomes: list[Outcome] = []

    def run(self) -> None:
        # Let the JavaScript thread leave first: work that keeps the GIL would trap it in `start`.
        for _ in range(MOST_NAPS):
            if _signals[VISITS] != self.visit:
                break
            time.sleep(NAP_SECONDS)
        try:
            self.outcomes.append((True, self.work()))
        except BaseException as error:
            self.outcomes.append((False, error))
        _finished.append(self.key)
        _ring()


def start_call(key: int, function: Any, /, *args: Any, **kwargs: Any) -> None:
    call = Call(key, lambda: function(*args, **kwargs))
    call.start()
    _calls[key] = call


def take_result(key: int) -> Any:
    call = _calls.pop(key)
    call.join()
    return _unwrap(call.outcomes.pop())


def serve() -> list[int]:
    """Answers the waiting threads, and returns the keys of the calls that have finished."""
    for _ in range(len(_requests)):
        _requests.popleft().answer()
    return _drain(_finished)
