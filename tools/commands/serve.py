import webbrowser
from importlib.util import find_spec
from pathlib import Path
from threading import Thread

import click

from pilecode.errors import refusal
from pilecode.text import say
from pilecode.tools import options

_NEEDS = say(
    "the workbench needs the `web` extra: pip install starlette uvicorn",
    "для рабочего места нужно дополнение `web`: pip install starlette uvicorn",
)
_RUNNING = say("The workbench is at {} (Ctrl+C stops it)", "Рабочее место открыто по адресу {} (остановить: Ctrl+C)")


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8724, show_default=True, help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Do not open the browser.")
@options.rules
@options.language
def command(port: int, no_browser: bool, rules: tuple[Path, ...], lang: str) -> None:
    """Open the workbench in the browser. It serves this computer only, and needs no internet."""
    if not (find_spec("starlette") and find_spec("uvicorn")):
        raise refusal(_NEEDS)
    from pilecode.tools.web.server import listening

    with listening(port, rules) as server:
        click.echo(_RUNNING[lang].format(server.url))
        if not no_browser:
            # A browser that runs in the terminal would otherwise wait for a server that has not begun.
            Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.run()
