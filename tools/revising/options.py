"""What the `table` and `rule` commands share."""

from pathlib import Path

import click

from pilecode.errors import refusal
from pilecode.surface.wording import EVIDENCE
from pilecode.text import say
from pilecode.tools import options

force = click.option("--force", is_flag=True, help="Write over FILE if it exists.")
_IMPORTING = (
    click.option("--into", required=True, type=options.FILE, metavar="DIR", help="Your own folder; made if absent."),
    click.option("--source", required=True, help="The document that the values come from."),
    click.option("--date", help="2024-03-31 or 31.03.2024; today by default."),
    click.option(
        "--evidence", required=True, type=click.Choice(list(EVIDENCE)), help="How well the source bears it out."
    ),
    click.option("--reason", help="Why the mark is right; the source and date by default."),
    click.option("--replace-marks", is_flag=True, help="Give the mark also to cells or cases with a weaker one."),
    click.option("--dry-run", is_flag=True, help="Show the changes and write nothing."),
    options.knowledge,
)


def importing(command: options.Command) -> options.Command:
    for option in reversed(_IMPORTING):
        command = option(command)
    return command


def keep_edits(file: Path, force: bool) -> None:
    """An export run twice must not wipe out the editing done in between."""
    if file.exists() and not force:
        raise refusal(say("the file exists: --force writes over it", "файл уже есть: --force перезапишет его"), file)
