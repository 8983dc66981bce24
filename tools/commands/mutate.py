from pathlib import Path

import click

from pilecode.surface.proving import KINDS, MutationReport, headed, mutate
from pilecode.tools import options


@click.command("mutate")
@click.argument("folder", type=options.FILE, required=False, metavar="[DIR]")
@click.option("--only", multiple=True, metavar="PREFIX", help="Only the ids that begin with this; may be repeated.")
@click.option("--file", "files", multiple=True, type=options.FILE, help="Only this rule or table file; likewise.")
@click.option("--edition", "editions", multiple=True, metavar="E", help="Only what this edition writes; likewise.")
@click.option("--sample", type=click.IntRange(1), metavar="N", help="Try only so many mutants, drawn at random.")
@click.option("--seed", default=0, metavar="S", help="The seed of the sample.")
@click.option("--jobs", type=click.IntRange(1, 61), default=1, metavar="N", help="Processes to work in.")
@options.as_json
def command(
    folder: Path | None,
    only: tuple[str, ...],
    files: tuple[Path, ...],
    editions: tuple[str, ...],
    sample: int | None,
    seed: int,
    jobs: int,
    as_json: bool,
) -> None:
    """For maintainers: put small faults into the rules, shipped or in DIR, and list those that no worked case sees."""
    report = mutate(folder, only=only, files=files, editions=editions, sample=sample, seed=seed, jobs=jobs)
    if as_json:
        options.print_json(report.to_dict())
    else:
        _print(report)
    if report.failing:
        raise SystemExit(options.EXIT_CHECK_FAILS)


def _print(report: MutationReport) -> None:
    survivors = [f"{o.place}: {o.change}{'' if o.reached else ' (not reached)'}" for o in report.survivors]
    lists = headed(
        {
            "Survivors": survivors,
            "Reached by no case": [f"{place}: {part}" for place, part in report.unreached],
            "Worked cases that fail unmutated, and were left out": report.failing,
        }
    )
    click.echo(lists, nl=False)
    rows = [["edition", "section", "score", "caught", *KINDS]]
    for total in report.totals():
        caught, count = total["score"]
        # Rounded down, so that a score just short of a target does not read as meeting it.
        score = f"{1000 * caught // count / 10} %" if count else "-"
        shares = ["{}/{}".format(*total[kind]) for kind in ("score", *KINDS)]
        rows.append([total["edition"] or "all", total["section"] or "all", score, *shares])
    options.print_columns(rows)
    click.echo(f"worked cases: {report.cases}")
