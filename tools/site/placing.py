"""Puts foundations in the plan and at their boreholes, and turns their elevations into each borehole's depths."""

import math
from dataclasses import replace
from typing import Any

from pilecode.text import fold, say, shorten, suggestion
from pilecode.tools.inputs.depths import WATER
from pilecode.tools.site import stages
from pilecode.tools.site.model import Design, Given, Origin, Part
from pilecode.tools.site.names import LEVELS, PLACE, TIP
from pilecode.tools.site.project import Project
from pilecode.tools.site.stages import Job

# What `levels` takes the place of, and the part of a foundation that each belongs to.
_DEPTHS = {"head_depth": "pile", TIP: "pile", "l_0": "pile", "cut": "ground", "fill": "ground"}
_ELEVATIONS = {"ground": "ground_level", "head": "head_level", "tip": "tip_level"}
# Later sections of a project override earlier ones.
_RANKS = {"defaults": 0, "boreholes": 1, "foundations": 2}
_CHOICE = ("borehole_ratio", "borehole_reach")
ONLY_STRIPS_END = say("a strip, and only a strip, runs from `at` to `to`", "`to` задают для ленты, и только для неё")


def frame(project: Project, design: Design) -> Part:
    """The inputs that place a foundation's axes. Empty if it has no place."""
    settings, found = design.settings, Part()
    for key in (key for key in ("at", "to", "offset") if key in settings):
        value, address = settings[key]
        point = _crossing(project, settings[key]) if isinstance(value, str) else project.part(address)
        found |= {f"{axis}_{key}": given for axis, given in point.items()}
    return found | ({"angle": settings["angle"]} if "angle" in settings else {}) if "at" in settings else {}


def _crossing(project: Project, written: Given) -> Part:
    """`2/Б` or `Б/2`. The name of an axis may hold a slash, as `2/1` does."""
    x, y = ({fold(str(name)): it for name, it in project.part(("axes", axis)).items()} for axis in "xy")
    words = [fold(word) for word in written.value.split("/")]
    pairs = [("/".join(words[:cut]), "/".join(words[cut:])) for cut in range(1, min(len(words), 5))]
    for ordered in (pairs, [pair[::-1] for pair in pairs]):
        if len(fit := [(a, b) for a, b in ordered if a in x and b in y]) == 1:
            return {"x": x[fit[0][0]], "y": y[fit[0][1]]}
    shown = shorten(written.value)
    names = [", ".join(map(shorten, list(project.part(("axes", axis)))[:40])) or "—" for axis in "xy"]
    en = f"'{shown}' is not a crossing of two axes, such as 2/Б. Axes of x: {names[0]}; of y: {names[1]}"
    ru = f"«{shown}» — не пересечение двух осей вида 2/Б. Оси по x: {names[0]}; по y: {names[1]}"
    project.refuse(written.address, say(en, ru))
    return {}


def place(project: Project, foundations: list[Design]) -> None:
    """Give each foundation its `origin`, and its `boreholes` if it names none."""
    _check_settings(project, foundations)
    placed = [it for it in foundations if "at" in it.settings]
    frames = {it: frame(project, it) for it in placed}
    project.check()
    jobs = [Job(it.name, it.address, frames[it], {"points": _points(it)}) for it in placed]
    for design, found in zip(placed, stages.run(project, PLACE, jobs, ["X_0", "Y_0", "turn"]), strict=True):
        design.origin, design.worked["place"] = Origin(*found.values.values()), found.worked
    waiting = [(it, job) for it, job in zip(placed, jobs, strict=True) if not it.boreholes]
    if not waiting:
        return
    names = project.boreholes.names
    rows = [_position(project, name) for name in names]
    project.check()
    settings = {key: given for key, given in project.part(("plan",)).items() if key in _CHOICE}
    jobs = [job._replace(stated=job.stated | settings, inputs=job.inputs | {"boreholes": rows}) for _, job in waiting]
    for (design, _), found in zip(waiting, stages.run(project, PLACE, jobs, ["r_least", "is_near"]), strict=True):
        near = sorted(zip(found.values["r_least"], range(len(names)), found.values["is_near"], strict=True))
        design.boreholes = [names[number] for _, number, is_near in near if is_near]
        design.worked["place"] = found.worked
        project.faults += [fault for name in design.boreholes for fault in project.boreholes.refused.get(name, ())]
    project.check()


def _points(design: Design) -> list[dict[str, Any]]:
    """A cap is its columns, so that its boreholes do not change with its piles. A strip or field is its piles."""
    if design.kind != "cap" and design.piles:
        return [{"x": x, "y": y} for x, y in design.piles]
    return [{"x": it.get("x_column", 0), "y": it.get("y_column", 0)} for it in design.columns or [{}]]


def _position(project: Project, borehole: str) -> dict[str, Any]:
    point = project.survey["boreholes"].get(borehole, {})
    if not point.keys() >= {"x", "y"}:
        shown = shorten(borehole)
        en = f"give `x` and `y` of '{shown}', or name the `borehole` of every foundation"
        ru = f"задайте `x` и `y` скважины «{shown}» либо укажите `borehole` для каждого фундамента"
        project.refuse(project.grounds.get(borehole, ("boreholes",)), say(en, ru))
        return {}
    return {"name": borehole, "x_borehole": point["x"].value, "y_borehole": point["y"].value}


def _check_settings(project: Project, foundations: list[Design]) -> None:
    known = [*_CHOICE, "influence_reach"]
    for key, given in project.part(("plan",)).items():
        if key not in known:
            hint = suggestion(key, known)
            project.refuse(given.address, say(f"unknown key.{hint['en']}", f"неизвестный ключ.{hint['ru']}"))
    has_plan = any("at" in it.settings for it in foundations)
    has_levels = has_plan and any(it.levels for it in foundations)
    for design in foundations:
        settings, address = design.settings, design.address
        if "at" not in settings and (has_plan or settings.keys() & {"to", "offset"}):
            en = "is missing: give every foundation its place, as each loads the ground under the others"
            ru = "не задано: укажите положение каждого фундамента, так как каждый догружает основание остальных"
            project.refuse((*address, "at"), say(en, ru))
        if has_levels and not design.levels:
            en = "is missing: in one plan, either all foundations have elevations or none has"
            ru = "не задано: на одном плане отметки задают либо для всех фундаментов, либо ни для одного"
            project.refuse((*address, "levels"), say(en, ru))
        if "at" in settings and ("to" in settings) != (design.kind == "strip"):
            project.refuse((*address, "to"), ONLY_STRIPS_END)
        if not design.boreholes and not ("at" in settings and design.levels):
            en = "is missing: name it, or give `at` and `levels` to have the nearby ones chosen"
            ru = "не задано: назовите скважину либо задайте `at` и `levels`, и будут выбраны ближайшие"
            project.refuse((*address, "borehole"), say(en, ru))


def at_boreholes(project: Project, foundation: Design) -> list[Design]:
    """The foundation at each of its boreholes. Elevations are not yet depths."""
    return [
        replace(foundation, borehole=name, parts=project.parts_at(foundation, name), worked=dict(foundation.worked))
        for name in foundation.boreholes
    ]


def collar_of(project: Project, kind: str, name: str) -> Given | None:
    return project.survey[kind].get(name, {}).get("collar")


def level(project: Project, designs: list[Design]) -> None:
    """Put into each design's parts the depths that its elevations make at its borehole."""
    alike: dict[tuple[str, ...], list[tuple[Design, Job]]] = {}
    for design in (it for it in designs if it.levels or "water_level" in it.parts["ground"]):
        stated = _level_inputs(project, design)
        want = [*_DEPTHS, *_ELEVATIONS.values(), "cap_base", "stands_in_fill"] if design.levels else []
        want += [name for key, name in _ALSO.items() if key in stated]
        alike.setdefault(tuple(want), []).append((design, Job(design.name, design.address, stated, {})))
    project.check()
    for want_of_all, listed in alike.items():
        results = stages.run(project, LEVELS, [job for _, job in listed], list(want_of_all))
        for (design, job), found in zip(listed, results, strict=True):
            design.worked["levels"] = found.worked
            design.sounding_shift = found.values.get("sounding_shift", 0.0)
            if design.levels:
                _put_depths(design, found.values)
            if WATER in found.values:
                _put_water(project, design.parts["ground"], job.stated["water_level"], found.values[WATER])
    project.check()


# What is found only if this input is given.
_ALSO = {"water_level": WATER, "sounding_collar": "sounding_shift", "h": "h_backfill"}


def _level_inputs(project: Project, design: Design) -> Part:
    parts, stated = design.parts, dict(design.levels)
    if water := parts["ground"].pop("water_level", None):
        stated["water_level"] = water
    collars = [("collar", "boreholes", design.borehole)]
    collars += [("sounding_collar", "soundings", design.sounding)] if design.sounding and design.levels else []
    for key, kind, name in collars:
        if collar := collar_of(project, kind, name):
            stated[key] = collar
        else:
            en, ru = "elevations need the `collar` of", "для отметок нужна отметка устья `collar` выработки"
            project.refuse((kind, name), say(f"{en} '{shorten(name)}'", f"{ru} «{shorten(name)}»"))
    if design.levels:
        for key, part in (it for it in _DEPTHS.items() if it[0] in parts[it[1]]):
            en, ru = "follows from `levels`: give only one of them", "следует из `levels`: оставьте что-то одно"
            project.refuse(parts[part][key].address, say(en, ru))
        taken = {"pile": ("mark", "l_precast", "in_cap"), "ground": ("scour", "bog_depth"), "cap": ("h",)}
        stated |= {key: parts[part][key] for part, keys in taken.items() for key in keys if key in parts[part]}
    return stated


def _put_depths(design: Design, values: dict[str, Any]) -> None:
    address = design.levels["cap_base"].address[:-1]
    for key, part in _DEPTHS.items():
        if values[key] or part == "pile":
            design.parts[part][key] = Given(values[key], (*address, key))
    if values["stands_in_fill"] and "h_backfill" in values:
        design.parts["cap"].setdefault("h_backfill", Given(values["h_backfill"], (*address, "h_backfill")))
    design.elevations = {key: values[name] for key, name in _ELEVATIONS.items()} | {"cap_base": values["cap_base"]}


def _put_water(project: Project, ground: Part, level: Given, depth: float) -> None:
    """Of a depth and an elevation the later section's wins. Within one section, or beside the file, they must agree."""
    rank = _RANKS[str(level.address[0])]
    other = _RANKS.get(str(ground[WATER].address[0]), rank) if WATER in ground else -1
    if other < rank:
        ground[WATER] = Given(depth, (*level.address[:-1], WATER))
    elif other == rank and not math.isclose(project.metres(ground[WATER]), depth, abs_tol=0.051):
        en, ru = "differs from the depth of the water, which is given too", "расходится с заданной глубиной воды"
        project.refuse(level.address, say(f"{en}: keep one", f"{ru}: оставьте что-то одно"))
