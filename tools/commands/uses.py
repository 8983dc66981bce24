from pathlib import Path
from typing import Any

import click

from pilecode import uses
from pilecode.tools import options


@click.command("uses")
@click.argument("item")
@click.argument("files", nargs=-1, type=options.FILE)
@click.option("--cell", multiple=True, metavar="AXIS=HEADING", help="Narrow a table; repeat for each axis.")
@options.as_json
@options.knowledge
def command(item: str, files: tuple[Path, ...], cell: tuple[str, ...], as_json: bool, **settings: Any) -> None:
    """Show all that rests on a table, cell, rule or clause; with FILES, in those cases and records."""
    headings: dict[str, str | float] = {axis.strip(): heading for axis, _, heading in (c.partition("=") for c in cell)}
    outcome = uses(item, files, cell=headings, **settings)
    options.print_outcome(outcome, as_json)
    if any(isinstance(steps, str) for steps in outcome.files.values()):
        raise SystemExit(options.EXIT_REFUSED)
