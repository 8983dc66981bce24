from pathlib import Path
from typing import Any

import click

from pilecode import diff
from pilecode.tools import options
from pilecode.tools.report.changes import Changes
from pilecode.tools.report.options import reporting, write_report


@click.command("diff")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@reporting
@options.as_json
@options.rules
@options.language
def command(old: str, new: str, report: Path | None, full: bool, as_json: bool, **settings: Any) -> None:
    """Compare two editions. Each is an id, or a folder of your own."""
    outcome = diff(old, new, **settings)
    write_report(outcome, report, full)
    if outcome.lang == "ru" and not as_json:
        click.echo(outcome.as_text(Changes(outcome).describe))
    else:
        options.print_outcome(outcome, as_json)
