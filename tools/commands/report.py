from pathlib import Path
from typing import Any

import click

from pilecode.tools import options
from pilecode.tools.report.api import report
from pilecode.tools.report.options import full


@click.command("report")
@click.argument("case", type=options.FILE, metavar="CASE_OR_RECORD")
@click.argument("file", type=options.FILE)
@full
@options.strict
@options.knowledge
def command(case: Path, file: Path, **settings: Any) -> None:
    """Write the calculation note of a case or a record as .html, .docx or .pdf."""
    report(case, file, **settings)
