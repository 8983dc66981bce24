"""What a strip needs before it is checked: its length, its piles, and loads that suit a wall.

A strip or a field also needs the distance to the piles of the others, as it may run up to them.
"""

import numpy as np

from pilecode.text import say, shorten
from pilecode.tools.site import placing, stages
from pilecode.tools.site.model import Design, Given
from pilecode.tools.site.names import CAP, GAP, LINE_LOADS, PLACE, STRIP_LAYOUT, STRIP_LENGTH
from pilecode.tools.site.project import Project
from pilecode.tools.site.stages import Job


def lay_out(project: Project, strips: list[Design]) -> None:
    """Give each its `piles`, measured from its middle."""
    if not strips:
        return
    placed = [it for it in strips if it.settings.keys() >= {"at", "to"}]
    jobs = [Job(it.name, it.address, placing.frame(project, it), {"points": [{"x": 0, "y": 0}]}) for it in placed]
    project.check()
    for design, found in zip(placed, stages.run(project, PLACE, jobs, ["L_between"]), strict=True):
        if stated := design.parts["cap"].get(STRIP_LENGTH):
            en, ru = "follows from `at` and `to`: remove it", "следует из `at` и `to`: уберите это значение"
            project.refuse(stated.address, say(en, ru))
        design.parts["cap"][STRIP_LENGTH] = Given(found.values["L_between"], (*design.address, "strip", STRIP_LENGTH))
    for design in (it for it in strips if "at" in it.settings and "to" not in it.settings):
        project.refuse((*design.address, "to"), placing.ONLY_STRIPS_END)
    project.check()
    known = project.building_program(STRIP_LAYOUT).specs
    stated_for_all = [{key: it for key, it in design.parts["cap"].items() if key in known} for design in strips]
    jobs = [Job(it.name, it.address, own, {}) for it, own in zip(strips, stated_for_all, strict=True)]
    for design, found in zip(strips, stages.run(project, STRIP_LAYOUT, jobs, ["x_middle", "y"]), strict=True):
        design.piles = tuple(zip(found.values["x_middle"], found.values["y"], strict=True))
        design.worked["layout"] = found.worked


def measure_gaps(project: Project, foundations: list[Design]) -> None:
    placed = [it for it in foundations if it.origin]
    if len({it.name for it in placed}) < 2 or all(it.kind == CAP for it in placed):
        return
    # Importing it takes longer than checking a small site.
    from scipy.spatial import cKDTree

    rows = [{"points": [{"x": x, "y": y} for x, y in it.piles]} for it in placed]
    jobs = [Job(it.name, it.address, placing.frame(project, it), own) for it, own in zip(placed, rows, strict=True)]
    points = [np.column_stack([it.values["X"], it.values["Y"]]) for it in stages.run(project, PLACE, jobs, ["X", "Y"])]
    for design, own in (it for it in zip(placed, points, strict=True) if it[0].kind != CAP):
        others = np.vstack([it for other, it in zip(placed, points, strict=True) if other.name != design.name])
        gap = round(float(np.min(cKDTree(own).query(others)[0])), 6)
        design.parts["design"][GAP] = Given(gap, (*design.address, "design", GAP))


def check_loads(project: Project, strips: list[Design]) -> None:
    for design in strips:
        for name, loads in project.loads_of(design)[0].items():
            if wrong := ", ".join(key for key, load in loads.items() if load and key not in LINE_LOADS):
                en = f"'{shorten(name)}' has {wrong}. A strip runs along its own x: the moment across the wall is M_x"
                ru = f"в «{shorten(name)}» есть {wrong}. Лента идёт вдоль своей оси x: момент поперёк стены — это M_x"
                project.refuse(design.address, say(en, ru))
