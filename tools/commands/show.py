from pathlib import Path
from typing import Any

import click

import pilecode
from pilecode.tools import options


@click.command("show")
@click.argument("item", nargs=-1, required=True, metavar="ID")
@click.option("--html", is_flag=True, help="Give a typeset page of all its provisions, in clause order.")
@click.option("-o", "--output", type=options.FILE, metavar="FILE", help="Write that page to a file.")
@options.knowledge
def command(item: tuple[str, ...], html: bool, output: Path | None, **settings: Any) -> None:
    """Show a calculation, rule or table, by id or by printed number (7.8, table 7.2)."""
    if output and not html:
        raise click.UsageError("--output needs --html.")
    if not html:
        click.echo(pilecode.show(" ".join(item), **settings))
        return
    page = pilecode.book(" ".join(item), output, **settings)
    # As bytes, since the page declares UTF-8 whatever the console's encoding is.
    click.echo(output or page.encode())
