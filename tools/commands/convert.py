from pathlib import Path

import click

from pilecode.tools import options
from pilecode.tools.revising.options import force, keep_edits
from pilecode.tools.workbook.projects import convert


@click.command("convert")
@click.argument("project", type=options.FILE)
@click.argument("file", type=options.FILE)
@force
@options.rules
@options.language
def command(project: Path, file: Path, force: bool, rules: tuple[Path, ...], lang: str) -> None:
    """Write a site's project again as FILE: a workbook (.xlsx) or YAML, with its tables inside."""
    keep_edits(file, force)
    for line in [*convert(project, file, lang=options.chosen(lang), rules=rules), file]:
        click.echo(line)
