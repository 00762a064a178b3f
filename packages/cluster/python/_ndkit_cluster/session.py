"""A client of a scheduler, and the local cluster that it may own."""

import contextlib
import logging
from typing import Any

from distributed import Client, LocalCluster, Security

LOOPBACK = "127.0.0.1"


class Session:
    def __init__(
        self, address: str | None, tls: dict[str, Any] | None, timeout: float, local: dict[str, Any]
    ) -> None:
        self.timeout = timeout
        self.is_closed = False
        with contextlib.ExitStack() as stack:
            if address is None:
                address = stack.enter_context(start_local(local)).scheduler_address
            security = None if tls is None else Security(require_encryption=True, **tls)
            try:
                self.client: Any = Client(
                    address, security=security, timeout=timeout, set_as_default=False
                )
            except OSError as error:
                cause = f": {error.__cause__}" if error.__cause__ else ""
                raise ConnectionError(f"cannot reach a scheduler at {address}{cause}") from error
            stack.callback(self._close_client)
            self._resources = stack.pop_all()
        self.address = address

    def _close_client(self) -> None:
        # A lost scheduler cannot answer a goodbye.
        with contextlib.suppress(OSError):
            self.client.close(timeout=self.timeout)

    def close(self) -> None:
        self.is_closed = True
        self._resources.close()


def start_local(options: dict[str, Any]) -> Any:
    return LocalCluster(
        host=LOOPBACK,
        protocol="tcp://",
        processes=True,
        dashboard_address=None,
        # Even without a dashboard, a scheduler serves HTTP, and by default on port 8787.
        scheduler_kwargs={"dashboard_address": f"{LOOPBACK}:0"},
        silence_logs=logging.ERROR,
        **options,
    )
