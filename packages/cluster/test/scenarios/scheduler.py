"""A TLS scheduler on loopback. It prints its address, and ends when its input does."""

import asyncio
import sys

from distributed import Scheduler, Security


async def serve(cert: str, key: str) -> None:
    security = Security(tls_ca_file=cert, tls_scheduler_cert=cert, tls_scheduler_key=key)
    async with Scheduler(
        host="127.0.0.1",
        port=0,
        protocol="tls",
        security=security,
        dashboard=False,
        dashboard_address="127.0.0.1:0",
    ) as scheduler:
        print(scheduler.address, flush=True)
        await asyncio.to_thread(sys.stdin.read)


asyncio.run(serve(*sys.argv[1:]))
