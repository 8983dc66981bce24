"""What a strip needs before it is checked: its length from the plan, its piles, and loads that suit a wall."""

from pilecode.text import say, shorten
from pilecode.tools.site import placing, stages
from pilecode.tools.site.model import Design, Given
from pilecode.tools.site.names import LINE_LOADS, PLACE, STRIP_LAYOUT, STRIP_LENGTH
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


def check_loads(project: Project, strips: list[Design]) -> None:
    for design in strips:
        for name, loads in project.loads_of(design)[0].items():
            if wrong := ", ".join(key for key, load in loads.items() if load and key not in LINE_LOADS):
                en = f"'{shorten(name)}' has {wrong}. A strip runs along its own x: the moment across the wall is M_x"
                ru = f"в «{shorten(name)}» есть {wrong}. Лента идёт вдоль своей оси x: момент поперёк стены — это M_x"
                project.refuse(design.address, say(en, ru))
