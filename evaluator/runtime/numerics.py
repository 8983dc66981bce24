"""Definitions without a closed form: a search for one unknown, and a call of a solver."""

import importlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from inspect import signature
from typing import Any

import numpy as np

from pilecode.plan import Search, Slot, SolverCall, Spec, joined, subterms
from pilecode.runtime.frame import SOLVED, Evaluator, Frame, Wording
from pilecode.runtime.masks import Mask, Values, both, either, item, settle, spread, squeeze, without
from pilecode.runtime.messages import Message
from pilecode.runtime.program import Program
from pilecode.runtime.terms import evaluator
from pilecode.solvers.contract import Answer, NoSolution, Solution, alike
from pilecode.solvers.search import first_root, minimum
from pilecode.text import Text, say
from pilecode.values import amount_text

_FAILURES = (NoSolution, np.linalg.LinAlgError, ArithmeticError)


def search(body: Search, program: Program) -> Evaluator:
    """Each trial value is put in a fork of the run, from which all that depends on it is then computed afresh."""
    term, is_root = body["term"], body["goal"] == "solve"
    objective = evaluator(joined(("-",), subterms(term)) if is_root else term, program)
    lowest, highest = evaluator(body["from"], program), evaluator(body["to"], program)
    sign = -1 if body["goal"] == "maximize" else 1

    def evaluate(frame: Frame, mask: Mask) -> Values:
        size, name = frame.rows.size, frame.spec["name"]
        for outer in body["after"]:
            frame.run.cell(outer)
        low, high = spread(lowest(frame, mask), size), spread(highest(frame, mask), size)
        fork, here = frame.run.fork(), np.arange(size)

        def attempt(x: Any, refuses: bool = True) -> Any:
            live = without(mask, frame.bad)
            if live is False:
                return np.full(size, np.nan)
            for varying in body["varying"]:
                fork.cells.pop(varying, None)
            fork.cells[name] = unknown = Frame(fork, frame.rows, frame.spec)
            unknown.value = squeeze(x)
            trial = Frame(fork, frame.rows, frame.spec)
            value = sign * objective(trial, live)
            if refuses and trial.bad is not False:
                frame.groups += ((term, trial, here, here + 1, trial.bad),)
                frame.bad = either(frame.bad, trial.bad)
            return np.where(spread(without(live, trial.bad), size), value, np.nan)

        if is_root:
            outcome = first_root(attempt, low, high, body["steps"], lambda x: attempt(x, refuses=False))
        else:
            outcome = minimum(attempt, low, high, body["steps"])
        wording = Message(frame, body["message"]) if body["message"] else _not_found(frame.spec, low, high)
        frame.fail(without(mask, settle(outcome.found)), wording)
        frame.note("convergence", mask, lambda row: Solution({}, outcome.iterations, float(outcome.residual[row])))
        return squeeze(outcome.x)

    return evaluate


def _not_found(spec: Spec, low: Any, high: Any) -> Wording:
    def wording(row: int) -> Text:
        start, end = amount_text(low[row], spec["unit"]), amount_text(high[row], spec["unit"])
        return say(
            f"no solution between {start['en']} and {end['en']}", f"нет решения между {start['ru']} и {end['ru']}"
        )

    return wording


def solver_call(body: SolverCall, program: Program) -> Evaluator:
    module, _, name = body["solver"].partition(".")
    function = getattr(importlib.import_module(f"pilecode.solvers.{module}"), name)
    arguments = [
        (
            argument,
            evaluator(argument["term"], program),
            argument["present"] and evaluator(argument["present"], program),
        )
        for argument in body["arguments"]
    ]
    words = np.array(program.words)

    def evaluate(frame: Frame, mask: Mask) -> Values:
        groups = {group: frame.descend(SOLVED, chain, mask) for group, chain in body["groups"].items()}
        spans = {group: frames[-1].rows.spans(len(frames)) for group, frames in groups.items()}
        columns = []
        for argument, operand, is_present in arguments:
            inner = groups[argument["group"]][-1] if argument["group"] else frame
            present = is_present(frame, mask) if is_present else True
            needed = inner.rows.size > 0 if argument["group"] else both(mask, present)
            values = spread(operand(inner, needed) if needed is not False else 0, inner.rows.size)
            columns.append((argument, words[values] if argument["type"] == "word" else values, present))
        for frames in groups.values():
            frame.ascend(SOLVED, frames, mask)
        rows, size = spread(without(mask, frame.bad), frame.rows.size).nonzero()[0], frame.rows.size
        solved: list[tuple[Any, Solution]] = []
        failures: dict[int, Text] = {}
        for places, found in (_together if function.many else _singly)(function, body, columns, spans, rows):
            if isinstance(found, NoSolution):
                failures |= dict.fromkeys(places.tolist(), found.message)
                continue
            solved.append((places, found))
        gathered, is_sound = _gathered(body["outputs"], solved, spans, size)
        name = body["solver"]
        infinite = say(f"{name} found no finite solution", f"{name}: конечное решение не найдено")
        failures |= dict.fromkeys((~is_sound).nonzero()[0].tolist(), infinite)
        if failures:
            frame.fail(settle(np.isin(np.arange(size), list(failures))), failures.__getitem__)
        frame.note("convergence", without(mask, frame.bad), _records(solved, size))
        return gathered

    return evaluate


def _failure(body: SolverCall, error: Exception) -> NoSolution:
    name = body["solver"]
    if isinstance(error, NoSolution):
        return error
    return NoSolution(f"{name} failed: {error}", f"{name}: сбой решения: {error}")


def _singly(function: Any, body: SolverCall, columns: list[Any], spans: dict[str, Any], rows: Any) -> Iterator[Answer]:
    for row in rows.tolist():
        passed = {
            a["name"]: values[slice(*spans[a["group"]][row : row + 2])].copy() if a["group"] else values[row].item()
            for a, values, present in columns
            if item(present, row)
        }
        try:
            found = function(**passed)
        except _FAILURES as error:
            yield np.array([row]), _failure(body, error)
            continue
        values = {name: np.ravel(found.values[name])[None] for name in body["outputs"]}
        yield np.array([row]), Solution(values, [found.iterations], [found.residual], found.history)


def _together(
    function: Any, body: SolverCall, columns: list[Any], spans: dict[str, Any], rows: Any
) -> Iterator[Answer]:
    """Rows go to the solver at once if their lists are equally long, and they leave out the same arguments."""
    counts = {group: np.diff(span) for group, span in spans.items()}
    for part in alike(rows, [*counts.values(), *(present for _, _, present in columns)]):
        passed = {name: it if it is None else np.full(part.size, it) for name, it in _defaults(function).items()}
        for argument, values, present in columns:
            if item(present, part[0]):
                group = argument["group"]
                places = spans[group][part, None] + np.arange(counts[group][part[0]]) if group else part
                passed[argument["name"]] = values[places]
        try:
            yield from [(part[places], found) for places, found in function.many(**passed)]
        except _FAILURES as error:
            # What is raised may be one row's fault, and must not spoil the others.
            if part.size == 1:
                yield part, _failure(body, error)
            for half in np.array_split(part, 2) if part.size > 1 else ():
                yield from _together(function, body, columns, spans, half)


@cache
def _defaults(function: Any) -> dict[str, Any]:
    return {name: it.default for name, it in signature(function).parameters.items() if it.default is not it.empty}


def _records(solved: list[tuple[Any, Solution]], size: int) -> Callable[[int], Solution]:
    """Each row's account of convergence."""
    records: list[Solution] = [replace(found, values={}) for _, found in solved]
    owners, places = np.zeros((2, size), np.intp)
    for owner, (rows, _) in enumerate(solved):
        owners[rows], places[rows] = owner, np.arange(rows.size)

    def record(row: int) -> Solution:
        found, place = records[int(owners[row])], places[row]
        return replace(found, iterations=int(found.iterations[place]), residual=float(found.residual[place]))

    return record


def _gathered(
    outputs: dict[str, Slot], solved: list[tuple[Any, Solution]], spans: dict[str, Any], size: int
) -> tuple[dict[str, Values], Any]:
    """Each output as one flat array over all rows, with zeros where there is none; and the rows that are finite."""
    gathered: dict[str, Values] = {}
    solved, is_sound = [it for it in solved if it[0].size], np.ones(size, bool)
    rows = np.concatenate([np.arange(0), *(places for places, _ in solved)])
    layouts: dict[str, tuple[Any, Any]] = {}
    for name, output in outputs.items():
        group, blocks = output["group"], [found.values[name] for _, found in solved]
        if group not in layouts:
            counts = np.diff(spans[group]) if group in spans else np.full(size, 0 if group else 1)
            counts[rows] = [count for block in blocks for count in [block[0].size] * len(block)]
            lengths = counts[rows]
            starts = (counts.cumsum() - counts)[rows] - lengths.cumsum() + lengths
            layouts[group] = np.arange(size).repeat(counts), starts.repeat(lengths) + np.arange(lengths.sum())
            gathered |= {f"count:{group}": squeeze(counts * 1.0)} if group else {}
        owners, places = layouts[group]
        flat = np.zeros(owners.size)
        flat[places] = np.concatenate(blocks, axis=None) if blocks else 0
        if not (is_finite := np.isfinite(flat)).all():
            is_sound[owners[~is_finite]], flat[~is_finite] = False, 0
        gathered[name] = settle(flat != 0) if output["type"] == "boolean" else squeeze(flat)
    return gathered, is_sound
