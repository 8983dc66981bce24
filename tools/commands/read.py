from pathlib import Path

import click

from pilecode.surface.wording import warning_lines
from pilecode.text import format_number, say, shorten
from pilecode.tools import options
from pilecode.tools.inputs.boreholes import read_boreholes
from pilecode.tools.inputs.kinds import KINDS, kind_of
from pilecode.tools.inputs.loads import SIGNS, read_loads
from pilecode.tools.inputs.reading import Reading
from pilecode.tools.inputs.soundings import read_soundings
from pilecode.units import show_unit

_MAX_ROWS_SHOWN = 30
_ROWS = say("rows", "строк")


@click.command("read")
@click.argument("file", type=options.FILE)
@click.option("--as", "kind", type=click.Choice(KINDS), help="What the file holds. By default its headers decide.")
@click.option("--sheet", metavar="NAME", help="The sheet to read.")
@click.option("--elements", type=options.FILE, help="Boreholes: the file of soil elements.")
@click.option("--compression", type=click.Choice(list(SIGNS)), help="Loads: the sign of a compressive N in the file.")
@click.option("--axis", "axes", multiple=True, metavar="LOAD=COLUMN", help="Loads: as M_y=-MZ; repeat for each load.")
@click.option("--section", metavar="N", help="Loads: the section of the bars.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADER=MEANING",
    callback=options.column_pairs,
    help="What a column is, by its header or letter, as 'D=bottom, m' or 'F=ignore'.",
)
@click.option(
    "--element-column",
    "element_columns",
    multiple=True,
    metavar="HEADER=MEANING",
    callback=options.column_pairs,
    help="Boreholes: the same for the table of soil elements.",
)
@options.as_json
@options.language
def command(
    file: Path,
    kind: str | None,
    sheet: str | None,
    elements: Path | None,
    compression: str | None,
    axes: tuple[str, ...],
    section: str | None,
    columns: dict[str, str] | None,
    element_columns: dict[str, str] | None,
    as_json: bool,
    lang: str,
) -> None:
    """Show how a file of boreholes, soundings or loads is understood."""
    kind = kind or ("boreholes" if elements else "loads" if compression else kind_of(file, sheet, columns))
    if kind == "boreholes":
        reading = read_boreholes(file, elements, sheet=sheet, columns=columns, element_columns=element_columns)
    elif kind == "soundings":
        reading = read_soundings(file, sheet=sheet, columns=columns)
    else:
        pairs = {load.strip(): column for load, _, column in (axis.partition("=") for axis in axes)}
        reading = read_loads(file, compression, axes=pairs or None, section=section, sheet=sheet, columns=columns)
    if as_json:
        options.print_json(reading.to_dict(lang))
        return
    click.echo("\n".join(note[lang] for note in reading.notes))
    for name, rows in reading.groups.items():
        facts = reading.facts[name].values if name in reading.facts else {}
        stated = "".join(f"; {key} = {format_number(it, lang, 7)} {show_unit('m', lang)}" for key, it in facts.items())
        click.echo(f"\n{shorten(name)} ({_ROWS[lang]}: {len(rows)}{stated})")
        options.print_columns(_grid(reading, name, lang))
    if reading.warnings:
        click.echo("\n".join(["", *warning_lines([warning[lang] for warning in reading.warnings], lang)]))


def _grid(reading: Reading, name: str, lang: str) -> list[list[str]]:
    def shown(value: object) -> str:
        return format_number(value, lang) if isinstance(value, float) else shorten(value)

    rows = reading[name]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    if len(rows) > _MAX_ROWS_SHOWN:
        rows = [*rows[:5], dict.fromkeys(keys, "…"), *rows[-5:]]
    header = [f"{key}, {show_unit(unit, lang)}" if (unit := reading.units.get(key)) else key for key in keys]
    return [header, *([shown(row.get(key, "–")) for key in keys] for row in rows)]
