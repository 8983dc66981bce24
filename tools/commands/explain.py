from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from pilecode.api import run_case
from pilecode.errors import Refusal
from pilecode.result import Result
from pilecode.tools import options
from pilecode.trace.summary import warning_lines


def _result_with(case: Path, quantity: str | None, settings: dict[str, Any]) -> Result:
    """The case's own result if that rests on the quantity, else the quantity calculated alone."""
    if quantity is None:
        return run_case(case, **settings)
    name = quantity.partition("[")[0]
    with suppress(Refusal):
        result = run_case(case, **settings)
        if name in result.trace["rules"]:
            return result
    return run_case(case, want=name, **settings)


@click.command("explain")
@click.argument("case", type=options.FILE)
@click.argument("quantity", required=False)
@click.option("--depth", type=click.IntRange(0), help="Levels of the tree to print; all by default.")
@options.strict
@options.knowledge
def command(case: Path, quantity: str | None, depth: int | None, **settings: Any) -> None:
    """Show the tree behind a value (R, f_i, f_i[2]), or behind all results."""
    result = _result_with(case, quantity, settings)
    click.echo("\n".join([result.explain(quantity, depth), "", *warning_lines(result.warnings, result.lang)]).rstrip())
