"""Definitions without a closed form: a search for one unknown, and a call of a solver."""

import importlib
from typing import TYPE_CHECKING, Any

import numpy as np

from pilecode.plan import Spec
from pilecode.runtime.frame import Evaluator, Frame, Wording
from pilecode.runtime.masks import Mask, Values, both, either, item, settle, spread, squeeze, without
from pilecode.runtime.messages import Message
from pilecode.runtime.terms import evaluator
from pilecode.runtime.values import amount_text
from pilecode.solvers.contract import NoSolution, Solution
from pilecode.solvers.search import first_root, minimum
from pilecode.text import Text, say

if TYPE_CHECKING:
    from pilecode.runtime.program import Program


def search(body: Spec, program: "Program") -> Evaluator:
    """Each trial value is put in a fork of the run, from which all that depends on it is then computed afresh."""
    term, is_root = body["term"], body["goal"] == "solve"
    objective = evaluator(["-", *term[1:]] if is_root else term, program)
    lowest, highest = evaluator(body["from"], program), evaluator(body["to"], program)
    sign = -1 if body["goal"] == "maximize" else 1

    def evaluate(frame: Frame, mask: Mask) -> Values:
        size, name = frame.rows.size, frame.spec["name"]
        for outer in body["after"]:
            frame.run.cell(outer)
        low, high = spread(lowest(frame, mask), size), spread(highest(frame, mask), size)
        fork, here = frame.run.fork(), np.arange(size)

        def attempt(x: Any) -> Any:
            live = without(mask, frame.bad)
            if live is False:
                return np.full(size, np.nan)
            for varying in body["varying"]:
                fork.cells.pop(varying, None)
            fork.cells[name] = unknown = Frame(fork, frame.rows, frame.spec)
            unknown.value = squeeze(x)
            trial = Frame(fork, frame.rows, frame.spec)
            value = sign * objective(trial, live)
            if trial.bad is not False:
                frame.groups += ((term, trial, here, here + 1, trial.bad),)
                frame.bad = either(frame.bad, trial.bad)
            return np.where(spread(without(live, trial.bad), size), value, np.nan)

        outcome = (first_root if is_root else minimum)(attempt, low, high, body["steps"])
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


def solver_call(body: Spec, program: "Program") -> Evaluator:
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
    words, marker = np.array(program.words), ["solver"]

    def evaluate(frame: Frame, mask: Mask) -> Values:
        groups = {group: frame.descend(marker, chain, mask) for group, chain in body["groups"].items()}
        spans = {group: frames[-1].rows.spans(len(frames)) for group, frames in groups.items()}
        columns = []
        for argument, operand, is_present in arguments:
            inner = groups[argument["group"]][-1] if argument["group"] else frame
            present = is_present(frame, mask) if is_present else True
            needed = inner.rows.size > 0 if argument["group"] else both(mask, present)
            values = spread(operand(inner, needed) if needed is not False else 0, inner.rows.size)
            columns.append((argument, words[values] if argument["type"] == "word" else values, present))
        for frames in groups.values():
            frame.ascend(marker, frames, mask)
        solutions: dict[int, Solution] = {}
        failures: dict[int, Text] = {}
        for row in spread(without(mask, frame.bad), frame.rows.size).nonzero()[0].tolist():
            passed = {
                a["name"]: values[slice(*spans[a["group"]][row : row + 2])].copy() if a["group"] else values[row].item()
                for a, values, present in columns
                if item(present, row)
            }
            try:
                solutions[row] = _solved(function, passed, body)
            except NoSolution as error:
                failures[row] = error.message
        if failures:
            frame.fail(settle(np.isin(np.arange(frame.rows.size), list(failures))), failures.__getitem__)
        frame.note("convergence", without(mask, frame.bad), solutions.__getitem__)
        return _gathered(body["outputs"], solutions, spans, frame.rows.size)

    return evaluate


def _solved(function: Any, arguments: dict[str, Any], body: Spec) -> Solution:
    name = body["solver"]
    try:
        solution: Solution = function(**arguments)
    except (np.linalg.LinAlgError, ArithmeticError) as error:
        raise NoSolution(f"{name} failed: {error}", f"{name}: сбой решения: {error}") from None
    if not all(np.isfinite(solution.values[output]).all() for output in body["outputs"]):
        raise NoSolution(f"{name} found no finite solution", f"{name}: конечное решение не найдено")
    return solution


def _gathered(outputs: Spec, solutions: dict[int, Solution], spans: dict[str, Any], size: int) -> dict[str, Values]:
    """Each output as one flat array over all rows, with zeros where the solver did not run."""
    gathered: dict[str, Values] = {}
    for name, output in outputs.items():
        group, kind = output["group"], bool if output["type"] == "boolean" else float
        counts = np.diff(spans[group]) if group in spans else np.full(size, 0 if group else 1)
        parts = [
            np.ravel(solutions[row].values[name]).astype(kind) if row in solutions else np.zeros(counts[row], kind)
            for row in range(size)
        ]
        flat = np.concatenate(parts)
        gathered[name] = settle(flat) if kind is bool else squeeze(flat)
        if group:
            gathered[f"count:{group}"] = squeeze(np.array([float(len(part)) for part in parts]))
    return gathered
