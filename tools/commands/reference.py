from pathlib import Path

import click

from pilecode.errors import refusal
from pilecode.files import write_atomically
from pilecode.tools import options
from pilecode.tools.reference import pages


@click.command("reference")
@click.argument("folder", type=options.FILE, default="docs/reference", metavar="[DIR]")
def command(folder: Path) -> None:
    """Write the manual's generated pages: calculations, coverage, errata and verification."""
    if not folder.is_dir():
        raise refusal("no such folder", folder)
    for name, text in pages().items():
        write_atomically(folder / name, text)
        click.echo(folder / name)
