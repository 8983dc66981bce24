from pathlib import Path
from typing import Any

import click

from pilecode import explain
from pilecode.surface.wording import FORMATS
from pilecode.tools import options


@click.command("explain")
@click.argument("case", type=options.FILE, metavar="CASE_OR_RECORD")
@click.argument("quantity", required=False)
@click.option("--depth", type=click.IntRange(0), help="Levels of the tree to print; all by default.")
@click.option("--format", type=click.Choice(FORMATS), default="text", help="Text, JSON, or a graph.")
@click.option("--workings", is_flag=True, help="Unfold geometry, statics and guards on input too.")
@options.as_json
@options.strict
@options.knowledge
def command(case: Path, quantity: str | None, format: str, as_json: bool, **settings: Any) -> None:
    """Show the tree behind a value (R, f_i, f_i[2]), or behind all results."""
    click.echo(explain(case, quantity, format="json" if as_json else format, **settings))
