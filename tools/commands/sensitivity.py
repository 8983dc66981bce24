from pathlib import Path
from typing import Any

import click

from pilecode import sensitivity
from pilecode.tools import options


@click.command("sensitivity")
@click.argument("case", type=options.FILE, metavar="CASE_OR_RECORD")
@click.argument("quantity", required=False)
@click.option("--step", type=float, default=5, show_default=True, help="How far each input is moved, in per cent.")
@options.as_json
@options.knowledge
def command(case: Path, quantity: str | None, as_json: bool, **settings: Any) -> None:
    """Rank the inputs by how much they move a result, or a check's utilisation."""
    options.print_outcome(sensitivity(case, quantity, **settings), as_json)
