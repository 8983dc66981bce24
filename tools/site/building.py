"""Feeds each foundation's settlement among its neighbours, from what the foundations' own calculation has found."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import CASE
from pilecode.progress import tell
from pilecode.surface.columns import Status, pass_of
from pilecode.text import say
from pilecode.tools.site import clearances, placing, stages
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.feeding import COMBINATION, Keys
from pilecode.tools.site.model import Worked, plain
from pilecode.tools.site.names import (
    ADDED,
    BEARABLE_STEP,
    BLOCK,
    BUILDING,
    BUILDING_STEP,
    CAP,
    COMBINATIONS,
    FORCE,
    LAYERS,
    NEIGHBOURS,
    ON_ROCK,
    SETTLEMENT,
    TILT,
    TIP,
)
from pilecode.tools.site.outcomes import Outcome, State
from pilecode.tools.site.stages import Job

# The rules choose a foundation's neighbours among so many of the nearest.
MAX_NEIGHBOURS = 400
# Neighbours of all the cases of one pass, which bounds the memory.
_NEIGHBOURS_AT_ONCE = 4000
_BLOCK = ["X_block", "Y_block", "l_block", "b_block", "turn_block", "radius"]
_LIMITS = ("s_u", "relative_difference_u", "i_u")
# The event of every foundation's heaviest combination, whatever it is.
_HEAVIEST = object()
_INFLUENCE = say("Influence of neighbouring foundations", "Влияние соседних фундаментов")
_TITLE = say("The building", "Здание")


class Neighbour(NamedTuple):
    number: int
    distance: float
    is_loading: bool
    is_adjacent: bool


class Settled(NamedTuple):
    """A settlement in mm, with the neighbours' share, and where it is found."""

    s: float
    label: str


def stated_for(evaluation: Evaluation, keys: Keys, design: int, rules: tuple[str, ...] = ()) -> dict[str, Any]:
    """What the project states for a design that another calculation takes too: its inputs, and the `rules` named."""

    def is_taken(key: str) -> bool:
        return any("." in key or key in rules or it["role"] == "input" for it in keys.specs(key, CASE))

    own, tip = evaluation.cells.designs[design], evaluation.value("size.tip_depth", evaluation.cells.starts[design])
    stated = (
        evaluation.cases_of(design).implied(own) | plain(evaluation.cases.stated[design]) | ({TIP: tip} if tip else {})
    )
    layers = [
        {key: value for key, value in row.items() if key == "name" or keys.specs(key, LAYERS)}
        for row in evaluation.feeds.of(own).layers(own.borehole)
    ]
    return {key: value for key, value in stated.items() if is_taken(key)} | {LAYERS: layers}


def service_cells(evaluation: Evaluation, design: int) -> list[int]:
    cells = evaluation.cells.loaded([design])
    return list(cells[evaluation.cells.kinds[cells] == "service"].tolist())


def heaviest(evaluation: Evaluation, design: int) -> tuple[float, int] | None:
    """The greatest service load on the piles, and its cell."""
    loads = [(evaluation.value(FORCE, cell), cell) for cell in service_cells(evaluation, design)]
    return max(loads, key=lambda it: it[0]) if loads and all(load is not None for load, _ in loads) else None


class Building:
    """`groups` has the designs of each foundation, one for each borehole. The plan is read at once, and may refuse."""

    def __init__(self, evaluation: Evaluation, groups: list[list[int]]) -> None:
        self._evaluation, self._groups, self._cells = evaluation, groups, evaluation.cells
        self._project = project = evaluation.feeds.project
        self._program = project.building_program(BUILDING)
        self._keys, self._firsts = Keys(self._program), [self._cells.designs[group[0]] for group in groups]
        self._blocks = self._find_blocks()
        self._neighbours = self._find_neighbours()
        # By design: the inputs for its neighbours' share.
        self._soil: dict[int, dict[str, Any]] = {}

    def _keep(self, foundation: int, step: str, worked: Worked) -> None:
        for design in self._groups[foundation]:
            self._cells.designs[design].worked[step] = worked

    def _find_blocks(self) -> list[dict[str, float]]:
        jobs = []
        for design in self._firsts:
            section = {key: it for key, it in design.parts["pile"].items() if key in ("d", "mark")}
            points = {"points": [{"x": x, "y": y} for x, y in design.piles]}
            jobs.append(Job(design.name, design.address, placing.frame(self._project, design) | section, points))
        results = stages.run(self._project, BLOCK, jobs, [*_BLOCK, "l_axes", "b_axes"])
        for number, found in enumerate(results):
            self._keep(number, "footprint", found.worked)
        return [found.values for found in results]

    def _find_neighbours(self) -> list[list[Neighbour]]:
        x, y, radius = (np.array([it[key] for it in self._blocks]) for key in ("X_block", "Y_block", "radius"))
        rows = [
            {"name": design.name, "X_other": it["X_block"], "Y_other": it["Y_block"], "radius_other": it["radius"]}
            for design, it in zip(self._firsts, self._blocks, strict=True)
        ]
        # A cap is taken at its centre, and a strip or a field at its nearest point.
        extents = [
            {} if design.kind == CAP else {"l_extent": it["l_axes"], "b_extent": it["b_axes"]}
            for design, it in zip(self._firsts, self._blocks, strict=True)
        ]
        for row, extent, block in (it for it in zip(rows, extents, self._blocks, strict=True) if it[1]):
            row |= {f"{key}_other": it for key, it in extent.items()} | {"turn_other": block["turn_block"]}
        reach = {key: it for key, it in self._project.part(("plan",)).items() if key == "influence_reach"}
        nearest, jobs = [], []
        for number, (design, block) in enumerate(zip(self._firsts, self._blocks, strict=True)):
            order = np.argsort(np.hypot(x - x[number], y - y[number]) - 2 * radius, kind="stable")
            nearest.append(sorted(order[order != number][:MAX_NEIGHBOURS].tolist()))
            inputs = {key: block[key] for key in ("X_block", "Y_block", "turn_block", "radius")} | extents[number]
            others = {"others": [rows[other] for other in nearest[-1]]}
            jobs.append(Job(design.name, (*design.address, "at"), reach, inputs | others))
        listed = []
        want = ["L_compared", "is_loading", "is_adjacent"]
        for number, found in enumerate(stages.run(self._project, NEIGHBOURS, jobs, want)):
            self._keep(number, "neighbours", found.worked)
            every = map(Neighbour, nearest[number], *found.values.values())
            listed.append([it for it in every if it.is_loading or it.is_adjacent])
        return listed

    def check(self) -> None:
        """Add the building's steps to the evaluation, once the foundations are run."""
        loads = [self._load(group) for group in self._groups]
        rows = [self._as_neighbour(number, load) for number, load in enumerate(loads)]
        for number, group in enumerate(self._groups):
            loading = [it.number for it in self._neighbours[number] if it.is_loading]
            common = {key: self._blocks[number][key] for key in _BLOCK[:-1]} | {
                "others": [rows[other] for other in loading if (loads[other] or 0) > 0],
                "loads_are_known": all(loads[it] is not None for it in loading),
                "tip_level": rows[number]["tip_other"],
            }
            common |= {} if loads[number] is None else {"N_block": loads[number]}
            for design in group:
                on_rock = any(self._evaluation.value(ON_ROCK, it) for it in service_cells(self._evaluation, design))
                stated = stated_for(self._evaluation, self._keys, design, _LIMITS)
                self._soil[design] = stated | common | {"is_on_rock": on_rock}
        self._run(self._state(ADDED.partition(".")[0], _INFLUENCE, ["s_added"]), self._soil, {})
        self._check_deformations()

    def _load(self, group: list[int]) -> float | None:
        found = [heaviest(self._evaluation, design) for design in group]
        return max((it[0] for it in found if it), default=None)

    def _as_neighbour(self, number: int, load: float | None) -> dict[str, Any]:
        """Without elevations, all boreholes have their collars at one level."""
        design, block = self._firsts[number], self._blocks[number]
        depth = self._evaluation.value("size.tip_depth", self._cells.starts[self._groups[number][0]])
        row = {f"{key}_other": block[f"{key}_block"] for key in ("X", "Y", "l", "b", "turn")}
        return row | {"name": design.name, "N_other": load, "tip_other": design.elevations.get("tip", -(depth or 0))}

    def _state(self, name: str, title: dict[str, str], values: list[str]) -> State:
        state, specs = State(name, title, len(self._cells.designs), self._program), self._program.specs
        state.values = {f"{name}.{key}": Outcome(specs[key], key, False, self._cells) for key in values}
        for key in (it["name"] for it in self._program.plan["required"] if name == BUILDING_STEP):
            state.checks[f"{name}.{key}"] = Outcome(specs[key], key, False, self._cells)
        self._evaluation.add(state)
        return state

    def _run(self, state: State, inputs: dict[int, dict[str, Any]], cells: dict[int, list[int]]) -> None:
        waiting, done = list(inputs), 0
        while done < len(waiting):
            sizes = np.cumsum([1 + len(inputs[it].get("others", ())) for it in waiting[done:][:_NEIGHBOURS_AT_ONCE]])
            part = np.array(waiting[done : done + max(int((sizes <= _NEIGHBOURS_AT_ONCE).sum()), 1)])
            rows = [cell for design in part for cell in cells.get(design, ())]
            records = [inputs[design] for design in part]
            current = pass_of(self._program, records, part, self._cells.starts[part], COMBINATIONS, rows)
            self._evaluation.record([state], current)
            current.release()
            done += len(part)
            tell(state.title, done, len(waiting))

    def _own_settlements(self, design: int) -> dict[int, float]:
        """By cell; none unless all are known. A foundation that is not pressed down does not settle."""
        evaluation, found = self._evaluation, {}
        for cell in service_cells(evaluation, design):
            status = evaluation.outcomes[SETTLEMENT].status[cell]
            if status > Status.PASSED or evaluation.value(FORCE, cell) is None:
                return {}
            found[cell] = evaluation.value(SETTLEMENT, cell) or 0.0
        return found

    def _events(self, design: int, cells: list[int]) -> dict[object, list[int]]:
        found: dict[object, list[int]] = {}
        for cell in cells:
            found.setdefault(self._event(cell), []).append(cell)
        if cells and (most := heaviest(self._evaluation, design)):
            found[_HEAVIEST] = found[self._event(most[1])]
        return found

    def _event(self, cell: int) -> object:
        return combination.event if (combination := self._cells.combinations[cell]) else None

    def _ranges(self, group: list[int], own: dict[int, dict[int, float]]) -> dict[object, tuple[Settled, Settled]]:
        """By event, a foundation's least and greatest settlement over its boreholes. Empty if any is not known."""
        found: dict[object, list[Settled]] = {}
        for design in group:
            added = self._evaluation.value(ADDED, self._cells.starts[design])
            if added is None or not own[design]:
                return {}
            for event, cells in self._events(design, list(own[design])).items():
                found.setdefault(event, []).extend(
                    Settled(own[design][cell] + added, self._cells.label(cell)) for cell in cells
                )
        return {event: (min(listed), max(listed)) for event, listed in found.items()}

    def _tilt(self, ranges: list[dict[object, tuple[Settled, Settled]]]) -> dict[str, float]:
        """The greatest among the events that all foundations have."""
        jobs = []
        for event in (event for event in ranges[0] if all(event in it for it in ranges)):
            rows = [
                {"name": design.name, "X": block["X_block"], "Y": block["Y_block"]}
                | {"s_least": it[event][0].s, "s_most": it[event][1].s}
                for design, block, it in zip(self._firsts, self._blocks, ranges, strict=True)
            ]
            jobs.append(Job(self._firsts[0].name, ("foundations",), {}, {"foundations": rows}))
        worst = max(stages.run(self._project, TILT, jobs, ["i"]), key=lambda it: it.values["i"], default=None)
        for number in range(len(self._groups)) if worst else ():
            self._keep(number, "incline", worst.worked)  # type: ignore[union-attr]
        return worst.values if worst else {}

    def _unevenness(self, group: list[int], ranges: dict[object, tuple[Settled, Settled]]) -> dict[str, float]:
        """For a strip: how its settlement differs between its boreholes, and what its beam bears."""
        cells = (cell for design in group for cell in service_cells(self._evaluation, design))
        steps = [it for cell in cells if (it := self._evaluation.value(BEARABLE_STEP, cell)) is not None]
        spread = {"s_spread": max(most.s - least.s for least, most in ranges.values())} if ranges else {}
        return {"s_step": min(steps)} | spread if steps else {}

    def _check_deformations(self) -> None:
        own = {design: self._own_settlements(design) for design in self._soil}
        ranges = [self._ranges(group, own) for group in self._groups]
        tilt, inputs, cells = self._tilt(ranges), {}, {}
        gaps = clearances.measure(self._evaluation, [group[0] for group in self._groups])
        for number, group in enumerate(self._groups):
            adjacent = [it for it in self._neighbours[number] if it.is_adjacent]
            known: dict[str, Any] = {"settlements_are_known": all(ranges[it.number] for it in adjacent)} | gaps[number]
            known |= self._unevenness(group, ranges[number])
            for design in group:
                rows = dict(self._combinations(design, own[design], [(it, ranges[it.number]) for it in adjacent]))
                whole = self._soil[design] | tilt | known | {COMBINATIONS: list(rows.values())}
                self._cells.designs[design].worked[BUILDING_STEP] = Worked(BUILDING, whole, [])
                inputs[design], cells[design] = whole, list(rows)
                # What is found already is not found again. An opened cell has it in full.
                if (added := self._evaluation.value(ADDED, self._cells.starts[design])) is not None:
                    inputs[design] = {k: it for k, it in whole.items() if k not in (LAYERS, "others")} | {
                        "s_added": added
                    }
        self._run(self._state(BUILDING_STEP, _TITLE, ["s"]), inputs, cells)

    def _combinations(
        self,
        design: int,
        own: dict[int, float],
        adjacent: list[tuple[Neighbour, dict[object, tuple[Settled, Settled]]]],
    ) -> Iterator[tuple[int, dict[str, Any]]]:
        """Of the directions of one combination, only the least and the greatest settlement can give its difference."""
        compared: dict[int, dict[str, dict[str, Any]]] = {}
        for event, cells in self._events(design, list(own)).items():
            for cell in {min(cells, key=own.__getitem__), max(cells, key=own.__getitem__)}:
                compared.setdefault(cell, {}).update(
                    (end.label, {"name": end.label, "L": neighbour.distance, "s_adjacent": end.s})
                    for neighbour, ranges in adjacent
                    for end in ranges.get(event, ())
                )
        for cell in own or (service_cells(self._evaluation, design) or self._cells.loaded([design]).tolist())[:1]:
            combination = self._cells.combinations[cell]
            assert combination
            row: dict[str, Any] = {"name": combination.name} | ({"s_own": own[cell]} if own else {})
            row |= {"adjacent": list(compared[cell].values())} if compared.get(cell) else {}
            limit = self._evaluation.feeds.taken(COMBINATION, combination.part).get("s_u")
            yield cell, row | ({"s_u_combination": limit.value} if limit else {})
