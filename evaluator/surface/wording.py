"""A trace, and the words for its symbols, values, sources and verdicts."""

from pilecode.required import reason_of
from pilecode.result import unused_text
from pilecode.trace import tree
from pilecode.trace.citations import EVIDENCE, VERDICTS, cited, mark_of, source, weakest
from pilecode.trace.export import Trace
from pilecode.trace.findings import edition_notices, passed_over_notices, standing_notices
from pilecode.trace.folding import is_folded, under_fold
from pilecode.trace.forms import symbolic
from pilecode.trace.graphs import FORMATS
from pilecode.trace.notation import ATOM, GREEK, RELATIONS, Layout, leaves, show_symbol, show_value, word
from pilecode.trace.requirements import STATUS_WORDS, has_verdict, verdict_text
from pilecode.trace.summary import computed_text, show_result, warning_lines
from pilecode.values import allowed, amount, amount_text

__all__ = [
    "ATOM",
    "EVIDENCE",
    "FORMATS",
    "GREEK",
    "RELATIONS",
    "STATUS_WORDS",
    "VERDICTS",
    "Layout",
    "Trace",
    "allowed",
    "amount",
    "amount_text",
    "cited",
    "computed_text",
    "edition_notices",
    "has_verdict",
    "is_folded",
    "leaves",
    "mark_of",
    "passed_over_notices",
    "reason_of",
    "show_result",
    "show_symbol",
    "show_value",
    "source",
    "standing_notices",
    "symbolic",
    "tree",
    "under_fold",
    "unused_text",
    "verdict_text",
    "warning_lines",
    "weakest",
    "word",
]
