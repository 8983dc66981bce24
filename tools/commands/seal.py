from pathlib import Path

import click

from pilecode import seal
from pilecode.tools import options


@click.command("seal")
@click.argument("folder", type=options.FILE, default=".", metavar="[DIR]")
def command(folder: Path) -> None:
    """Record versions and checksums, so that `check` fails on a change without a new version."""
    for path in seal(folder):
        click.echo(path)
