"""Where the chunks are calculated: in this process, or on Dask."""

from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from contextlib import ExitStack
from functools import partial
from typing import Any
from uuid import uuid4

from pilecode.errors import Refusal, refusal
from pilecode.text import say, shorten

LOCAL = "local"
_CONNECT_SECONDS = 10


def mapped(
    function: Callable[..., Any], tasks: Iterable[tuple[Any, ...]], scheduler: Any
) -> Generator[Any, None, None]:
    """The results in order. `scheduler` is None, `local`, the address of a Dask scheduler, or a Dask client."""
    if scheduler is None:
        yield from (function(*task) for task in tasks)
        return
    try:
        import distributed
    except ImportError:
        advice = 'pip install "pilecode[dask]"'
        raise refusal(say(f"Dask is not installed: {advice}", f"Dask не установлен: {advice}")) from None
    dask: Any = distributed
    with ExitStack() as stack:
        try:
            if scheduler == LOCAL:
                scheduler = stack.enter_context(dask.LocalCluster(host="127.0.0.1", dashboard_address=None))
            client = scheduler
            if not isinstance(client, dask.Client):
                client = stack.enter_context(dask.Client(scheduler, timeout=_CONNECT_SECONDS, set_as_default=False))
            threads = sum(client.nthreads().values())
        except (OSError, ValueError, TypeError) as error:
            raise _failure(error) from None
        if not threads:
            raise refusal(say("the Dask cluster has no workers", "в кластере Dask нет исполнителей"), field="scheduler")
        # Only so many chunks are in flight, so that a long file still streams.
        pending: deque[Any] = deque()
        stack.callback(pending.clear)
        try:
            for task in tasks:
                pending.append(client.submit(partial(function, *task), key=f"pilecode-{uuid4().hex}"))
                if len(pending) > 2 * threads:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        except (OSError, ImportError, CancelledError, dask.KilledWorker) as error:
            raise _failure(error) from None


def _failure(error: BaseException) -> Refusal:
    cause = shorten(error, 200)
    return refusal(say(f"Dask failed: {cause}", f"сбой Dask: {cause}"), field="scheduler")
