from pathlib import Path

import click

from pilecode import check
from pilecode.tools import options


@click.command("check")
@click.argument("folder", type=options.FILE, required=False, metavar="[DIR]")
@click.option("--only", multiple=True, metavar="PREFIX", help="Only the ids that begin with this; may be repeated.")
def command(folder: Path | None, only: tuple[str, ...]) -> None:
    """Validate rules and tables, shipped or in DIR, and run their worked cases."""
    report = check(folder, only=only)
    for fault in report.faults:
        click.echo(fault.describe(), err=True)
    click.echo(
        f"editions: {report.editions}, calculations: {report.calculations}, tables: {report.tables}, "
        f"worked cases: {report.examples}, faults: {len(report.faults)}"
    )
    if report.faults:
        raise SystemExit(options.EXIT_CHECK_FAILS)
