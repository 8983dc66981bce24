from pathlib import Path
from typing import Any

import click

from pilecode.tools import options
from pilecode.tools.report.options import reporting, write_report
from pilecode.tools.revising.impact import impact


@click.command("impact")
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@click.argument("files", nargs=-1, type=options.FILE)
@reporting
@options.as_json
@options.rules
@options.language
def command(
    old: str, new: str, files: tuple[Path, ...], report: Path | None, full: bool, as_json: bool, **settings: Any
) -> None:
    """Show what a revision reaches, and what it does to cases, records, projects of sites or folders of them.

    The exit status is 1 if a verdict flips or a file cannot be compared.
    """
    outcome = impact(old, new, files, **settings)
    write_report(outcome, report, full)
    options.print_outcome(outcome, as_json)
    if outcome.needs_attention:
        raise SystemExit(options.EXIT_CHECK_FAILS)
