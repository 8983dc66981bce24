"""All that makes one quantity: what is given for it, its limits, its definition and its declared bounds."""

from collections.abc import Callable
from typing import Any

import numpy as np

from pilecode.plan import Spec, own_terms
from pilecode.runtime.definitions import definition
from pilecode.runtime.frame import Frame, Routine, Store
from pilecode.runtime.masks import Mask, item, select, settle, without
from pilecode.runtime.program import Program
from pilecode.runtime.terms import evaluator
from pilecode.text import Text, verbatim
from pilecode.values import COMPARE, against, amount_text, not_allowed


def routine_of(spec: Spec, program: Program) -> Routine:
    name, axis, is_input, makes_rows = spec["name"], spec["axis"], spec["role"] == "input", spec["type"] == "rows"
    define, placeholder = definition(spec["body"], spec, program), program.placeholder(name)
    limits = [evaluator(term, program) for term in spec["limits"]]
    later = [evaluator(term, program) for term in spec["later_limits"]]
    verify = None if spec["body"]["kind"] in ("default", "required") else _verifier(spec, program)
    searched = evaluator(spec["body"]["term"], program) if spec["body"]["kind"] == "search" else None

    def routine(run: Store) -> Frame:
        cell = Frame(run, (run.cells.get(axis) or run.cell(axis)).value if axis else run.cases, spec)
        cell.value = placeholder
        mask: Mask = True
        if not cell.rows.size and not makes_rows:
            run.cells[name] = cell
            return cell
        if name in run.supplied.values:
            cell.value, cell.given, cell.bad = run.given(name, cell.rows)
            mask = not cell.given if type(cell.given) is bool else ~cell.given
        # A derived value that is given replaces its rule, and so that rule's limits.
        guarded = True if is_input else mask
        if limits and guarded is not False:
            for limit in limits:
                limit(cell, guarded)
        if mask is not False:
            found = define(cell, mask)
            cell.value = found if mask is True else select(mask, found, cell.value)
            if verify:
                verify(cell, mask)
        run.cells[name] = cell
        if later and guarded is not False:
            for limit in later:
                limit(cell, guarded)
        if searched and (solved := without(mask, cell.bad)) is not False:
            searched(cell, solved)
        return cell

    def plain(run: Store) -> Frame:
        """Most rules have no limits or bounds and are not given."""
        rows = (run.cells.get(axis) or run.cell(axis)).value if axis else run.cases
        if name in run.supplied.values or not rows.size:
            return routine(run)
        cell = Frame(run, rows, spec)
        cell.value = placeholder
        cell.value = define(cell, True)
        run.cells[name] = cell
        return cell

    return routine if limits or later or verify or searched or is_input else plain


def _verifier(spec: Spec, program: Program) -> Callable[[Frame, Mask], None] | None:
    """A computed value keeps to its declaration, as a given one must."""
    tests = [against(sign, bound) for sign, bound in spec["bounds"]]
    if spec["type"] == "integer":
        tests.append(lambda x: COMPARE["=="](x, np.rint(x)))
    if spec["type"] == "word":
        tests.append(program.membership(spec["options"]).__getitem__)

    def refuse(cell: Frame, rows: Mask, values: Any) -> None:
        def shown(value: Any) -> Text:
            return verbatim(program.words[value]) if spec["type"] == "word" else amount_text(value, spec["unit"])

        cell.fail(rows, lambda row: not_allowed(spec, shown(item(values, row))), own_terms(spec["body"]))

    def verify(cell: Frame, mask: Mask) -> None:
        for test in tests:
            if (fits := test(cell.value)) is not np.True_ and (fits := settle(fits)) is not True:
                refuse(cell, without(mask, fits), cell.value)

    return verify if tests else None
