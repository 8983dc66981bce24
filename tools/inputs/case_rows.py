"""The rows of a case that names a file for them. `pilecode.case` calls `read_listing` through `wiring`."""

from pathlib import Path
from typing import Any

from pilecode.errors import Fault, refusal
from pilecode.plan import CASE, Spec
from pilecode.surface.calculating import LABEL, Listing, Program, Stated, may_be_given
from pilecode.text import Text, format_number, say, shorten, suggestion
from pilecode.tools.inputs.boreholes import read_boreholes
from pilecode.tools.inputs.depths import WATER, water_conflict
from pilecode.tools.inputs.headers import Quantity, quantities
from pilecode.tools.inputs.loads import LOADS, read_loads
from pilecode.tools.inputs.mapping import Mapped
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.inputs.rows import read_rows
from pilecode.tools.inputs.soundings import read_soundings
from pilecode.tools.inputs.tables import check_mapping, find_table, no_table
from pilecode.tools.sheets.reading import read_sheet

_KEYS = {
    "boreholes": ("borehole", "elements", "element_columns"),
    "soundings": ("sounding",),
    "loads": ("foundation", "compression", "axes", "section"),
    "rows": (),
}
_PAIRS = ("axes", "columns", "element_columns")
# Units that go without saying in a header.
_IMPLIED = ("", "m", "deg")


def read_listing(reference: str | dict[str, Any], folder: Path, program: Program, rows: str) -> Listing:
    specs = {
        name: spec
        for name, spec in program.specs.items()
        if spec["type"] != "rows" and may_be_given(program, spec, rows)
    }
    kind = _kind({name for name, spec in specs.items() if spec["role"] == "input" and spec["axis"] == rows})
    options = _options({"file": reference} if isinstance(reference, str) else reference, kind)
    reading, listed = _read(kind, options, folder, tuple(map(_quantity, specs.values())))
    taken = _taken(specs, reading, listed)
    values = [
        {
            key: _in_unit(value, reading.units.get(key), specs.get(key))
            for key, value in row.values.items()
            if key in taken or key == LABEL
        }
        for row in listed
    ]
    left = [key for row in listed for key in row.values if key not in taken and key not in (LABEL, "foundation")]
    warnings, facts = list(reading.warnings), _facts(reading, listed, program, left)
    if unused := "; ".join(dict.fromkeys(left + reading.unread)):
        warnings.append(say(f"{reading.file}: not used: {unused}.", f"{reading.file}: не учтено: {unused}."))

    def fault(index: int, name: str, message: Text) -> Fault:
        return listed[index].fault(name, message)

    return Listing(values, fault, reading.notes, warnings, facts)


def _facts(reading: Reading, rows: list[Row], program: Program, left: list[str]) -> dict[str, Stated]:
    """The groundwater of the borehole, if the calculation takes it; otherwise it joins those `left`."""
    facts = next((row for name, row in reading.facts.items() if reading.groups.get(name) is rows), None)
    if not facts or (depth := facts.values.get(WATER)) is None:
        return {}
    spec = program.specs.get(WATER)
    if not spec or spec["role"] != "input" or not may_be_given(program, spec, CASE):
        left.append(WATER)
        return {}
    message = say(f"{WATER} = {format_number(depth)} m", f"{WATER} = {format_number(depth, 'ru')} м")
    reading.notes.append(facts.places[WATER].note(message))
    return {WATER: Stated(depth, facts.places[WATER].fault(water_conflict(depth)))}


def _taken(specs: dict[str, Spec], reading: Reading, rows: list[Row]) -> set[str]:
    """A column takes the place of a rule only under the rule's own name: a survey's I_L is not that of soaked loess."""
    taken = {name for name, spec in specs.items() if spec["role"] == "input" or name in reading.literal | reading.marks}
    for name in (name for name, spec in specs.items() if spec["role"] == "rule"):
        if name in reading.marks or not (giving := [row for row in rows if name in row.values]):
            continue
        if name in taken:
            message = say(f"{name} is given in place of its rule", f"{name} задано вместо расчёта по правилу")
        else:
            message = say(
                f"The calculation finds {name} itself; to give it instead, head the column exactly `{name}`.",
                f"Расчёт находит {name} сам; чтобы задать его, назовите столбец в точности `{name}`.",
            )
            for row in giving:
                row.hints[""] = message
        reading.warn(giving[0].places.get(name, giving[0].origin), message)
    return taken


def _kind(inputs: set[str]) -> str:
    if "bottom" in inputs:
        return "boreholes"
    if inputs >= {"depth", "q_c"}:
        return "soundings"
    return "loads" if "N" in inputs and len(inputs & LOADS.keys()) > 1 else "rows"


def _options(reference: dict[str, Any], kind: str) -> dict[str, Any]:
    keys = ("file", "sheet", "columns", *_KEYS[kind])
    for key, value in reference.items():
        shown = shorten(key)
        if key not in keys:
            hint, listed = suggestion(key, keys), ", ".join(keys)
            raise refusal(
                say(f"'{shown}' is not one of: {listed}.{hint['en']}", f"«{shown}» нет среди: {listed}.{hint['ru']}")
            )
        if key == "axes" and not isinstance(value, dict):
            raise refusal(say("`axes` takes pairs, as {M_x: MY}", "в `axes` нужны пары, например {M_x: MY}"))
        # YAML would make one number of the names 1.1 and 1.10.
        if key not in _PAIRS and (type(value) not in (str, int) or not str(value).strip()):
            raise refusal(say(f"`{shown}` takes one name, in quotes", f"в `{shown}` нужно одно имя в кавычках"))
    return {key: value if key in _PAIRS else str(value).strip() for key, value in reference.items()}


def _quantity(spec: Spec) -> Quantity:
    unit = spec["unit"] if spec["type"] in ("number", "integer") else None
    titles = tuple(spec["title"].values()) if spec["role"] == "input" else ()
    return Quantity(spec["name"], spec["title"], unit, implied=unit in _IMPLIED, exact=titles)


def _read(kind: str, options: dict[str, Any], folder: Path, taken: tuple[Quantity, ...]) -> tuple[Reading, list[Row]]:
    # A case written on Windows runs elsewhere too.
    paths = {key: folder / options[key].replace("\\", "/") for key in ("file", "elements") if key in options}
    path, sheet, columns = paths["file"], options.get("sheet"), options.get("columns")
    if kind == "boreholes":
        pairs = {key: options.get(key) for key in ("columns", "element_columns")}
        reading = read_boreholes(path, paths.get("elements"), sheet=sheet, taken=taken, **pairs)
    elif kind == "soundings":
        reading = read_soundings(path, sheet=sheet, columns=columns)
    elif kind == "loads":
        settings = {key: options.get(key) for key in ("compression", "axes", "section", "sheet", "columns")}
        reading = read_loads(path, line_loads=False, **settings)
        for row in (row for rows in reading.groups.values() for row in rows):
            row.values[LABEL] = row.values.pop("combination")
    else:
        reading, mapped = Reading(str(path)), Mapped(columns, path)
        table = find_table(read_sheet(path, sheet), taken + quantities("rows"), mapped)
        check_mapping([table], mapped)
        if not table.found.keys() - {LABEL}:
            names = ", ".join(quantity.name for quantity in taken if quantity.exact)
            raise no_table(str(path), [table], say(f"any of the columns {names}.", f"хоть один из столбцов {names}."))
        rows = read_rows(table, reading)
        return reading.checked(), rows
    return reading, reading.pick(options.get(_KEYS[kind][0]), _KEYS[kind][0])


def _in_unit(value: Any, unit: str | None, spec: Spec | None) -> Any:
    """A number keeps its unit wherever the calculation declares another."""
    return f"{value!r} {unit}" if spec and unit and unit != spec["unit"] else value
