from pathlib import Path
from typing import Any

import click

from pilecode import new_case
from pilecode.files import write_atomically
from pilecode.tools import options
from pilecode.tools.revising.options import force, keep_edits


@click.command("new")
@click.argument("calculation")
@click.option("-o", "--output", type=options.FILE, metavar="FILE", help="Write the case to FILE.")
@force
@options.knowledge
def command(calculation: str, output: Path | None, force: bool, **settings: Any) -> None:
    """Print a commented case that runs, under the editions in force unless others are named."""
    text = new_case(calculation, **settings)
    if output is None:
        click.echo(text, nl=False)
        return
    keep_edits(output, force)
    # With the mark of UTF-8 and these line ends, Notepad of any age opens it rightly.
    write_atomically(output, text.replace("\n", "\r\n").encode("utf-8-sig"))
    click.echo(output)
