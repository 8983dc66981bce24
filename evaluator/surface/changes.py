"""What differs between two editions, and how results move."""

from pilecode.revisions.diff import KINDS, SUBSTANTIVE, Change, Diff, Side
from pilecode.revisions.impact import Comparison, FileImpact, Impact, Shift, impact_on, status_shift

__all__ = [
    "KINDS",
    "SUBSTANTIVE",
    "Change",
    "Comparison",
    "Diff",
    "FileImpact",
    "Impact",
    "Shift",
    "Side",
    "impact_on",
    "status_shift",
]
