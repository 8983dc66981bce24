from pathlib import Path
from typing import Any

import click

from pilecode.tools import options
from pilecode.tools.report.options import plain, reporting, write_report
from pilecode.tools.site import text
from pilecode.tools.site.result import SEARCHES, Site, design_site
from pilecode.tools.workbook.projects import keep_sources


@click.command("site")
@click.argument("project", type=options.FILE)
@click.option("--search", type=click.Choice(SEARCHES), help="Find the shortest piles, the least concrete, or a design.")
@click.option(
    "--write", type=options.FILE, metavar="PROJECT", help="Write the result of --search design: xlsx or YAML."
)
@click.option(
    "--explain", metavar="FOUNDATION[@BOREHOLE][/COMBINATION[/CHECK]]", help="Open a cell, by default the worst."
)
@click.option("--depth", type=click.IntRange(0), help="Levels of the trees to print; all by default.")
@click.option("--save", type=options.FILE, metavar="RECORD", help="Write the cell of --explain as a record.")
@click.option("--curves", is_flag=True, help="Print capacity against depth at each borehole.")
@click.option("-o", "--output", type=options.FILE, help="Write all tables to xlsx, or the checks to CSV.")
@click.option("--stiffness", type=options.FILE, help="Write each pile's stiffness to xlsx or CSV, for a frame model.")
@click.option("--plan", type=options.FILE, help="Write the pile field to DXF, with axes, caps and numbered piles.")
@reporting
@plain
@options.as_json
@options.strict
@options.require_complete
@options.knowledge
def command(
    project: Path,
    write: Path | None,
    explain: str | None,
    depth: int | None,
    save: Path | None,
    curves: bool,
    output: Path | None,
    stiffness: Path | None,
    plan: Path | None,
    report: Path | None,
    full: bool,
    plain: bool,
    as_json: bool,
    require_complete: bool,
    **settings: Any,
) -> None:
    """Check or design all foundations of a project: a workbook or YAML."""
    if save and explain is None:
        raise click.UsageError("--save needs --explain, which names the cell.")
    if write and (settings["search"] != "design" or explain is not None):
        raise click.UsageError("--write needs --search design, and does not go with --explain.")
    for target in filter(None, (save, write)):
        keep_sources(target, [project])
    settings["lang"] = options.chosen(settings["lang"])
    site = design_site(project, **settings)
    if plan:
        site.write_plan(plan)
    if stiffness:
        site.write_stiffness(stiffness)
    if output:
        site.write(output)
    write_report(site.result(*site.split(explain)) if report and explain is not None else site, report, full, plain)
    if explain is not None:
        _open(site, explain, depth, save, as_json, require_complete)
    elif as_json:
        options.print_json(site.to_dict())
    else:
        click.echo("\n\n".join([text.files(site), repr(site), *([text.curves(site)] if curves else [])]))
    if write and explain is None:
        site.write_design(write)
    if explain is None:
        options.leave(site.refused, site.status == "failed" or (require_complete and not site.complete))


def _open(
    site: Site, address: str, depth: int | None, save: Path | None, as_json: bool, require_complete: bool
) -> None:
    foundation, combination, check = place = site.split(address)
    result = site.result(*place)
    if save:
        result.save(save)
    if as_json:
        options.print_json(result.as_printed())
    else:
        if check is None:
            click.echo(text.checks(site.checks(foundation, combination), site) + "\n")
        click.echo(site.explain(*place, depth=depth))
    is_incomplete = require_complete and result.case.want is None and not result.complete
    options.leave(result.status == "refused", not result.passed or is_incomplete)
