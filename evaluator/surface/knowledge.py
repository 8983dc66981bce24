"""Editions, topics and tables as their files have them, and writing to a user's folder."""

from pilecode.knowledge.editions import EDITION_FILE, IN_FORCE, Edition, choose, discover, is_checkout
from pilecode.knowledge.headings import TableAxis
from pilecode.knowledge.library import Library
from pilecode.knowledge.references import tables_under, topics_named, topics_under
from pilecode.knowledge.second_headings import printed_row
from pilecode.knowledge.snapshots import Files, Snapshot, snapshot
from pilecode.knowledge.tables import LOST, Grid, build_table
from pilecode.knowledge.topics import DEFINITIONS, ROW_DEFINITIONS, SECTIONS, Document, Topic
from pilecode.knowledge.transaction import LOCK_FILE, sole_writer, write_together
from pilecode.review.catalogue import find, library_of
from pilecode.review.coverage import STATUSES
from pilecode.review.examples import first_inputs, obtained, worked_cases
from pilecode.review.pages import plan_with
from pilecode.revisions.cells import address, changed_cells, columns_named
from pilecode.revisions.reach import table_users

__all__ = [
    "DEFINITIONS",
    "EDITION_FILE",
    "IN_FORCE",
    "LOCK_FILE",
    "LOST",
    "ROW_DEFINITIONS",
    "SECTIONS",
    "STATUSES",
    "Document",
    "Edition",
    "Files",
    "Grid",
    "Library",
    "Snapshot",
    "TableAxis",
    "Topic",
    "address",
    "build_table",
    "changed_cells",
    "choose",
    "columns_named",
    "discover",
    "find",
    "first_inputs",
    "is_checkout",
    "library_of",
    "obtained",
    "plan_with",
    "printed_row",
    "snapshot",
    "sole_writer",
    "table_users",
    "tables_under",
    "topics_named",
    "topics_under",
    "worked_cases",
    "write_together",
]
