"""Russian foundation-design codes as a knowledge base. Every number can say where it came from."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from pilecode import wiring

if TYPE_CHECKING:
    from pilecode.api import calculate as calculate
    from pilecode.api import calculate_many as calculate_many
    from pilecode.api import run_case as run_case
    from pilecode.audit.explaining import explain as explain
    from pilecode.audit.influence import sensitivity as sensitivity
    from pilecode.audit.usage import uses as uses
    from pilecode.audit.verifying import verify as verify
    from pilecode.batch import calculate_columns as calculate_columns
    from pilecode.case import Case as Case
    from pilecode.case import read_case as read_case
    from pilecode.errors import Fault as Fault
    from pilecode.errors import Refusal as Refusal
    from pilecode.knowledge.checksums import seal as seal
    from pilecode.progress import watching as watching
    from pilecode.records import Record as Record
    from pilecode.records import read_record as read_record
    from pilecode.required import Requirement as Requirement
    from pilecode.result import Check as Check
    from pilecode.result import Result as Result
    from pilecode.review.catalogue import show as show
    from pilecode.review.checking import check as check
    from pilecode.review.coverage import coverage as coverage
    from pilecode.review.listing import everyday_calculations as everyday_calculations
    from pilecode.review.listing import list_calculations as list_calculations
    from pilecode.review.templates import new_case as new_case
    from pilecode.revisions.diff import diff as diff
    from pilecode.symbolic.rules import expression as expression
    from pilecode.tools.batching.running import calculate_file as calculate_file
    from pilecode.tools.batching.running import calculate_frame as calculate_frame
    from pilecode.tools.inputs.boreholes import read_boreholes as read_boreholes
    from pilecode.tools.inputs.loads import read_loads as read_loads
    from pilecode.tools.inputs.soundings import read_soundings as read_soundings
    from pilecode.tools.report.api import report as report
    from pilecode.tools.revising.impact import impact as impact
    from pilecode.tools.revising.revision import Revision as Revision
    from pilecode.tools.revising.rules import export_rule as export_rule
    from pilecode.tools.revising.rules import import_rule as import_rule
    from pilecode.tools.revising.tables import export_table as export_table
    from pilecode.tools.revising.tables import import_table as import_table
    from pilecode.tools.site.result import Site as Site
    from pilecode.tools.site.result import design_site as design_site

# Imported on first use, so that a run loads only what it needs.
_HOMES = {
    "Case": "case",
    "explain": "audit.explaining",
    "sensitivity": "audit.influence",
    "Record": "records",
    "read_record": "records",
    "uses": "audit.usage",
    "verify": "audit.verifying",
    "seal": "knowledge.checksums",
    "diff": "revisions.diff",
    "impact": "tools.revising.impact",
    "Check": "result",
    "Requirement": "required",
    "Fault": "errors",
    "Refusal": "errors",
    "Result": "result",
    "Revision": "tools.revising.revision",
    "Site": "tools.site.result",
    "book": "tools.book.page",
    "calculate": "api",
    "calculate_columns": "batch",
    "calculate_file": "tools.batching.running",
    "calculate_frame": "tools.batching.running",
    "calculate_many": "api",
    "check": "review.checking",
    "convert": "tools.workbook.projects",
    "coverage": "review.coverage",
    "design_site": "tools.site.result",
    "expression": "symbolic.rules",
    "export_rule": "tools.revising.rules",
    "export_table": "tools.revising.tables",
    "import_rule": "tools.revising.rules",
    "import_table": "tools.revising.tables",
    "everyday_calculations": "review.listing",
    "list_calculations": "review.listing",
    "new_case": "review.templates",
    "new_site": "tools.workbook.projects",
    "read_boreholes": "tools.inputs.boreholes",
    "read_case": "case",
    "read_loads": "tools.inputs.loads",
    "read_soundings": "tools.inputs.soundings",
    "read_workbook": "tools.workbook.projects",
    "report": "tools.report.api",
    "run_case": "api",
    "watching": "progress",
    "show": "review.catalogue",
    "workbook_bytes": "tools.workbook.projects",
    "write_project": "tools.workbook.projects",
}
__all__ = list(_HOMES)


def _read_listing(*arguments: Any) -> Any:
    # Imported only when a case names a file for its rows.
    from pilecode.tools.inputs.case_rows import read_listing

    return read_listing(*arguments)


wiring.read_listing = _read_listing


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'pilecode' has no attribute '{name}'")
    globals()[name] = getattr(import_module(f"pilecode.{_HOMES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
