from pathlib import Path
from typing import Any

import click

from pilecode import verify
from pilecode.tools import options


@click.command("verify")
@click.argument("record", type=options.FILE)
@options.as_json
@options.rules
@options.language
def command(record: Path, as_json: bool, **settings: Any) -> None:
    """Recompute a record: identical, edited, or resting on rules that have changed since."""
    outcome = verify(record, **settings)
    options.print_outcome(outcome, as_json)
    if outcome.status != "identical":
        raise SystemExit(options.EXIT_CHECK_FAILS)
