"""Each pile's stiffness, for the user's model of the frame."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, Refusal
from pilecode.surface.columns import Status
from pilecode.text import say, shorten
from pilecode.tools.sheets.writing import write_sheets
from pilecode.tools.site import stages
from pilecode.tools.site.building import heaviest, stated_for
from pilecode.tools.site.description import Layout
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.feeding import Keys
from pilecode.tools.site.names import ADDED, ON_ROCK, SETTLEMENT, SPRINGS
from pilecode.tools.site.stages import Job

_WANT = ["k_z", "k_x", "k_y", "head_x", "head_y"]
_HEADS = {"free": say("free", "шарнир"), "fixed": say("fixed", "заделка")}
_HEADINGS = {
    "number": say("Pile", "Свая"),
    "foundation": say("Foundation", "Фундамент"),
    "place": say("Pile of the foundation", "Свая в фундаменте"),
    "x": say("x, m", "x, м"),
    "y": say("y, m", "y, м"),
    "z": say("Cap's base, m", "Отметка подошвы ростверка, м"),
    "k_z": say("Vertical k_z, kN/m", "Вертикальная k_z, кН/м"),
    "k_x": say("Lateral k_x, kN/m", "Горизонтальная k_x, кН/м"),
    "k_y": say("Lateral k_y, kN/m", "Горизонтальная k_y, кН/м"),
    "angle": say("Turn of the axes of k_x and k_y, °", "Поворот осей k_x и k_y, °"),
    "head_x": say("Head for k_x", "Голова для k_x"),
    "head_y": say("Head for k_y", "Голова для k_y"),
    "borehole": say("Borehole", "Скважина"),
}


@dataclass(frozen=True)
class Spring:
    """In m and kN/m. `k_x` and `k_y` act along the foundation's axes, which are turned by `angle` degrees.

    If the foundation has no place, `x` and `y` are in its own axes.
    """

    number: int
    foundation: str
    place: int
    x: float
    y: float
    z: float | None
    k_z: float
    k_x: float
    k_y: float
    angle: float
    head_x: str
    head_y: str
    borehole: str


def find(evaluation: Evaluation, numbers: list[int], layout: Layout) -> list[Spring]:
    """`numbers` has each foundation's design at its nearest borehole. A table with a pile left out is refused."""
    project = evaluation.feeds.project
    keys = Keys(project.building_program(SPRINGS))
    for design in (evaluation.cells.designs[it] for it in numbers if evaluation.cells.designs[it].rakes):
        en, ru = "the springs of raked piles are not found", "жёсткости наклонных свай не вычисляются"
        project.refuse((*design.address, "piles"), say(en, ru))
    project.check()
    jobs = [_job(evaluation, keys, number) for number in numbers]
    lacking = [evaluation.cells.designs[number] for number, job in zip(numbers, jobs, strict=True) if not job]
    if lacking:
        names = ", ".join(shorten(it.name) for it in lacking[:30])
        en = f"a pile's stiffness needs its settlement under a service load, and these foundations have none: {names}"
        ru = f"для жёсткости сваи нужна осадка при нормативной нагрузке, а она не найдена для фундаментов: {names}"
        raise Refusal([Fault(say(en, ru), str(project.path))])
    results, springs = stages.run(project, SPRINGS, [job for job in jobs if job], _WANT), []
    for number, foundation, found in zip(numbers, layout.foundations, results, strict=True):
        design = evaluation.cells.designs[number]
        design.worked["springs"] = found.worked
        common: dict[str, Any] = found.values | {"angle": foundation.angle or 0.0, "borehole": design.borehole}
        for pile, k_z in zip(foundation.piles, found.values["k_z"], strict=True):
            x, y = pile.local if pile.x is None or pile.y is None else (pile.x, pile.y)
            common["k_z"] = k_z
            springs.append(Spring(pile.number, foundation.name, pile.place, x, y, foundation.cap_base, **common))
    return springs


def _job(evaluation: Evaluation, keys: Keys, number: int) -> Job | None:
    design, most = evaluation.cells.designs[number], heaviest(evaluation, number)
    added = evaluation.value(ADDED, evaluation.cells.starts[number]) if ADDED in evaluation.outcomes else 0.0
    if not most or added is None or evaluation.outcomes[SETTLEMENT].status[most[1]] != Status.PASSED:
        return None
    cell = most[1]
    by_formula = evaluation.value("settlement.s", cell)
    whole = evaluation.value(SETTLEMENT, cell)
    inputs: dict[str, Any] = {
        "piles": [{"x": x, "y": y} for x, y in design.piles],
        "P": evaluation.value("forces.P", cell),
        "is_on_rock": evaluation.value(ON_ROCK, cell) is not None,
        "is_driven": evaluation.value("embedment.is_driven", evaluation.cells.starts[number]),
        "by_group_formula": by_formula is not None,
        # The foundation's settlement is the greatest by any method, so one above the formula's is by another.
        "s_whole": whole if by_formula is None or whole > by_formula * (1 + 1e-9) else 0.0,
        "s_added": added,
    }
    return Job(design.name, design.address, {}, stated_for(evaluation, keys, number, ("gamma_cz", "EI")) | inputs)


def write(springs: list[Spring], path: Path, lang: str) -> None:
    def shown(spring: Spring, key: str) -> Any:
        value = getattr(spring, key)
        return _HEADS[value][lang] if key.startswith("head") else round(value, 4) if type(value) is float else value

    rows = [[it[lang] for it in _HEADINGS.values()], *([shown(it, key) for key in _HEADINGS] for it in springs)]
    write_sheets(path, {say("Stiffness", "Жёсткости свай")[lang]: rows}, decimal_comma=lang == "ru")
