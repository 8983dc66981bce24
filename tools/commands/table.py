from pathlib import Path
from typing import Any

import click

from pilecode.tools import options
from pilecode.tools.revising.options import force, importing, keep_edits
from pilecode.tools.revising.tables import export_table, import_table


@click.group("table")
def command() -> None:
    """Export a table for editing, or import it into an edition of your own."""


@command.command("export")
@click.argument("table", nargs=-1, required=True, metavar="TABLE")
@click.argument("file", type=options.FILE)
@click.option("--decimal-point", is_flag=True, help="CSV with commas and points, not as Russian Excel reads it.")
@force
@options.knowledge
def export(table: tuple[str, ...], file: Path, force: bool, **settings: Any) -> None:
    """Write TABLE (an id or a printed number) as .xlsx, .csv, .tsv or .parquet."""
    keep_edits(file, force)
    click.echo(f"{export_table(' '.join(table), file, **settings)} → {file}")


@command.command("import")
@click.argument("table", nargs=-1, required=True, metavar="TABLE")
@click.argument("file", type=options.FILE)
@click.option("--sheet", help="The sheet to read, if the workbook has several.")
@importing
def import_(table: tuple[str, ...], file: Path, **settings: Any) -> None:
    """Validate FILE, show the changed cells, and save it as a new version of TABLE."""
    click.echo(import_table(" ".join(table), file, **settings).describe(settings["lang"]))
