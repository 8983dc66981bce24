"""The combinations of each foundation: finished ones, those formed from load cases, and their directions."""

from fnmatch import fnmatchcase
from typing import Any

from pilecode.text import fold, say, shorten
from pilecode.tools.inputs.loads import LOADS, TORQUE
from pilecode.tools.site import columns, stages
from pilecode.tools.site.model import Combination, Design, Given, Part, plain
from pilecode.tools.site.names import COMBINED, DIRECTIONS, KIND, STRIP
from pilecode.tools.site.project import Project
from pilecode.tools.site.stages import Found, Job

# The names of formed combinations: a purpose, then what is made extreme.
_PURPOSES = {"ultimate": "I", "lasting": "IL", "seismic": "S", "service": "II", "permanent": "P"}
_CRITERIA = str.maketrans({"_": None})
_TURNED = ("M_x", "M_y", "H_x", "H_y")


def combine(project: Project, foundations: list[Design]) -> None:
    """Give each foundation its `combinations`. Those from load cases and in any direction depend on its piles."""
    cases, kinds = _load_cases(project), _Kinds(project)
    formed: list[tuple[Design, Job]] = []
    by_column = []
    for design in foundations:
        rows, *others = project.loads_of(design)
        if others or (design.columns and not _is_turned(design) and any(fold(name) in cases for name in rows)):
            design.combinations = _of_columns(project, design, kinds, set(cases))
            for own in columns.to_combine(project, design, cases):
                formed += [(design, job) for job in _jobs(project, design, cases, own)]
            by_column.append(design)
            continue
        finished = ((name, loads, kinds.of(name)) for name, loads in rows.items() if fold(name) not in cases)
        design.combinations = [Combination(name, it[KIND].value, loads, it) for name, loads, it in finished if it]
        if own := {fold(name): loads for name, loads in rows.items() if fold(name) in cases}:
            formed += [(design, job) for job in _jobs(project, design, cases, own)]
    project.check()
    _form(project, formed, [str(it["name"].value) for it in cases.values()])
    for design in by_column:
        design.combinations = columns.shared(project, design)
    _turn(project, [it for it in foundations if _is_turned(it)])


def _of_columns(project: Project, design: Design, kinds: "_Kinds", cases: set[str]) -> list[Combination]:
    """Finished combinations of one name act together."""
    each, address = project.loads_of(design), (*design.address, "columns")
    names = {name: None for rows in each for name in rows if fold(name) not in cases}
    if _is_turned(design):
        en = "several columns on a cap take their moments in stated directions: remove `moment_in_any_direction`"
        ru = "для нескольких колонн на ростверке направление моментов задают явно: уберите `moment_in_any_direction`"
        project.refuse(address, say(en, ru))
    elif lacking := ", ".join(shorten(name) for name in names if any(name not in rows for rows in each)):
        en, ru = "not every column has these combinations:", "эти сочетания заданы не для всех колонн:"
        project.refuse(address, say(f"{en} {lacking}", f"{ru} {lacking}"))
    else:
        listed = ((name, kinds.of(name), tuple(rows[name] for rows in each)) for name in names)
        return [Combination(name, it[KIND].value, {}, it, column_loads=loads) for name, it, loads in listed if it]
    return []


def _is_turned(design: Design) -> bool:
    return bool(plain(design.settings).get("moment_in_any_direction"))


class _Kinds:
    """The entry of the project's `combinations` that each finished combination is under."""

    def __init__(self, project: Project) -> None:
        self._project, self._known = project, dict[str, Part | None]()

    def of(self, name: str) -> Part | None:
        if name not in self._known:
            self._known[name] = self._found(name)
        return self._known[name]

    def _found(self, name: str) -> Part | None:
        project, shown = self._project, shorten(name)
        places = [
            number
            for number, entry in enumerate(project.document.get("combinations", ()))
            if any(fold(name) == fold(str(it)) or fnmatchcase(fold(name), fold(str(it))) for it in entry["names"])
        ]
        if len(places) == 1:
            return {
                key: given for key, given in project.merged([("combinations", places[0])]).items() if key != "names"
            }
        if not places and "load_cases" in project.document:
            en, ru = f"the loads name '{shown}', which is not", f"в нагрузках есть «{shown}», которого нет"
            project.refuse(("load_cases",), say(f"{en} among the load cases", f"{ru} среди загружений"))
            return None
        en = f"combination '{shown}' must be under one entry's `names`, and is under {len(places)}"
        ru = f"сочетание «{shown}» должно входить в `names` одной записи, а входит в {len(places)}"
        project.refuse(("combinations",), say(en, ru))
        return None


def _load_cases(project: Project) -> dict[str, Part]:
    found: dict[str, Part] = {}
    named = {fold(name) for rows in project.loads.values() for name in rows}
    for number in range(len(project.document.get("load_cases", ()))):
        case = project.merged([("load_cases", number)])
        name, shown = fold(str(case["name"].value)), shorten(case["name"].value)
        if found.setdefault(name, case) is not case:
            project.refuse(case["name"].address, say(f"'{shown}' is named twice", f"«{shown}» встречается дважды"))
        elif name not in named:
            project.refuse(case["name"].address, say(f"the loads have no '{shown}'", f"в нагрузках нет «{shown}»"))
        for key in case.keys() & (LOADS | TORQUE).keys():
            project.refuse(case[key].address, say("belongs in the table of loads", "задаётся в таблице нагрузок"))
    return found


def _jobs(project: Project, design: Design, cases: dict[str, Part], own: dict[str, dict[str, float]]) -> list[Job]:
    if absent := ", ".join(shorten(case["name"].value) for name, case in cases.items() if name not in own):
        en, ru = (
            "The loads have no row for these load cases, taken as zero:",
            "Нет строк для загружений, приняты нулевыми:",
        )
        project.warn(say(f"{en} {absent}.", f"{ru} {absent}."), design.name)
    # Every foundation has every load case, so that the factors of different foundations can be compared.
    rows = [plain(case) | {"name": str(case["name"].value)} | own.get(name, {"N": 0}) for name, case in cases.items()]
    parts = design.parts
    height = parts["design"].get("h_H") or parts["cap"].get("h_H") or parts["pile"].get("h_H")
    if not height and "h" in parts["cap"]:
        height = Given(project.metres(parts["cap"]["h"], "mm"), parts["cap"]["h"].address)
    inputs = {"loads": rows, "piles": _piles(design), "any_direction": _is_turned(design)}
    inputs |= {key: it for row in design.columns for key, it in row.items() if key in ("x_column", "y_column")}
    addresses = {"loads": [case["name"].address[:-1] for case in cases.values()]}
    stated = {"h_H": height} if height else {}
    return [Job(design.name, design.address, stated, inputs | {"purpose": it}, addresses) for it in _PURPOSES]


def _piles(design: Design) -> list[dict[str, float]]:
    """The loads of a strip are on one section of it."""
    plan = sorted({(0.0, y) for _, y in design.piles}) if design.kind == STRIP else design.piles
    return [{"x": x, "y": y} for x, y in plan]


def _form(project: Project, formed: list[tuple[Design, Job]], names: list[str]) -> None:
    forces = [f"{key}_d" for key in LOADS | TORQUE]
    want = [*forces, "design_kind", "load_duration", "criterion", "pile", "combination", "factor"]
    parts: dict[tuple[str, str], Part] = {}
    seen: set[tuple[Any, ...]] = set()
    for (design, job), found in zip(formed, stages.run(project, COMBINED, [it for _, it in formed], want), strict=True):
        values, kind = found.values, found.values["design_kind"]
        special = [row["duration"] in ("special", "seismic") for row in job.inputs["loads"]]
        taken = {it.name for it in design.combinations}
        for row, duration in enumerate(values["load_duration"]):
            own = values["factor"][row * len(names) :][: len(names)]
            factors = tuple((name, factor) for name, factor in zip(names, own, strict=True) if factor)
            if (design, kind, factors) in seen or (not factors and kind != "ultimate"):
                continue
            seen.add((design, kind, factors))
            loads = {key: values[f"{key}_d"][row] for key in LOADS | TORQUE}
            loads = {key: load for key, load in loads.items() if load or key in LOADS}
            acting = [
                name for name, factor, is_special in zip(names, own, special, strict=True) if factor and is_special
            ]
            name = ".".join([_PURPOSES[job.inputs["purpose"]], _criterion(values, row), *acting])
            name = name if kind != "permanent" else _PURPOSES[kind]
            while name in taken:
                name += "'"
            taken.add(name)
            part = parts.setdefault((kind, duration), _part(kind, duration))
            worked = (("combined", found.worked._replace(want=forces)),)
            design.combinations.append(Combination(name, kind, loads, part, factors, worked=worked))


def _criterion(values: dict[str, Any], row: int) -> str:
    """`N+`, `Mx-`, `Mz`, or a pile's number, as `3+`."""
    effect, _, end = values["criterion"][row].rpartition("_")
    sign = {"max": "+", "min": "-"}.get(end)
    return (str(int(values["pile"][row])) if effect == "pile" else effect.translate(_CRITERIA)) + sign if sign else "Mz"


def _part(kind: str, duration: str) -> Part:
    """The duration counts for the strength of concrete alone."""
    values = {KIND: kind} | ({"load_duration": duration} if kind in ("ultimate", "seismic") else {})
    return {key: Given(value, ("load_cases", f"{kind} {duration}", key)) for key, value in values.items()}


def _turn(project: Project, foundations: list[Design]) -> None:
    def sways(combination: Combination) -> bool:
        return any(combination.loads[key] for key in _TURNED)

    jobs = [
        Job(design.name, design.address, {}, {"piles": _piles(design)} | {f"{k}_0": it.loads[k] for k in _TURNED})
        for design in foundations
        for it in filter(sways, design.combinations)
    ]
    results = iter(stages.run(project, DIRECTIONS, jobs, ["theta", *(f"{key}_d" for key in _TURNED)]))
    for design in foundations:
        listed = (_directions(it, next(results)) if sways(it) else [it] for it in design.combinations)
        design.combinations = [it for directions in listed for it in directions]


def _directions(combination: Combination, found: Found) -> list[Combination]:
    """Directions within a tenth of a degree are one."""
    rows: dict[float, int] = {}
    for row, angle in enumerate(found.values["theta"]):
        rows.setdefault(round(angle % 360, 1) % 360, row)
    return [
        combination._replace(
            name=f"{combination.name}({angle:g})",
            loads=combination.loads | {key: found.values[f"{key}_d"][row] for key in _TURNED},
            turned_from=combination.name,
            worked=(*combination.worked, ("turned", found.worked)),
        )
        for angle, row in sorted(rows.items())
    ]
