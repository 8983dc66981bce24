from typing import Any

import click

from pilecode.revisions.diff import diff
from pilecode.tools import options


@click.command("diff")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@options.as_json
@options.rules
@options.language
def command(old: str, new: str, as_json: bool, **settings: Any) -> None:
    """Compare two editions. Each is an id, or a folder of your own."""
    options.print_outcome(diff(old, new, **settings), as_json)
