from typing import Any

import click

from pilecode import show
from pilecode.tools import options


@click.command("show")
@click.argument("item", nargs=-1, required=True, metavar="ID")
@options.knowledge
def command(item: tuple[str, ...], **settings: Any) -> None:
    """Show a calculation, rule or table, by id or by printed number (7.8, table 7.2)."""
    click.echo(show(" ".join(item), **settings))
