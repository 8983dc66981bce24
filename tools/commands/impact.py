from pathlib import Path
from typing import Any

import click

from pilecode.revisions.impact import impact
from pilecode.tools import options


@click.command("impact")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@click.argument("files", nargs=-1, type=options.FILE)
@options.as_json
@options.rules
@options.language
def command(old: str, new: str, files: tuple[Path, ...], as_json: bool, **settings: Any) -> None:
    """Show what a revision reaches, and what it does to cases, records or folders of them.

    The exit status is 1 if a verdict flips or a file cannot be compared.
    """
    outcome = impact(old, new, files, **settings)
    options.print_outcome(outcome, as_json)
    if outcome.needs_attention:
        raise SystemExit(options.EXIT_CHECK_FAILS)
