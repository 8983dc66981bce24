"""Rules as sympy expressions."""

import json
import random
import re
from contextlib import suppress

import numpy as np
import pytest
import sympy
from support import ROOT
from sympy import Symbol
from sympy.core.function import AppliedUndef

import pilecode
from pilecode import programs
from pilecode.compiler.definitions import define
from pilecode.compiler.names import Names
from pilecode.compiler.scope import Scope, used_topics, visible_entries
from pilecode.errors import RuleError
from pilecode.plan import bodies, own_terms
from pilecode.runtime.frame import Frame
from pilecode.runtime.inputs import read_cases
from pilecode.runtime.masks import item, settle, spread
from pilecode.runtime.program import Program
from pilecode.runtime.run import Run
from pilecode.runtime.terms import evaluator
from pilecode.symbolic import Option, substitute
from pilecode.symbolic.building import Builder

SEEDS = 400
WRITTEN = ("formula", "cases", "at", "solve", "minimize", "maximize", "with", "only_if", "count", "where")
WRITTEN += ("require", "required", "when")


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
                    first = self.drawn(f"{name} link", size, lambda it: it.randrange(rows.link.size))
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
                # Later seeds spread wider, change signs or make ties, for formulas that have a value only then.
                width = 0.3 + self.seed % 10 / 3
                values = self.drawn(name, size, lambda it: 10 ** it.uniform(-width, width))
                signs = self.drawn(f"{name} sign", size, lambda it: it.choice((-1, 1))) if self.seed % 3 == 2 else 1
                values = np.sort(np.ceil(values) if self.seed % 7 == 6 else values * signs)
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


def written(entry):
    """What an entry says that is compiled to terms. Another edition may say the same."""
    said = {key: entry.data[key] for key in WRITTEN if key in entry.data}
    return (entry.id, json.dumps(said)) if said else None


def bound(library, topic, entries):
    """A program with those of the entries that can be bound in this topic, and their specs. What they read is only
    declared, as whole plans take four times as long as all the comparing."""
    try:
        visible = visible_entries(library, topic)
    except pilecode.Refusal:
        return None, {}
    replaced = {it.name: it for it in entries if it.name not in visible or visible[it.name].id != it.id}
    names, scope, found = Names(library), Scope(topic, visible | replaced), {}
    for entry in entries:
        with suppress(RuleError, pilecode.Refusal):
            places = [(scope, entry.name)]
            if "call" in entry.data:
                callee = names.callee(scope, entry.name)
                callees = callee.variants.values() or [callee]
                places = [(it, name) for it in callees for name in it.passed if name not in it.by_name]
            specs = [names.declare(*place) for place in places]
            for place, spec in zip(places, specs, strict=True):
                define(names, *place, spec)
            found[entry] = specs + [names.specs[it[key]] for it in specs for key in ("applies", "needs") if key in it]
    words = ["", *(word for spec in names.specs.values() for word in spec.get("options", ())), *names.words]
    plan = {"quantities": names.specs, "tables": names.tables, "words": list(dict.fromkeys(words)), "longest_chain": 1}
    return Program(plan), found


def test_sympy_agrees_with_the_runtime_on_every_shipped_formula():
    shipped, compared, seen, faults, formulas = set(), set(), set(), [], 0
    for edition in (None, "in-force"):
        library = programs.library(programs.select(edition))
        topics = [library.topic(topic_id) for topic_id in library.ids("rules")]
        reach = {topic.id: used_topics(library, topic) for topic in topics}
        for topic in topics:
            shipped |= set(map(written, topic.entries.values())) - {None}
            # A topic may leave names to those that use it.
            for home in (topic, *(it for it in topics if topic.id in reach[it.id] and it.is_calculation)):
                left = [it for it in topic.entries.values() if written(it) and written(it) not in compared]
                if not left:
                    break
                (program, found), runs = bound(library, home, left), []
                for entry, specs in found.items():
                    terms = [pair for spec in specs for pair in terms_of(spec)]
                    fresh = {repr(pair): pair for pair in terms if repr(pair) not in seen}
                    faults += [(entry.id, it) for pair in fresh.values() if (it := compare(*pair, program, runs))]
                    seen |= fresh.keys()
                    formulas += len(terms)
                    compared.add(written(entry))
    print(f"{formulas} formulas and conditions, {len(seen)} of them distinct, in {len(compared)} entries")
    assert faults == []
    assert sorted(shipped - compared) == []
    assert formulas > len(shipped) > 4000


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
