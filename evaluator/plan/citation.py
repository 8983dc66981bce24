"""Where a rule, a case or a table comes from, and how far it can be trusted."""

from typing import Final, Literal, TypedDict

from pilecode.data import Citing
from pilecode.text import Text

WORKING: Final = "working"
CITATION_KEYS: Final = ("document", "clause", "number", "note", "evidence", "reason", "remark", "assumption", "checked")
Evidence = Literal["printed", "corroborated", "derived", "unconfirmed"]


class Checked(TypedDict):
    """Who checked a clause against their own copy of the code, and on what day (ISO)."""

    by: str
    date: str


class Citation(TypedDict, total=False):
    document: Text
    clause: str
    number: str
    note: str
    evidence: Evidence
    reason: str
    remark: Text
    assumption: Text
    # None in a case whose own clause is not checked, though that of its rule is.
    checked: Checked | None
    edition: str
    version: int
    kind: Literal["working"]
    # The edition that inherits it without having been compared with it, and the mark that it had before.
    uncompared: str
    own_evidence: Evidence


def is_working(data: Citing) -> bool:
    """Geometry, statics, bookkeeping or a guard on input, as against a provision: something that a document says."""
    return data.get("kind") == WORKING
