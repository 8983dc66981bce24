"""What differs between two editions, and how results move."""

from pilecode.revisions.diff import KINDS, SUBSTANTIVE, Change, Diff
from pilecode.revisions.impact import Impact, Shift

__all__ = ["KINDS", "SUBSTANTIVE", "Change", "Diff", "Impact", "Shift"]
