"""One quantity of a plan: a set of rows, an input, a rule, a limit, a check, or one that the compiler makes up."""

from typing import Any, Literal, NotRequired, Required, TypedDict, final

from pilecode.plan.body import Body, bodies, own_terms
from pilecode.plan.citation import Citation
from pilecode.plan.term import Term, names_in
from pilecode.text import Text

CASE = ""
Role = Literal["rows", "input", "rule", "limit", "check", "hidden"]
ValueType = Literal["number", "integer", "boolean", "word", "text", "row", "rows", "solver"]


class Domain(TypedDict):
    """What a value may be: enough to read one as a user types it."""

    name: str
    title: Text
    type: ValueType
    unit: str
    # Each is a sign and a number in base units.
    bounds: list[list[Any]]
    options: NotRequired[dict[str, Text]]
    advice: NotRequired[Text]
    optional: NotRequired[bool]
    parts: NotRequired[list["Part | Sign"]]
    example: NotRequired[str]


@final
class Part(Domain):
    """A piece of a text that gives an input."""

    input: str
    # The unit of its digits, where that is not the input's own; and the option that each spelling stands for.
    typed_in: NotRequired[str]
    spelt: NotRequired[dict[str, str]]


@final
class Sign(TypedDict):
    """A piece of a text that only separates others, with its spellings."""

    sign: list[str]
    # Whatever follows the sign is passed over.
    with_rest: NotRequired[bool]
    optional: NotRequired[bool]


class Spec(Domain, Citation, total=False):
    symbol: Required[str]
    role: Required[Role]
    axis: Required[str]
    # Tested before the value is found, and after.
    limits: Required[list[Term]]
    later_limits: Required[list[Term]]
    # Absent only in the compiler, between a name's declaration and its definition.
    body: Body

    # Where it is written. A hidden quantity has none of these.
    id: str
    file: str
    line: int
    digest: str

    # Nothing reads it, unless it is given.
    retired: Literal[True]

    # Inside a call: the call that passes it, and the caller's name from which a step takes it.
    call: str
    by_name: str
    # Its whole definition is the caller's.
    passed: Literal[True]
    # It leads to the same name in the calculation that a call with `by` chooses.
    chosen: Literal[True]

    # A chosen row.
    row_of: str

    # Rows. `link` is the other set of a pair; `passed_by` is the prefix of the caller that passed them.
    link: str
    link_first: Literal[True]
    passed_by: str
    or_one: bool
    keeps_numbers: Literal[True]

    # A limit.
    guards: list[str]
    is_conditional: bool

    # A check. `applies` names the condition under which it is wanted.
    applies: str
    sides_unit: str
    failure: Text
    detailing: bool

    # A required check. `needs` names the condition under which it can be made.
    is_required: Literal[True]
    needs: str
    cannot: Text
    inapplicable: Text
    essential: bool
    allows_gaps: bool

    # A hidden condition: as it was written, and the entry and key that each of its terms comes from.
    wording: str
    gates: list[list[str]]
    # It tells whether a caller passes a value.
    presence: Literal[True]


def asks_for_retired(term: Term, specs: dict[str, Spec]) -> bool:
    """Whether a condition only asks if a retired rule is given. Readers are not told of it unless it holds."""
    if term[0] == "given" or (term[0] == "ref" and "presence" in specs[term[1]]):
        return "retired" in specs[term[1].removeprefix("given:")]
    return False


def dependencies(spec: Spec) -> set[str]:
    """Every name that the quantity may read, whichever branch is taken."""
    parts = list(bodies(spec["body"]))
    names = names_in([term for body in parts for term in own_terms(body)] + spec["limits"] + spec["later_limits"])
    names.update(
        rows for body in parts if body["kind"] == "solver" for chain in body["groups"].values() for rows in chain
    )
    return (names | {spec["axis"]}) - {CASE}
