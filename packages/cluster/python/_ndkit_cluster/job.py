"""Work that waits on the cluster. It can be cancelled, and ends if the scheduler is lost."""

import asyncio
import concurrent.futures
import contextlib
import threading
import time
from collections.abc import Callable
from typing import Any

import dask.array as da
import numpy as np
from dask.core import flatten
from distributed import futures_of

from . import tasks
from .session import Session

POLL_SECONDS = 0.05
PING_SECONDS = 0.2


class TransferLimitError(Exception):
    pass


class RegistrationError(Exception):
    pass


def check_transfer(size: float, limit: float) -> None:
    if size > limit:
        raise TransferLimitError(
            f"this would move {size:.0f} bytes, and maxTransferBytes is {limit}; "
            "reduce or slice the data, or raise the limit"
        )


class Job:
    """`run` blocks a thread of its own, while the named method runs on the client's event loop."""

    def __init__(self, session: Session, reports: bool) -> None:
        self.session = session
        self.client = session.client
        self.reports = reports
        self.progress = (0, 0)
        self.futures: list[Any] = []
        self.cancelled = threading.Event()

    def cancel(self) -> None:
        self.cancelled.set()

    def run(self, method: str, *arguments: Any) -> Any:
        self._check_connected()
        loop = self.client.loop.asyncio_loop
        work = asyncio.run_coroutine_threadsafe(getattr(self, method)(*arguments), loop)
        self.heard = time.monotonic()
        pings = asyncio.run_coroutine_threadsafe(self._ping(), loop)
        try:
            while not concurrent.futures.wait([work], POLL_SECONDS).done:
                if self.cancelled.is_set():
                    return None
                self._check_connected()
                if time.monotonic() - self.heard > self.session.timeout:
                    raise ConnectionError(
                        f"the scheduler at {self.session.address} has been silent for "
                        f"{self.session.timeout} s"
                    )
            if work.cancelled() or work.exception():
                self._check_connected()
            return work.result()
        finally:
            with contextlib.suppress(RuntimeError):  # the loop has closed
                work.cancel()
                pings.cancel()
            # Releasing, unlike cancelling, spares the tasks that another job shares.
            for future in self.futures:
                future.release()

    def _check_connected(self) -> None:
        if self.session.is_closed:
            raise ConnectionError("the cluster is closed")
        if self.client.status != "running":
            raise ConnectionError(f"lost the scheduler at {self.session.address}")

    async def _ping(self) -> None:
        while True:
            await asyncio.sleep(PING_SECONDS)
            with contextlib.suppress(OSError):
                await self.client.scheduler.echo(data=None)
                self.heard = time.monotonic()
                if self.reports:
                    keys = [future.key for future in self.futures]
                    self.progress = await self.client.run_on_scheduler(tasks.count_tasks, keys)

    async def _compute(self, collection: Any) -> tuple[Any, list[Any]]:
        """Computes on the workers, and gives a future for each part, in order."""

        def submit() -> Any:
            with self.client.as_current():
                return self.client.persist(collection)

        held = await asyncio.to_thread(submit)
        self.futures = sorted(futures_of(held), key=lambda future: future.key[1:])
        await asyncio.gather(*map(self._finish, self.futures))
        return held, list(self.futures)

    async def _finish(self, future: Any) -> None:
        if error := await future.exception():
            raise error
        if future.cancelled():
            raise ConnectionError(f"the scheduler at {self.session.address} dropped the work")

    async def _measure(self, parts: list[Any]) -> Any:
        return await self.client.gather(self.client.map(tasks.measure, parts, pure=False))

    async def on_worker(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return await self.client.submit(function, *arguments, pure=False)

    async def on_client(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return await asyncio.to_thread(function, *arguments)

    async def collect(self, collection: Any, limit: float) -> Any:
        is_array = isinstance(collection, da.Array)
        is_sized = is_array and not np.isnan(collection.nbytes)
        if is_sized:
            check_transfer(collection.nbytes, limit)
        held, parts = await self._compute(collection)
        if not is_sized:
            check_transfer(sum(size for _, size in await self._measure(parts)), limit)
        values = await self.client.gather(parts)
        if not is_array:
            join, extra = held.__dask_postcompute__()
            return join(values, *extra)
        blocks = np.empty(len(values), dtype=object)
        for i, value in enumerate(values):
            blocks[i] = np.asarray(value)
        return np.array(np.block(blocks.reshape(held.numblocks).tolist()), held.dtype, copy=None)

    async def persist(self, collection: Any) -> Any:
        held, parts = await self._compute(collection)
        if isinstance(held, da.Array) and np.isnan(held.size):
            shapes = [shape for shape, _ in await self._measure(parts)]
            chunks = [[0] * count for count in held.numblocks]
            for key, shape in zip(flatten(held.__dask_keys__()), shapes, strict=True):
                for lengths, place, length in zip(chunks, key[1:], shape, strict=True):
                    lengths[place] = length
            held = da.Array(held.dask, held.name, tuple(map(tuple, chunks)), meta=held)
            held = held.rechunk([tuple(filter(None, lengths)) or (0,) for lengths in chunks])
        if self.reports:
            keys = [part.key for part in parts]
            self.progress = await self.client.run_on_scheduler(tasks.count_tasks, keys)
        self.futures = []
        return held

    async def register(self, name: str, collection: Any) -> Any:
        taken = RegistrationError(f"{name!r} is registered already; unregister it first")
        if name in await self.names():
            raise taken
        held = await self.persist(collection)
        try:
            await self.client.publish_dataset(held, name=name)
        except KeyError:
            raise taken from None
        return held

    async def attach(self, name: str) -> Any:
        await self._check_registered(name)
        return await self.client.get_dataset(name)

    async def unregister(self, name: str) -> None:
        await self._check_registered(name)
        await self.client.unpublish_dataset(name)

    async def names(self) -> list[str]:
        return [name for name in await self.client.list_datasets() if isinstance(name, str)]

    async def _check_registered(self, name: str) -> None:
        if name not in await self.names():
            raise RegistrationError(f"nothing is registered as {name!r}")
