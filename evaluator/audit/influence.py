"""Which inputs move a result most: each given number is nudged both ways, all in one batch."""

import copy
import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from pilecode import programs
from pilecode.api import calculate_many, run_case
from pilecode.case import Case
from pilecode.errors import Refusal, field_name, refusal, speaking
from pilecode.programs import Editions, Folders
from pilecode.records import stored_case
from pilecode.result import Result
from pilecode.runtime.program import Program
from pilecode.text import format_number, say, shorten
from pilecode.trace.notation import show_value
from pilecode.units import parse_unit

# A longer list, such as a sounding, is nudged a whole column at a time.
_MAX_SEPARATE_ROWS = 30
_Path = tuple[str | int, ...]
_SAY = {
    "head": say(
        "Change when one input is lowered | raised by {step} % (whole numbers by 1):",
        "Изменение при уменьшении | увеличении одной величины на {step} % (целых — на 1):",
    ),
    "refused": say("refused", "отказ"),
    "zero": say("Not varied, being zero:", "Не варьировались, так как равны нулю:"),
}


@dataclass(frozen=True)
class Influence:
    """The result with this input lowered and raised; None where that case is refused."""

    input: str
    lowered: float | None
    raised: float | None


@dataclass(frozen=True)
class Sensitivity:
    quantity: str
    value: float
    unit: str
    step: float
    influences: list[Influence]
    zeros: list[str]
    lang: str = "en"

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if key != "lang"}

    def __repr__(self) -> str:
        lang = self.lang

        def change(value: float | None) -> str:
            if value is None:
                return _SAY["refused"][lang]
            shift, unit = (100 * (value / self.value - 1), "%") if self.value else (value, self.unit)
            return ("+" if shift > 1e-9 else "") + show_value(float(f"{round(shift, 9):.3g}"), unit, lang)

        width = max((len(row.input) for row in self.influences), default=0)
        lines = [f"{self.quantity} = {show_value(self.value, self.unit, lang)}"]
        lines.append(_SAY["head"][lang].format(step=format_number(self.step, lang)))
        lines += [f"  {row.input:{width}}  {change(row.lowered):>10} | {change(row.raised)}" for row in self.influences]
        return "\n".join(lines + ([f"{_SAY['zero'][lang]} {', '.join(self.zeros)}"] if self.zeros else []))


def sensitivity(
    case: Case | str | os.PathLike[str],
    quantity: str | None = None,
    *,
    step: float = 5,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
) -> Sensitivity:
    """Rank the inputs of a case or record by their effect on a number, or on a check's utilisation.

    `step` is in per cent. Both directions are kept, because tables have kinks and strata have boundaries.
    """
    with speaking(lang):
        if not 0 < step <= 50:
            raise refusal(say("the step must be above 0 and at most 50 %", "шаг должен быть от 0 до 50 %"))
        case = case if isinstance(case, Case) else stored_case(case)
        settings: dict[str, Any] = {"edition": edition or case.editions, "rules": rules}
        base = run_case(case, want=quantity, **settings)
        quantity = quantity or next((name for name, value in base.values.items() if isinstance(value, float)), "")
        if (value := _number(base, quantity)) is None:
            shown = shorten(quantity)
            raise refusal(say(f"name a result that is one number, not '{shown}'", f"нужно одно число, а не «{shown}»"))
        program = programs.program(case.calculation, programs.select(**settings))
        numbers = _numbers(program, base.case.inputs)
        varied = {name: places for name, places in numbers.items() if any(places.values())}
        cases = [
            _nudged(program, base.case.inputs, places, sign * step) for places in varied.values() for sign in (-1, 1)
        ]
        found = [
            _number(outcome, quantity) for outcome in calculate_many(case.calculation, cases, want=quantity, **settings)
        ]
        influences = [Influence(name, *found[2 * place : 2 * place + 2]) for place, name in enumerate(varied)]
        influences.sort(
            key=lambda row: -max((abs(x - value) for x in (row.lowered, row.raised) if x is not None), default=0)
        )
        zeros = [name for name in numbers if name not in varied]
        return Sensitivity(quantity, value, base.units.get(quantity, ""), step, influences, zeros, lang)


def _number(outcome: Result | Refusal, quantity: str) -> float | None:
    if isinstance(outcome, Refusal):
        return None
    value = next((check.utilisation for check in outcome.checks if check.id == quantity), outcome.values.get(quantity))
    return float(value) if type(value) in (int, float) else None  # type: ignore[arg-type]


def _numbers(program: Program, inputs: dict[str, Any]) -> dict[str, dict[_Path, float]]:
    """Each thing to nudge, with the paths and values, in declared units, that belong to it."""

    def walk(record: dict[str, Any], path: _Path, label: str) -> Iterator[tuple[str, _Path, float]]:
        for name, raw in record.items():
            kind = program.type_of(name)
            if kind == "rows":
                for place, row in enumerate(raw or ()):
                    shown = field_name([name, place]) if len(raw) <= _MAX_SEPARATE_ROWS else f"{name}[*]"
                    yield from walk(row, (*path, name, place), f"{label}{shown}.")
            elif kind in ("number", "integer") and raw is not None:
                scale = parse_unit(program.specs[name]["unit"]).scale
                yield label + name, (*path, name), program.reader(name)(raw) / scale

    numbers: dict[str, dict[_Path, float]] = {}
    for label, path, value in walk(inputs, (), ""):
        numbers.setdefault(label, {})[path] = value
    return numbers


def _nudged(program: Program, inputs: dict[str, Any], places: dict[_Path, float], percent: float) -> dict[str, Any]:
    nudged = copy.deepcopy(inputs)
    for (*parents, name), value in places.items():
        record: Any = nudged
        for key in parents:
            record = record[key]
        is_whole = program.specs[str(name)]["type"] == "integer"
        record[name] = value + (percent / abs(percent) if is_whole else abs(value) * percent / 100)
    return nudged
