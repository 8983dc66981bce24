from collections import Counter
from pathlib import Path

import click

from pilecode import coverage
from pilecode.surface.knowledge import STATUSES
from pilecode.tools import options


@click.command("coverage")
@click.option("--status", type=click.Choice(STATUSES), help="Only the rows with this status.")
@click.option("--edition", metavar="E", help="Only the rows of this edition, or of those `in-force`.")
@options.as_json
@options.rules
def command(status: str | None, edition: str | None, as_json: bool, rules: tuple[Path, ...]) -> None:
    """List every numbered formula and table of the sources, and what encodes it."""
    rows = coverage(edition=edition, rules=rules)
    if not rows:
        raise click.BadParameter(f"no numbered items are listed for '{edition}'", param_hint="--edition")
    shown = [row for row in rows if status in (None, row["status"])]
    if as_json:
        options.print_json(shown)
        return
    columns = ("edition", "kind", "number", "status")
    options.print_columns([[*(row[key] for key in columns), row["rule"] or row["reason"]] for row in shown])
    counts = Counter((row["edition"], row["status"]) for row in rows)
    click.echo()
    editions = dict.fromkeys(row["edition"] for row in rows)
    options.print_columns([[name, *(f"{key} {counts[name, key]}" for key in STATUSES)] for name in editions])
