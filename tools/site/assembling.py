"""The order of a site's work: from a project's foundations to designs, and from designs to checks."""

from pilecode.tools.site import loading, placing, reactions, strips
from pilecode.tools.site.building import Building
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.model import Design
from pilecode.tools.site.names import STRIP
from pilecode.tools.site.project import Project


def assemble(project: Project, foundations: list[Design]) -> list[list[Design]]:
    """Each foundation at each of its boreholes, with its combinations and depths. All are worked in one batch."""
    project.check()
    walls = [it for it in foundations if it.kind == STRIP]
    strips.check_loads(project, walls)
    strips.lay_out(project, walls)
    placing.place(project, foundations)
    strips.measure_gaps(project, foundations)
    loading.combine(project, foundations)
    for design in (it for it in foundations if it.name in project.reactions):
        reactions.attach(design, project.reactions[design.name], project.faults)
    groups = [placing.at_boreholes(project, foundation) for foundation in foundations]
    placing.level(project, [design for group in groups for design in group])
    return groups


def check(evaluation: Evaluation, groups: list[list[int]]) -> None:
    """Make every check of these designs, which are the whole building, with their tips set."""
    building = Building(evaluation, groups) if evaluation.feeds.project.has_plan else None
    evaluation.run(list(evaluation.states.values()), [design for group in groups for design in group])
    if building:
        building.check()
