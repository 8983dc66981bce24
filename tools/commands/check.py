from pathlib import Path

import click

from pilecode import check
from pilecode.text import say
from pilecode.tools import options

_COUNTS = say(
    "editions: {}, calculations: {}, tables: {}, worked cases: {}, faults: {}",
    "редакций: {}, расчётов: {}, таблиц: {}, примеров: {}, ошибок: {}",
)


@click.command("check")
@click.argument("folder", type=options.FILE, required=False, metavar="[DIR]")
@click.option("--only", multiple=True, metavar="PREFIX", help="Only the ids that begin with this; may be repeated.")
@options.language
def command(folder: Path | None, only: tuple[str, ...], lang: str) -> None:
    """Validate rules and tables, shipped or in DIR, and run their worked cases."""
    report = check(folder, only=only)
    for fault in report.faults:
        click.echo(fault.describe(lang), err=True)
    click.echo(
        _COUNTS[lang].format(report.editions, report.calculations, report.tables, report.examples, len(report.faults))
    )
    if report.faults:
        raise SystemExit(options.EXIT_CHECK_FAILS)
