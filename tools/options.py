"""Options and output that commands share."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from pilecode.text import LANGUAGES

EXIT_CHECK_FAILS = 1
EXIT_REFUSED = 2
EXIT_FAULT = 70
EXIT_INTERRUPTED = 130
EXIT_CLOSED_PIPE = 141
Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(path_type=Path, readable=False)


def column_pairs(_: click.Context, __: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str] | None:
    """The values of --column. A header may hold an equals sign of its own."""
    columns = {header.strip(): meaning for header, _, meaning in (pair.rpartition("=") for pair in pairs)}
    if len(columns) < len(pairs) or "" in columns:
        raise click.BadParameter("expected HEADER=MEANING, such as 'D=bottom, m', once for each column")
    return columns or None


def _remember_language(context: click.Context, _: click.Parameter, lang: str) -> str:
    context.meta["lang"] = lang
    return lang


def chosen(lang: str) -> str | None:
    """The language, unless the user has named none. A project's workbook then speaks its own."""
    context = click.get_current_context()
    if context.get_parameter_source("lang") != click.core.ParameterSource.DEFAULT:
        return lang
    del context.meta["lang"]
    return None


language = click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    default="en",
    envvar="PILECODE_LANG",
    callback=_remember_language,
    help="Language of the output. PILECODE_LANG sets the default.",
)
edition = click.option(
    "--edition",
    multiple=True,
    metavar="E",
    help="An edition to use; repeat for other documents. `in-force` chooses the newest of each.",
)
rules = click.option("--rules", multiple=True, type=FILE, metavar="DIR", help="A folder with an edition of your own.")
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
strict = click.option("--strict", is_flag=True, help="Refuse a result that rests on anything unconfirmed.")
require_complete = click.option(
    "--require-complete", is_flag=True, help="Exit with status 1 if a required check is not run."
)


def leave(is_refused: bool, falls_short: bool) -> None:
    """Exit with the status of a verdict."""
    if is_refused or falls_short:
        raise SystemExit(EXIT_REFUSED if is_refused else EXIT_CHECK_FAILS)


def knowledge(command: Command) -> Command:
    """`--edition`, `--rules` and `--lang`, passed on under the names that the API uses."""
    return edition(rules(language(command)))


def print_json(data: Any) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, allow_nan=False))


def print_outcome(outcome: Any, as_json: bool) -> None:
    """Print what has `to_dict` and describes itself."""
    if as_json:
        print_json(outcome.to_dict())
    else:
        click.echo(repr(outcome))


def print_columns(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())
