from pathlib import Path
from typing import Any

import click

from pilecode import Record
from pilecode.tools import options
from pilecode.tools.report.api import write_report_of
from pilecode.tools.report.options import full, plain


@click.command("report")
@click.argument("case", type=options.FILE, metavar="CASE_OR_RECORD")
@click.argument("file", type=options.FILE)
@full
@plain
@options.strict
@options.require_complete
@options.knowledge
def command(case: Path, file: Path, require_complete: bool, **settings: Any) -> None:
    """Write the calculation note of a case or a record as .html, .docx or .pdf."""
    source = write_report_of(case, file, **settings)
    data = source.data if isinstance(source, Record) else source.to_dict(with_trace=False)
    # A record that is older than required checks cannot show that they were run.
    options.leave(data.get("status") == "refused", require_complete and not data.get("complete"))
