"""Many cases at once: columns in, arrays out."""

from pilecode.batch import SEPARATOR, Batch, Coded, Numbers, RowSet
from pilecode.runtime.columns import is_list_of_rows
from pilecode.runtime.standing import Cause, Status

__all__ = ["Batch", "Cause", "Coded", "Numbers", "RowSet", "SEPARATOR", "Status", "is_list_of_rows"]
