"""One cell worked again on its own: its result, or in words why it has none."""

import re
from dataclasses import replace
from typing import Any

from pilecode.errors import Fault, Refusal
from pilecode.surface.calculating import Case, Program, Result, answered
from pilecode.text import join, say
from pilecode.tools.site.cases import Cases
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.model import Worked
from pilecode.tools.site.names import BUILDING_STEP, CALCULATIONS, COMBINATIONS, LAYERS
from pilecode.tools.site.outcomes import State

# In place of a combination, for what depends on none.
OWN = "-"
_OF_BUILDING = f"{BUILDING_STEP}."
_ROW_FIELD = re.compile(r"(layers|readings)\[(\d+)\](?:\.([\w.]+))?")


class CellResult(Result):
    """A value of a step is also had by its name within the step, as the one number of this cell."""

    def __getitem__(self, name: str) -> Any:
        return self.values[name] if name in self.values else self._within()[name]["value"]

    def _within(self) -> dict[str, dict[str, Any]]:
        steps, specs, found = self.plan["steps"], self.plan["quantities"], {}
        for name, shown in self.to_dict(with_trace=False)["results"].items():
            step, _, key = name.partition(".")
            is_one = step in steps and specs[name]["axis"] == steps[step]["rows"] != "" and len(shown["value"]) == 1
            found[key or name] = shown | ({"value": shown["value"][0]} if is_one else {})
        return found

    def as_printed(self) -> dict[str, Any]:
        """What `pilecode site --explain --json` prints."""
        data = self.to_dict()
        return data | {"results": self._within() | data["results"]}


def result(evaluation: Evaluation, state: State | None, cell: int, want: list[str] | None, lang: str) -> CellResult:
    """With the cell's own combination alone, where that is enough. Without a step, the whole foundation."""
    cells, design = evaluation.cells, int(evaluation.cells.design[cell])
    combination = cells.combinations[cell]
    if state and not state.reads:
        asked = [state.outcomes[it].read for it in want or ()]
        return of_building(evaluation, cell, state.name, cells.designs[design].worked[BUILDING_STEP], asked, lang)
    listed = [cell] if state and combination and not state.joins_combinations else cells.loaded([design]).tolist()
    name = "/".join(
        [cells.designs[design].label, *([combination.name if combination else OWN, state.name] if state else [])]
    )
    inputs = evaluation.cases_of(design).record(design, evaluation.tips[design], listed)
    waivers = {key: it for key, it in cells.designs[design].waivers.items() if not key.startswith(_OF_BUILDING)}
    case = Case(CALCULATIONS[cells.designs[design].kind], inputs, want, name=name, waive=waivers or None)
    return alone(evaluation.cases_of(design), design, case, lang, evaluation.strict)


def of_building(evaluation: Evaluation, cell: int, step: str, worked: Worked, want: list[str], lang: str) -> CellResult:
    """One of the building's calculations for this cell. Of a list of combinations, only the cell's own is kept."""
    cells, number = evaluation.cells, int(evaluation.cells.design[cell])
    design, combination, inputs = cells.designs[number], cells.combinations[cell], worked.inputs
    if combination and (own := [it for it in inputs.get(COMBINATIONS, ()) if it["name"] == combination.name]):
        inputs = inputs | {COMBINATIONS: own}
    waivers = {key.partition(".")[2]: it for key, it in design.waivers.items() if key.startswith(f"{step}.")}
    name = "/".join([design.label, combination.name if combination else OWN, step])
    case = Case(worked.calculation, inputs, want or worked.want, name=name, waive=waivers or None)
    program = evaluation.feeds.project.building_program(worked.calculation)
    return alone(evaluation.cases_of(number), number, case, lang, evaluation.strict, program)


def alone(cases: Cases, design: int, case: Case, lang: str, strict: bool, program: Program | None = None) -> CellResult:
    """Raises a refusal if anything that is asked for by name, and not waived, has no answer."""
    try:
        return answered(CellResult, program or cases.program, case, lang, strict)
    except Refusal as error:
        raise Refusal([_located(cases, design, fault) for fault in error.faults], lang) from None


def _located(cases: Cases, number: int, fault: Fault) -> Fault:
    """Point at the engineer's own file, or at the part of the project where the value stands."""
    project, design = cases.feeds.project, cases.cells.designs[number]
    if match := _ROW_FIELD.fullmatch(fault.field):
        readings = project.readings_of(design.sounding, design.sounding_shift)
        rows = project.boreholes.groups[design.borehole] if match[1] == LAYERS else readings
        column = (match[3] or "").rpartition(".")[2]
        named = join([say(column, column) if column else None, fault.message], ": ")
        return replace(rows[int(match[2]) - 1].fault(column, named), source=fault.source)
    if given := cases.stated[number].get(fault.field):
        return project.source.placed(fault, given.address)
    return project.source.lacking(fault, design.address)


def why_refused(evaluation: Evaluation, state: State, cell: int, check: str, lang: str) -> str:
    try:
        result(evaluation, state, cell, [check], lang)
    except Refusal as error:
        return " ".join(error.describe(lang).splitlines())
    return say("it is refused under another combination", "отказ возник в другом сочетании")[lang]
