"""Makes Python a good guest in Node's process."""

import atexit
import contextlib
import gc
import io
import os
import signal
import sys


def adopt_environment(executable: str, prefix: str, path: list[str]) -> None:
    """Sees the packages that `executable` sees, and the working directory."""
    sys.executable = executable
    sys.prefix = sys.exec_prefix = prefix
    sys.path[:] = ["", *path]
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True)


def _reset_signals() -> None:
    # Node's handlers would pass these to the parent's listeners, and leave a forked child running.
    for number in (signal.SIGHUP, signal.SIGINT, signal.SIGTERM):
        handler = signal.getsignal(number)
        signal.signal(number, signal.SIG_DFL if handler is None else handler)


def adopt_process() -> None:
    # The first import of `signal` takes over Ctrl-C if nothing else handles it.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    if os.name != "nt":
        os.register_at_fork(after_in_child=_reset_signals)
        # Node makes its pipes non-blocking, and then a long print would raise BlockingIOError.
        for descriptor in (1, 2):
            with contextlib.suppress(OSError):
                os.set_blocking(descriptor, True)


def flush() -> None:
    for stream in (sys.stdout, sys.stderr):
        if stream is not None:
            stream.flush()


def prepare_exit() -> None:
    """Does the part of finalisation that saves work: exit handlers, and unwritten file buffers."""
    atexit._run_exitfuncs()
    for value in gc.get_objects():
        if issubclass(type(value), (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom)):
            with contextlib.suppress(OSError, ValueError, RuntimeError):
                value.flush()
