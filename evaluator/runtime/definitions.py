"""Turns the body of a rule into a function of a frame and of the mask of rows that it must serve."""

import numpy as np

from pilecode.plan import Body, Branch, Cases, Count, Each, Formula, Refuse, Spec, subterms
from pilecode.runtime.frame import Evaluator, Frame
from pilecode.runtime.lookup import lookup
from pilecode.runtime.masks import Mask, Values, both, either, item, select, settle, spread, take, without
from pilecode.runtime.messages import Message
from pilecode.runtime.program import Program
from pilecode.runtime.rows import Rows
from pilecode.runtime.terms import evaluator
from pilecode.text import Text, format_number, join, say
from pilecode.units import parse_unit
from pilecode.values import COMPARE, allowed

MAX_ROWS_PER_CASE = 1_000_000
_Way = tuple[Branch, Evaluator]


def definition(body: Body, spec: Spec, program: Program) -> Evaluator:
    match body["kind"]:
        case "formula":
            return _formula(body, program)
        case "cases":
            return _cases(body, spec, program)
        case "lookup":
            return lookup(body, program)
        case "default":
            value = program.stored(spec, body["value"])
            return lambda frame, mask: value
        case "refuse":
            return _refusing(body)
        case "required":
            return _required(spec)
        case "output":
            solver, placeholder = evaluator(body["term"], program), program.placeholder(spec["name"])
            output = body["output"]
            return lambda frame, mask: (solver(frame, mask) or {}).get(output, placeholder)
        case "listed":
            return _listed(spec)
        case "count" | "each":
            return _divided(body, spec, program)
    # Most calculations need no solver, and should not wait for the import.
    from pilecode.runtime import numerics

    return numerics.search(body, program) if body["kind"] == "search" else numerics.solver_call(body, program)


def _formula(body: Formula, program: Program) -> Evaluator:
    term = body["term"]
    if "keep_sides" in body:
        compare, (left, right) = COMPARE[term[0]], (evaluator(side, program) for side in subterms(term))

        def check(frame: Frame, mask: Mask) -> Mask:
            sides = left(frame, mask), right(frame, mask)
            frame.note("sides", mask, (term[0], *sides))
            return settle(compare(*sides))

        return check
    formula = evaluator(("*", term, ("num", parse_unit(body["unit"]).scale, "")) if "unit" in body else term, program)
    if "warning" not in body:
        return formula

    def warning(frame: Frame, mask: Mask) -> Values:
        frame.note("warning", mask, Message(frame, body["warning"]))
        return formula(frame, mask)

    return warning


def _refusing(body: Refuse) -> Evaluator:
    blamed = list(body["message"]["values"].values())

    def evaluate(frame: Frame, mask: Mask) -> Values:
        if "lack" in body:
            frame.note("lack", without(mask, frame.bad), body["lack"])
        frame.fail(mask, Message(frame, body["message"]), blamed)
        return frame.value

    return evaluate


def _required(spec: Spec) -> Evaluator:
    title, wanted = spec["title"], allowed(spec)
    message = say(f"is missing: {title['en']} ({wanted['en']}).", f"не задано: {title['ru']} ({wanted['ru']}).")
    message = join([message, spec.get("advice")])

    def evaluate(frame: Frame, mask: Mask) -> Values:
        frame.note("lack", without(mask, frame.bad), "missing")
        frame.fail(mask, lambda _: message)
        return frame.value

    return evaluate


def _cases(body: Cases, spec: Spec, program: Program) -> Evaluator:
    """Exactly one case must apply to each row: a gap or an overlap is a refusal, never a first match."""
    branches = [(branch, definition(branch["body"], spec, program)) for branch in body["branches"]]
    terms = [branch["when"] for branch in body["branches"] if branch["when"]]
    conditions = [evaluator(term, program) for term in terms]
    gap = say("no case of this rule applies.", "ни один случай этого правила не подходит.")
    overlap = say("more than one case of this rule applies.", "подходит более одного случая этого правила.")

    tested, otherwise = list(zip(conditions, branches, strict=False)), branches[len(conditions) :]

    def share_out(frame: Frame, mask: Mask, taken: list[tuple[_Way, Mask]], covered: Mask) -> Values:
        if covered is not True and (rest := without(mask, covered)) is not False:
            if otherwise:
                taken.append((otherwise[0], rest))
            else:
                frame.fail(rest, lambda _: gap, terms)
        undecided, value = frame.bad, None
        for (branch, define), rows in taken:
            if undecided is False or (rows := without(rows, undecided)) is not False:
                frame.events += (("branch", rows, branch),)
                found = define(frame, rows)
                value = found if value is None else select(rows, found, value)
        return frame.value if value is None else value

    def evaluate(frame: Frame, mask: Mask) -> Values:
        taken: list[tuple[_Way, Mask]] = []
        covered: Mask = False
        for condition, way in tested:
            holds = condition(frame, mask)
            if holds is not False and (mask is True or (holds := both(mask, holds)) is not False):
                if covered is not False:
                    frame.fail(both(covered, holds), lambda _: overlap, terms)
                covered = holds if covered is False else either(covered, holds)
                taken.append((way, holds))
        return share_out(frame, mask, taken, covered)

    if len(conditions) != 1 or not otherwise:
        return evaluate
    (condition,), (first, second) = conditions, branches

    def either_way(frame: Frame, mask: Mask) -> Values:
        """Every limit and most cases have one condition, and all rows mostly go the same way."""
        holds = condition(frame, mask)
        if type(holds) is bool and frame.bad is False and mask is not False:
            branch, define = first if holds else second
            frame.events += (("branch", mask, branch),)
            return define(frame, mask)
        holds = both(mask, holds)
        return share_out(frame, mask, [] if holds is False else [(first, holds)], holds)

    return either_way


def _listed(spec: Spec) -> Evaluator:
    name, required = spec["name"], _required(spec)

    def evaluate(frame: Frame, mask: Mask) -> Rows:
        counts, present, invalid = frame.run.supplied.rows.get(name) or (np.zeros(frame.rows.size, int), False, False)
        frame.bad, frame.given = either(frame.bad, invalid), present
        if spec.get("or_one") and name not in frame.run.supplied.rows:
            counts = counts + 1
        elif not spec.get("optional"):
            required(frame, without(mask, present))
        return frame.rows.divide(name, counts)

    return evaluate


def _divided(body: Count | Each, spec: Spec, program: Program) -> Evaluator:
    counting, others_only = evaluator(body["term"], program), body.get("others_only", False)

    def evaluate(frame: Frame, mask: Mask) -> Rows:
        parent = frame.rows
        wanted = (counting(frame, mask) if parent.size else 0.0) - (1.0 if others_only else 0.0)
        wanted = spread(select(frame.bad, 0.0, wanted), parent.size)
        counts = wanted.astype(np.intp)
        if settle(abs(counts) != wanted) is not False or not np.add.reduce(wanted) <= MAX_ROWS_PER_CASE:
            _refuse_counts(frame, wanted, counts)
            counts = spread(select(frame.bad, 0, counts), parent.size)
        rows = parent.divide(spec["name"], counts)
        rows.keeps_numbers = "keeps_numbers" in spec
        if body["kind"] == "each":
            rows.link, route = frame.run.cell(body["rows"]).value, body["term"][2]
            first = take(
                frame.run.cell(body["rows"]).value.spans(body["levels"]), parent.index(route) if route else None
            )
            rows.linked = first[rows.owner] + rows.positions()
            if others_only:
                rows.linked += rows.linked >= rows.owner
        return rows

    return evaluate


def _refuse_counts(frame: Frame, wanted: Values, counts: Values) -> None:
    cases = frame.rows.cases(np.arange(frame.rows.size))
    totals = np.bincount(cases, abs(wanted))[cases]
    too_many = ~(totals <= MAX_ROWS_PER_CASE)

    def wording(row: int) -> Text:
        shown = format_number(item(totals if too_many[row] else wanted, row))
        return say(
            f"cannot make {shown} rows: a case may have a whole number of them, up to {MAX_ROWS_PER_CASE} in all",
            f"нельзя построить {shown} строк: в одном расчёте допустимо целое число до {MAX_ROWS_PER_CASE}",
        )

    frame.fail(settle((counts != wanted) | (wanted < 0) | too_many), wording)
