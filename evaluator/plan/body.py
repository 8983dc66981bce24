"""How a quantity's value is found: one type for each `kind` of body."""

from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict

from pilecode.plan.citation import Citation
from pilecode.plan.term import Reference, Term
from pilecode.text import Text


class Template(TypedDict):
    """A message, and a term for each `{name}` in it."""

    text: Text
    values: dict[str, Reference]


class Formula(TypedDict):
    kind: Literal["formula"]
    term: Term
    # Of an empirical formula's result.
    unit: NotRequired[str]
    # A check's comparison: its sides are the demand and the capacity.
    keep_sides: NotRequired[Literal[True]]
    warning: NotRequired[Template]


class Branch(TypedDict):
    """`when` is None for `otherwise`. A branch that the compiler made up has no `text`."""

    when: Term | None
    body: "Body"
    cited: Citation
    text: NotRequired[str]


class Cases(TypedDict):
    kind: Literal["cases"]
    branches: list[Branch]


class Argument(TypedDict):
    name: str
    term: Term


class Lookup(TypedDict):
    """An argument for each axis. One that is not named as its axis is a word of the table's second heading."""

    kind: Literal["lookup"]
    table: str
    arguments: list[Argument]
    unit: str


class Refuse(TypedDict):
    """With a `lack`, a required check is not run, rather than refused."""

    kind: Literal["refuse"]
    message: Template
    lack: NotRequired[Literal["cannot", "unmet"]]


Search = TypedDict(
    "Search",
    {
        "kind": Literal["search"],
        "goal": str,
        "term": Term,
        "from": Term,
        "to": Term,
        "steps": int,
        "outer": bool,
        "message": Template | None,
        # Added once the graph is known: what each trial computes afresh, and the searches to finish first.
        "varying": NotRequired[list[str]],
        "after": NotRequired[list[str]],
    },
)


class Slot(TypedDict):
    """What a solver takes or gives: one value, or one for each row of a `group`."""

    type: Literal["number", "boolean", "word"]
    unit: str
    group: str


class SolverArgument(Argument, Slot):
    # The test of whether an optional argument is given.
    present: Term | None


class SolverCall(TypedDict):
    kind: Literal["solver"]
    solver: str
    arguments: list[SolverArgument]
    groups: dict[str, list[str]]
    outputs: dict[str, Slot]


class Output(TypedDict):
    """One output of the solver that `term` names."""

    kind: Literal["output"]
    term: Reference
    output: str


class Count(TypedDict):
    """Rows, as many as `term` says. A condition makes one or none."""

    kind: Literal["count"]
    term: Term


class Each(TypedDict):
    """Rows that pair their parent with each of `rows`. `term` names the count of those."""

    kind: Literal["each"]
    term: Reference
    rows: str
    levels: int
    others_only: NotRequired[bool]


class Default(TypedDict):
    kind: Literal["default"]
    value: float | bool | str


class FromUser(TypedDict):
    """An input without a default, or rows that the user lists."""

    kind: Literal["required", "listed"]


Body = Formula | Cases | Lookup | Refuse | Search | SolverCall | Output | Count | Each | Default | FromUser


def term_of(body: Body) -> Term:
    """Of a body that can only be a formula, such as a condition's or that of a check which was made."""
    assert body["kind"] == "formula", body["kind"]
    return body["term"]


def branches_of(body: Body) -> list[Branch]:
    return body["branches"] if body["kind"] == "cases" else []


def bodies(body: Body) -> Iterator[Body]:
    """A body and those of all its branches."""
    yield body
    if body["kind"] == "cases":
        for branch in body["branches"]:
            yield from bodies(branch["body"])


def own_terms(body: Body) -> list[Term]:
    """The terms of one body: the conditions of its branches, but not what the branches hold."""
    match body["kind"]:
        case "formula" | "output" | "count" | "each":
            return [body["term"]]
        case "cases":
            return [branch["when"] for branch in body["branches"] if branch["when"]]
        case "lookup":
            return [argument["term"] for argument in body["arguments"]]
        case "search":
            return [body["term"], body["from"], body["to"]]
        case "solver":
            return [term for argument in body["arguments"] for term in (argument["term"], argument["present"]) if term]
        case "refuse" | "default" | "required" | "listed":
            return []
