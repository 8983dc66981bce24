"""The compiled plan: plain JSON that the compiler writes, the cache stores and the runtime reads.

A `Plan` is one calculation with all that it uses and calls. It maps each name to a `Spec`, which lives on an `axis`:
"" for the case, else the name of a set of rows. The spec's `Body` says how its value is found, and is made of `Term`s.

- A call leaves no body of its own: the callee's quantities are in the plan under a prefix, as `section.M_ult`.
- A *step* is a call that adopts its callee's inputs. `steps` holds an `Outline` of each.
- A *required check* is listed in `required`, not in `checks`. Its trigger is the hidden condition named in `applies`,
  and its own `when` the one in `needs`. Where either is false, or the check `cannot` be made, its body is a refusal
  that names the `lack`.
- A *working* is computed as any rule is. Its citation has `kind: working` and an empty clause.

A key that is typed `Literal[True]` is either true or absent, and is tested with `in`.
"""

from pilecode.plan.body import (
    Argument,
    Body,
    Branch,
    Cases,
    Count,
    Default,
    Each,
    Formula,
    Lookup,
    Output,
    Refuse,
    Search,
    Slot,
    SolverArgument,
    SolverCall,
    Template,
    bodies,
    branches_of,
    own_terms,
    term_of,
)
from pilecode.plan.citation import CITATION_KEYS, WORKING, Checked, Citation, Evidence, is_working
from pilecode.plan.spec import CASE, Domain, Part, Role, Sign, Spec, ValueType, asks_for_retired, dependencies
from pilecode.plan.storage import packed, restored, term_places, unpacked
from pilecode.plan.table import Axis, Mark, Table, cell_value
from pilecode.plan.term import (
    COMPARISONS,
    ROW_FINDERS,
    Aggregate,
    Function,
    Given,
    Number,
    Reference,
    Shift,
    Term,
    joined,
    names_in,
    replaced,
    subterms,
    walk,
)
from pilecode.plan.whole import Call, EditionSummary, EditionUsed, Goal, Outline, Plan

__all__ = [
    "CASE",
    "CITATION_KEYS",
    "COMPARISONS",
    "ROW_FINDERS",
    "WORKING",
    "Aggregate",
    "Argument",
    "Axis",
    "Body",
    "Branch",
    "Call",
    "Cases",
    "Checked",
    "Citation",
    "Count",
    "Default",
    "Domain",
    "Each",
    "EditionSummary",
    "EditionUsed",
    "Evidence",
    "Formula",
    "Function",
    "Given",
    "Goal",
    "Lookup",
    "Mark",
    "Number",
    "Outline",
    "Output",
    "Part",
    "Plan",
    "Reference",
    "Refuse",
    "Role",
    "Search",
    "Shift",
    "Sign",
    "Slot",
    "SolverArgument",
    "SolverCall",
    "Spec",
    "Table",
    "Template",
    "Term",
    "ValueType",
    "asks_for_retired",
    "bodies",
    "branches_of",
    "cell_value",
    "dependencies",
    "is_working",
    "joined",
    "names_in",
    "own_terms",
    "replaced",
    "packed",
    "restored",
    "subterms",
    "term_of",
    "term_places",
    "unpacked",
    "walk",
]
