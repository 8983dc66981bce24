"""Many cases at once: columns in, arrays out."""

from pilecode.batch import SEPARATOR, Batch, Coded, Numbers, RowSet
from pilecode.passes import Assessed, Basis, Pass, Pool, Remark, pass_of
from pilecode.runtime.columns import is_list_of_rows
from pilecode.runtime.standing import Cause, Status
from pilecode.runtime.worst import governing, worst_of_each

__all__ = [
    "SEPARATOR",
    "Assessed",
    "Basis",
    "Batch",
    "Cause",
    "Coded",
    "Numbers",
    "Pass",
    "Pool",
    "Remark",
    "RowSet",
    "Status",
    "governing",
    "is_list_of_rows",
    "pass_of",
    "worst_of_each",
]
