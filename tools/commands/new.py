from pathlib import Path
from typing import Any

import click

from pilecode import new_case
from pilecode.files import write_atomically
from pilecode.tools import options
from pilecode.tools.revising.options import force, keep_edits


@click.command("new")
@click.argument("calculation")
@click.option("-o", "--output", type=options.FILE, metavar="FILE", help="Write the case to FILE.")
@force
@options.knowledge
def command(calculation: str, output: Path | None, force: bool, **settings: Any) -> None:
    """Print a commented case that runs, under the editions in force unless others are named.

    `new site -o project.xlsx` (or .yaml) writes the project of a whole building.
    """
    if calculation == "site":
        _new_site(output, force, **settings)
        return
    text = new_case(calculation, **settings)
    if output is None:
        click.echo(text, nl=False)
        return
    keep_edits(output, force)
    # With the mark of UTF-8 and these line ends, Notepad of any age opens it rightly.
    write_atomically(output, text.replace("\n", "\r\n").encode("utf-8-sig"))
    click.echo(output)


def _new_site(output: Path | None, force: bool, edition: Any, rules: Any, lang: str) -> None:
    from pilecode.tools.workbook.projects import new_site, project_text, write_project

    if output is None:
        click.echo(project_text(new_site(edition=edition, rules=rules, lang=lang)), nl=False)
        return
    keep_edits(output, force)
    write_project(new_site(edition=edition, rules=rules, lang=lang), output, lang=lang, rules=rules)
    click.echo(output)
