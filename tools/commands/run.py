from pathlib import Path
from typing import Any

import click

from pilecode import run_case
from pilecode.text import say
from pilecode.tools import options
from pilecode.tools.report.options import plain, reporting, write_report

_MORE = say("The whole tree: pilecode explain", "Полное дерево: pilecode explain --lang ru")


@click.command("run")
@click.argument("case", type=options.FILE)
@click.option("--want", multiple=True, metavar="NAME", help="A quantity or check to find, in place of the case's own.")
@click.option("--depth", type=click.IntRange(0), default=1, show_default=True, help="Levels of the tree to print.")
@click.option("--save", type=options.FILE, metavar="RECORD", help="Write a self-contained record of the result.")
@reporting
@plain
@options.as_json
@options.strict
@options.require_complete
@options.knowledge
def command(
    case: Path,
    depth: int,
    save: Path | None,
    report: Path | None,
    full: bool,
    plain: bool,
    as_json: bool,
    require_complete: bool,
    **settings: Any,
) -> None:
    """Calculate a case: results, checks, warnings and the top of the tree."""
    result = run_case(case, **settings)
    if save:
        result.save(save)
    write_report(result, report, full, plain)
    if as_json:
        options.print_json(result.to_dict())
    else:
        if notes := result.case.notes:
            click.echo("\n".join(note[result.lang] for note in notes) + "\n")
        click.echo(f"{result!r}\n\n{result.explain(depth=depth)}\n\n{_MORE[result.lang]} {case}")
    options.leave(result.status == "refused", not result.passed or (require_complete and not result.complete))
