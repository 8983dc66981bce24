"""The `--report` option that commands share. Nothing heavy is imported until a report is asked for."""

from pathlib import Path
from typing import Any

import click

from pilecode.tools.options import FILE, Command

full = click.option("--full", is_flag=True, help="Put every step in the report; it is brief by default.")
plain = click.option("--plain", is_flag=True, help="Write the note without its frame and title blocks.")


def reporting(command: Command) -> Command:
    return click.option("--report", type=FILE, metavar="FILE", help="Write a report: .html, .docx or .pdf.")(
        full(command)
    )


def write_report(outcome: Any, file: Path | None, full: bool, plain: bool = False) -> None:
    if (full or plain) and not file:
        raise click.UsageError(f"{'--full' if full else '--plain'} needs --report, which names the file.")
    if file:
        from pilecode.tools.report.api import report

        report(outcome, file, full=full, plain=plain)
