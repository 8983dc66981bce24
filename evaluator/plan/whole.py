"""The plan of a calculation, and what it tells of itself beside its quantities."""

from typing import Literal, NotRequired, TypedDict

from pilecode.plan.citation import Checked, Citation
from pilecode.plan.spec import Spec
from pilecode.plan.table import Table
from pilecode.text import Text


class Goal(TypedDict):
    """A result or a check, and the name of the condition under which it is wanted."""

    name: str
    applies: str | None
    optional: NotRequired[Literal[True]]


class Call(Citation):
    id: str
    digest: str


class Outline(TypedDict):
    """A step, for the programs that feed it and show its values."""

    title: Text
    rows: str
    # By each option of `by`, or under "" if there is no choice.
    calculations: dict[str, str]
    by: str | None
    prefixes: list[str]
    # The rules that users may give by their bare names; all its inputs and rules; the caller's names that it takes.
    rules: list[str]
    names: list[str]
    takes: list[str]
    shows: dict[str, str]
    curves: list[str]


class EditionSummary(TypedDict):
    id: str
    document: Text
    extends: list[str]
    shipped: str
    partial: bool
    superseded_by: str
    notice: Text | None
    checked: NotRequired[dict[str, Checked]]


class EditionUsed(EditionSummary):
    # The user's own editions, in whose place this one was named.
    passed_over: list[str]


class Plan(TypedDict):
    calculation: str
    title: Text
    editions: list[EditionUsed]
    results: list[Goal]
    checks: list[Goal]
    required: list[Goal]
    quantities: dict[str, Spec]
    tables: dict[str, Table]
    # By the id of the entry, and by prefix.
    calls: dict[str, Call]
    call_titles: dict[str, Text]
    steps: dict[str, Outline]
    topics: list[str]
    withdrawn: Text | None
    longest_chain: int
    # Every option. The runtime holds one as its position here.
    words: list[str]
