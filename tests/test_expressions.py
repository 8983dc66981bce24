"""Rules as sympy expressions."""

import json
import random
import re
from collections import Counter

import numpy as np
import pytest
import sympy
from support import ROOT
from sympy import Symbol
from sympy.core.function import AppliedUndef

import pilecode
from pilecode import programs
from pilecode.compiler.scope import used_topics
from pilecode.plan import bodies, own_terms
from pilecode.review.pages import plan_with
from pilecode.runtime.frame import Frame
from pilecode.runtime.inputs import read_cases
from pilecode.runtime.masks import item, settle, spread
from pilecode.runtime.program import Program
from pilecode.runtime.run import Run
from pilecode.runtime.terms import evaluator
from pilecode.symbolic import Option, substitute
from pilecode.symbolic.building import Builder

SEEDS = 400
WRITTEN = ("formula", "require", "count", "where", "table", "solve", "minimize", "maximize", "solver")


class SeededRun(Run):
    """A run in which every quantity has a made-up value, so that any formula can be evaluated by itself."""

    def __init__(self, program, seed):
        super().__init__(program, read_cases(program, [{}]))
        self.seed = seed
        self.supplied.values.update(dict.fromkeys(program.specs, ()))

    def drawn(self, name, size, draw):
        source = random.Random(f"{self.seed} {name}")
        return np.array([draw(source) for _ in range(size)])

    def routine(self, name):
        spec = self.program.specs[name]

        def fill(_):
            cell = self.cells[name] = Frame(self, self.rows(spec["axis"]), spec)
            # Expressions spell out the conditions that the compiler makes up.
            is_spelled_out = "wording" in spec
            cell.value = (
                evaluator(spec["body"]["term"], self.program)(cell, True)
                if is_spelled_out
                else self.made_up(spec, cell.rows)
            )
            return cell

        return fill

    def made_up(self, spec, above):
        name, size = spec["name"], above.size
        match spec["type"]:
            case "rows":
                rows = above.divide(name, self.drawn(name, size, lambda it: it.randint(1, 2) if above.depth else 2))
                if "link" in spec:
                    rows.link = self.rows(spec["link"])
                    first = self.drawn(name, size, lambda it: it.randrange(rows.link.size))
                    rows.linked = (first[rows.owner] + rows.positions()) % rows.link.size
                return rows
            case "boolean":
                values = (
                    self.is_given(name.removeprefix("given:"), above)
                    if "presence" in spec
                    else self.is_given(name, above)
                )
            case "word":
                values = self.drawn(name, size, lambda it: self.program.code(it.choice(list(spec["options"]))))
            case "row":
                values = self.drawn(name, size, lambda it: it.randrange(self.rows(spec["row_of"]).size))
            case _:
                # Later seeds spread wider, for the formulas that are defined only in a narrow range.
                width = 0.3 + self.seed % 10 / 3
                values = np.sort(self.drawn(name, size, lambda it: 10 ** it.uniform(-width, width)))
        return settle(values) if values.dtype.kind == "b" else values if size > 1 else values[0]

    def is_given(self, name, asker, mask=None):
        rows = asker if mask is None else self.rows(self.program.specs[name]["axis"])
        values = self.drawn(name, rows.size, lambda it: it.random() < 0.5)
        return values if mask is None else settle(values)


class Values(dict):
    """A seeded run's values under the names that expressions use."""

    def __init__(self, run):
        self.run = run

    def __contains__(self, name):
        return True

    def get(self, name, default=None):
        return self[name]

    def __missing__(self, name):
        run, specs, (rows, _, part) = self.run, self.run.program.specs, name.rpartition(".")
        if name in specs:
            spec, cell = specs[name], run.cell(name)
            values = spread(cell.value, cell.rows.size).tolist()
            values = [
                run.program.words[v] if spec["type"] == "word" else v + 1 if spec["type"] == "row" else v
                for v in values
            ]
        elif name.endswith(")"):
            function, inner = name[:-1].split("(")
            spec = specs.get(f"given:{inner}", specs[inner])
            rows = run.rows(spec["axis"])
            # No listed rows differ, so each but the last is like the next.
            values = (
                run.is_given(inner, rows) if function == "given" else spread(rows.neighbours(1, 1)[0], rows.size)
            ).tolist()
        else:
            rows = run.rows(rows)
            numbers = {"owner": rows.owner, "start": rows.offsets, "pair": rows.linked}
            return rows.size if part == "count" else (numbers[part] + 1).tolist()
        self[name] = values if spec["axis"] else values[0]
        return self[name]


def terms_of(spec):
    """Every formula and condition of a rule, with the rows for which it is written."""
    for body in bodies(spec["body"]):
        if body["kind"] == "solver":
            for it in body["arguments"]:
                yield it["term"], body["groups"][it["group"]][-1] if it["group"] else spec["axis"]
        elif body["kind"] == "search" and body["goal"] == "solve":
            yield from ((term, spec["axis"]) for term in (*body["term"][1:], body["from"], body["to"]))
        elif body["kind"] not in ("output", "each"):
            yield from ((term, spec["axis"]) for term in own_terms(body))


def agrees(found, expected, program):
    if isinstance(found, Option):
        return found.name == program.words[expected]
    if isinstance(expected, bool | np.bool_):
        return found is (sympy.true if expected else sympy.false)
    return float(found) == pytest.approx(float(expected), rel=1e-8, abs=1e-12)


def compare(term, axis, program, runs):
    """At the first seed that the runtime accepts. Gives what is wrong."""
    builder = Builder(program.plan).for_each(axis)
    built, evaluate = builder.term(term), evaluator(term, program)
    is_row = term[0] == "over" and "row" in term[1] or term[0] == "ref" and program.specs[term[1]]["type"] == "row"
    for seed in range(SEEDS):
        if seed == len(runs):
            runs.append(Values(SeededRun(program, seed)))
        run = runs[seed].run
        frame = Frame(run, run.rows(axis), {"name": ""})
        with run.computing():
            expected = evaluate(frame, True)
        row = random.Random(f"{seed} {term}").randrange(frame.rows.size)
        if not item(frame.bad, row):
            if axis:
                runs[seed][builder.row.name] = row + 1
            found, expected = substitute(built, runs[seed]), item(expected, row)
            return None if agrees(found, expected + 1 if is_row else expected, program) else f"{found} != {expected}"
    return "no seed gives it a value"


def is_written(data):
    return any(key in data for key in WRITTEN) or any(map(is_written, data.get("cases", ())))


def written(entry):
    return entry.id, json.dumps([entry.data.get(key) for key in (*WRITTEN, "cases", "at", "when", "required", "with")])


def test_sympy_agrees_with_the_runtime_on_every_shipped_formula():
    shipped, compared, faults, shapes, count = set(), set(), [], set(), Counter()
    for edition in (None, "in-force"):
        selection = programs.select(edition)
        library = programs.library(selection)
        topics = [library.topic(topic_id) for topic_id in library.ids("rules")]
        entries = {it.id: written(it) for topic in topics for it in topic.entries.values() if is_written(it.data)}
        shipped |= set(entries.values())
        # Calculations first, and of them those that use most, as they bring the topics along.
        for topic in sorted(topics, key=lambda it: (not it.is_calculation, -len(used_topics(library, it)))):
            reach = used_topics(library, topic).values() if topic.is_calculation else [topic]
            wanted = {entries.get(it.id) for used in reach for it in used.entries.values()} - compared - {None}
            if not wanted:
                continue
            program, runs = Program(plan_with(library, topic.id)), []
            for name, spec in program.specs.items():
                if "." in name or (key := entries.get(spec.get("id"))) not in wanted:
                    continue
                conditions = [program.specs[spec[it]] for it in ("applies", "needs") if it in spec]
                for term, axis in (pair for it in (spec, *conditions) for pair in terms_of(it)):
                    count["formulas"] += 1
                    if (shape := json.dumps([term, axis])) not in shapes:
                        shapes.add(shape)
                        try:
                            fault = compare(term, axis, program, runs)
                        except Exception as e:
                            fault = repr(e)
                        if fault:
                            faults.append(f"{spec['id']}: {fault}"[:250])
                compared.add(key)
    print(
        count, len(shapes), len(shipped), len(faults), *faults[:40], sorted(k for k, _ in shipped - compared), sep="\n"
    )
    assert not faults
    assert not shipped - compared


def test_a_sum_over_rows_is_a_sum_that_sympy_evaluates():
    F_d = pilecode.expression("sp24.driven_pile.F_d")
    assert F_d.has(sympy.Sum)
    f, h, gamma, owner = map(sympy.IndexedBase, ("f_i", "h_i", "gamma_cf", "sublayers.owner"))
    two_rows = F_d.subs(Symbol("sublayers.count"), 2).doit().subs({owner[1]: 1, owner[2]: 1})
    values = {f[1]: 30, f[2]: 40, h[1]: 2, h[2]: 1, gamma[1]: 1, "gamma_c": 1, "gamma_cR": 1, "A": 0.09, "u": 1.2}
    assert two_rows.subs(values).subs("R", 4000) == pytest.approx(0.09 * 4000 + 1.2 * (60 + 40))
    assert F_d.diff(Symbol("R")) == Symbol("gamma_c") * Symbol("gamma_cR") * Symbol("A")


def test_an_expanded_rule_and_its_derivative_are_those_of_the_textbook():
    inner = ["x", "x_balance", "N_sc", "M_sc", "zone_in_web", "b_c", "h_0"]
    M_ult = pilecode.expression("sp63.bending.M_ult", edition="in-force", expand=inner)
    assert isinstance(M_ult, sympy.Piecewise) and "\\begin{cases}" in sympy.latex(M_ult)
    values = {"b": 0.3, "h": 0.6, "a": 0.04, "A_s": 1e-3, "A_s_prime": 0, "R_s": 350e3, "R_b": 14.5e3, "x_R": 0.29}
    values["has_flange"] = False
    x = 350 / (14.5e3 * 0.3)
    assert float(substitute(M_ult, values)) == pytest.approx(350 * (0.56 - x / 2))
    assert float(substitute(M_ult.diff(Symbol("A_s")), values)) == pytest.approx(350e3 * (0.56 - x))


def test_a_pile_expanded_to_its_inputs_gives_the_calculated_capacity():
    layer = {"bottom": 20, "soil": "sand_fine", "density": "medium"}
    inputs = {"shape": "square", "d": 0.3, "head_depth": 0, "tip_depth": 4, "installation": "hammer", "layers": [layer]}
    result = pilecode.calculate("sp24.driven_pile", inputs)
    F_d, specs = pilecode.expression("sp24.driven_pile.F_d", expand=True), result.plan["quantities"]
    names = {symbol.name for symbol in F_d.atoms(Symbol) if type(symbol) is Symbol}
    assert {specs[name]["role"] for name in names & set(specs)} == {"input"}

    def for_rows(name, value):
        return [value] if specs[name]["axis"] else value

    values = {f"given({name})": for_rows(name, name in inputs | layer) for name in specs}
    values |= {name: for_rows(name, it["body"]["value"]) for name, it in specs.items() if "value" in it["body"]}
    values |= inputs | {name: [value] for name, value in layer.items()}
    values |= {"layers.count": 1, "sublayers.count": 2, "sublayers.owner": [1, 1], "sublayers.start": [1, 3]}
    # Tables 7.2 to 7.4, as printed for fine sand and a hammer.
    values["sp24.tip_resistance.by_sand"] = lambda depth, sand, _: {(4, Option("sand_fine")): 2100}[depth, sand]
    values["sp24.shaft_friction.by_sand"] = lambda depth, _: {1: 23, 3: 35}[int(depth)]
    values["sp24.installation_factors"] = lambda *_: 1
    assert float(substitute(F_d, values)) == pytest.approx(2100 * 0.09 + 1.2 * 2 * (23 + 35)) == result["F_d"]


@pytest.mark.parametrize("x", [1, 2, 3])
def test_each_comparison_keeps_its_edge(x):
    holding = {"<": [1], "<=": [1, 2], ">": [3], ">=": [2, 3], "==": [2], "!=": [1, 3]}
    for sign, where in holding.items():
        assert substitute(Builder({}).term((sign, ("num", x, ""), ("num", 2, ""))), {}) == (x in where)


def test_searches_and_solvers_are_named_functions():
    root = pilecode.expression("sp63.circular_design.A_s_tot").atoms(sympy.Lambda)
    # The reserve depends on the unknown, and must not pass for a constant.
    assert root and all(it.variables[0] in it.expr.free_symbols for it in root)
    names = {it.name for it in pilecode.expression("niiosp.rigid_cap.cap").atoms(AppliedUndef)}
    assert any(name.startswith("rigid_cap.") for name in names)


@pytest.mark.parametrize(
    "wrong", [("sp63.bendng.M_ult", False), ("sp63.column_design.Mult", False), ("sp63.bending.x", "y")]
)
def test_an_unknown_name_is_refused(wrong):
    with pytest.raises(pilecode.Refusal, match="no calculation|no quantity"):
        pilecode.expression(wrong[0], expand=wrong[1])


def test_the_guide_runs():
    guide = (ROOT / "docs" / "guides" / "formulas-in-sympy.md").read_text("utf-8")
    for block in re.findall(r"```python\n(.*?)```", guide, re.S):
        exec(block, {})
