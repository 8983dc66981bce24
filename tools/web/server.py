"""Runs the workbench on the loopback address."""

import socket
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import uvicorn

from pilecode import list_calculations
from pilecode.errors import Refusal, refusal
from pilecode.text import say
from pilecode.tools.web.app import ENGINE, make_app
from pilecode.tools.web.workspace import Workspace

HOST = "127.0.0.1"


class Server:
    """It listens from the moment it is made; `run` answers until Ctrl+C or `stop`."""

    def __init__(self, listener: socket.socket, workspace: Workspace) -> None:
        port = listener.getsockname()[1]
        self.url, self._listener, self._workspace = f"http://{HOST}:{port}/", listener, workspace
        config = uvicorn.Config(
            make_app(workspace, port),
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        threading.Thread(target=self._read_catalogue, daemon=True).start()
        with suppress(KeyboardInterrupt):
            self._server.run([self._listener])

    def stop(self) -> None:
        self._server.should_exit = True

    def _read_catalogue(self) -> None:
        """While the browser starts. A fault in a user's folder is shown when the page asks for the same list."""
        with ENGINE, suppress(Refusal):
            list_calculations(rules=self._workspace.folders)


@contextmanager
def listening(port: int, rules: Iterable[Path] = ()) -> Iterator[Server]:
    """Port 0 is any free one. The scratch folder lasts as long as the block."""
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        en = f"port {port} cannot be used ({error.strerror}): choose another with --port"
        raise refusal(say(en, f"порт {port} недоступен ({error.strerror}): укажите другой в --port")) from None
    # Connections inherit this. Without it each answer waits 40 ms for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    with listener, tempfile.TemporaryDirectory(prefix="pilecode-", ignore_cleanup_errors=True) as scratch:
        yield Server(listener, Workspace(Path(scratch), rules))
