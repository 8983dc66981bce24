from collections import defaultdict
from pathlib import Path

import click

from pilecode.files import write_atomically
from pilecode.surface.proving import CASES, SweepReport, headed, sweep
from pilecode.tools import options
from pilecode.tools.reference import jumps_page


@click.command("sweep")
@click.argument("folder", type=options.FILE, required=False, metavar="[DIR]")
@click.option("--only", multiple=True, metavar="PREFIX", help="Only the ids that begin with this; may be repeated.")
@click.option("--cases", type=click.IntRange(1, 100_000), default=CASES, metavar="N", help="For each calculation.")
@click.option("--seed", default=0, metavar="S", help="The seed of the inputs.")
@click.option("--jobs", type=click.IntRange(1, 61), default=1, metavar="N", help="Processes to work in.")
@click.option("--page", type=options.FILE, metavar="FILE", help="Write the jumps as a Markdown page.")
@options.as_json
def command(
    folder: Path | None, only: tuple[str, ...], cases: int, seed: int, jobs: int, page: Path | None, as_json: bool
) -> None:
    """For maintainers: run calculations, shipped or in DIR, on seeded inputs, and list bad outcomes and jumps."""
    report = sweep(folder, only=only, cases=cases, seed=seed, jobs=jobs)
    if page:
        write_atomically(page, jumps_page(report.jumps))
    if as_json:
        options.print_json(report.to_dict())
    else:
        _print(report)
    if not report.is_clean:
        raise SystemExit(options.EXIT_CHECK_FAILS)


def _print(report: SweepReport) -> None:
    lists: dict[str, list[str]] = defaultdict(list)
    for jump in report.jumps:
        lists[f"Jumps: {jump.cause or 'not explained'}"].append(str(jump))
    for finding in report.findings:
        lists[finding.flaw.kind.capitalize()].append(str(finding))
    lists["Worked cases whose full run is refused"] = report.incomplete
    click.echo(
        f"{headed(lists)}calculations: {report.calculations}, cases: {report.cases}, findings: {len(report.findings)}, "
        f"jumps: {len(report.jumps)}, worked cases refused in full: {len(report.incomplete)}"
    )
