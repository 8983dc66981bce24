from pathlib import Path
from typing import Any

import click

from pilecode.tools import options
from pilecode.tools.revising.options import force, importing, keep_edits
from pilecode.tools.revising.rules import export_rule, import_rule


@click.group("rule")
def command() -> None:
    """Export a rule for editing, or import it into an edition of your own."""


@command.command("export")
@click.argument("rule", nargs=-1, required=True, metavar="ID")
@click.argument("file", type=options.FILE)
@force
@options.knowledge
def export(rule: tuple[str, ...], file: Path, force: bool, **settings: Any) -> None:
    """Write a rule (an id or a printed number) as YAML."""
    keep_edits(file, force)
    click.echo(f"{export_rule(' '.join(rule), file, **settings)} → {file}")


@command.command("import")
@click.argument("file", type=options.FILE)
@importing
def import_(file: Path, **settings: Any) -> None:
    """Compile all that the rules in FILE reach, show the changes, and save them as a new version."""
    click.echo(import_rule(file, **settings).describe(settings["lang"]))
