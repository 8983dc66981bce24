from typing import Any

import click

from pilecode import list_calculations
from pilecode.text import say
from pilecode.tools import options


@click.command("list")
@click.argument("words", nargs=-1)
@options.as_json
@options.knowledge
def command(words: tuple[str, ...], as_json: bool, **settings: Any) -> None:
    """List the calculations, or search them by WORDS, clause or table number; the best come first."""
    rows = list_calculations(" ".join(words), **settings)
    if as_json:
        options.print_json(rows)
    elif not rows:
        click.echo(say("No calculation matches.", "Подходящих расчётов нет.")[settings["lang"]], err=True)
    else:
        options.print_columns([[row["id"], f"{row['title']}  [{row['source']}]"] for row in rows])
