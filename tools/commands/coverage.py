from collections import Counter
from pathlib import Path

import click

from pilecode import coverage
from pilecode.surface.calculating import programs
from pilecode.surface.knowledge import STATUSES
from pilecode.tools import options
from pilecode.tools.report.changes import described

_RUSSIAN = {
    "formula": "формула",
    "table": "таблица",
    "encoded": "реализовано",
    "not_computational": "не требует расчёта",
    "lost": "утрачено в источнике",
    "out_of_scope": "вне области применения",
    "pending": "не реализовано",
}


@click.command("coverage")
@click.option("--status", type=click.Choice(STATUSES), help="Only the rows with this status.")
@click.option("--edition", metavar="E", help="Only the rows of this edition, or of those `in-force`.")
@options.as_json
@options.rules
@options.language
def command(status: str | None, edition: str | None, as_json: bool, rules: tuple[Path, ...], lang: str) -> None:
    """List every numbered formula and table of the sources, and what encodes it."""
    rows = coverage(edition=edition, rules=rules)
    if not rows:
        raise click.BadParameter(f"no numbered items are listed for '{edition}'", param_hint="--edition")
    shown = [row for row in rows if status in (None, row["status"])]
    if as_json:
        options.print_json(shown)
        return
    words = _RUSSIAN if lang == "ru" else {key: key for key in _RUSSIAN}
    options.print_columns(
        [
            [row["edition"], words[row["kind"]], row["number"], words[row["status"]], _told(row, rules, lang)]
            for row in shown
        ]
    )
    counts = Counter((row["edition"], row["status"]) for row in rows)
    click.echo()
    editions = dict.fromkeys(row["edition"] for row in rows)
    options.print_columns([[name, *(f"{words[key]} {counts[name, key]}" for key in STATUSES)] for name in editions])


def _told(row: dict[str, str], rules: tuple[Path, ...], lang: str) -> str:
    """In Russian, the titles of the rules. Reasons are written in English only."""
    if lang != "ru":
        return row["rule"] or row["reason"]
    library = programs.library(programs.select(row["edition"], rules))
    found = (described(library, item) or {} for item in row["rule"].split(", ") if item)
    return "; ".join(dict.fromkeys(it["title"][lang].replace("`", "") for it in found if "title" in it))
