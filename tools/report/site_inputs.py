"""A building's note on what was given: the ground, the loads, and the piles and caps."""

from typing import Any

from pilecode.surface.wording import show_value
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import Composer, cell, lowered, prose
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Cell, Inline, Paragraph, Span
from pilecode.tools.report.precision import written
from pilecode.tools.site.names import KIND
from pilecode.tools.site.text import WORDS
from pilecode.tools.vocabulary.glossary import symbol_parts
from pilecode.units import show_unit

Data = dict[str, Any]
# Of more combinations than this, the brief form lists those that govern a check.
_MOST_COMBINATIONS = 6
_SAY = {
    "elements": say("Soils and their properties", "Инженерно-геологические элементы и характеристики грунтов"),
    "continued": say(" (continued)", " (продолжение)"),
    "boreholes": say("Boreholes", "Скважины"),
    "element": say("Element", "ИГЭ"),
    "property": say("Property", "Характеристика"),
    "collar": say("Collar, m", "Отметка устья, м"),
    "water": say("Water depth, m", "Глубина воды, м"),
    "strata": say(
        "Elements from the top down, and the depth of each bottom, m", "ИГЭ сверху вниз и глубина подошвы, м"
    ),
    "to": say("{} to {}", "{} до {}"),
    "loads": say("Loads on the caps, in kN and kN·m", "Нагрузки на ростверки, кН и кН·м"),
    "line_loads": say("Loads on the strips, in kN/m and kN·m/m", "Погонные нагрузки на ленты, кН/м и кН·м/м"),
    "combination": say("Comb.", "Сочетание"),
    "kind": say("Kind", "Вид"),
    "governing": say(
        "Of a foundation with many combinations, only those that govern a check are listed.",
        "Для фундаментов с большим числом сочетаний приведены только определяющие.",
    ),
    "except": say("all but {}", "все, кроме {}"),
}
_KINDS = {
    "ultimate": say("basic, for strength", "основное, I группа"),
    "seismic": say("seismic", "сейсмическое"),
    "service": say("for deformations", "II группа"),
    "permanent": say("permanent loads", "постоянные нагрузки"),
}


def named(names: list[str], data: Data, lang: str) -> str:
    names = list(dict.fromkeys(names))
    others = [it["name"] for it in data["foundations"] if it["name"] not in names]
    if len(names) > 2 * len(others) + 1:
        return _SAY["except"][lang].format(", ".join(others)) if others else WORDS["all"][lang]
    return ", ".join(names)


def write_ground(page: Composer, data: Data, descriptions: dict[str, list[str]]) -> None:
    lang, columns = page.lang, data["strata_columns"]
    used = {name for it in data["foundations"] for name in (it["borehole"], *it["boreholes"])}
    # Each soil by all that is said of it, with its label: the element's code, or else a number.
    soils: dict[tuple[Any, ...], tuple[str, Data, str]] = {}
    rows = []
    for borehole in (it for it in data["layout"]["boreholes"] if it["name"] in used):
        strata = []
        for stratum, typed in zip(data["boreholes"][borehole["name"]], descriptions[borehole["name"]], strict=True):
            key = tuple(sorted((name, repr(value)) for name, value in stratum.items() if name != "bottom"))
            if key not in soils:
                label = str(stratum.get("name", f"№ {len(soils) + 1}"))
                label = f"{_SAY['element'][lang]}-{label}" if label[:1].isdigit() and lang == "ru" else label
                is_taken = any(label == it[0] for it in soils.values())
                soils[key] = f"{label} ({borehole['name']})" if is_taken else label, stratum, typed
            label = soils[key][0]
            strata.append(_SAY["to"][lang].format(label, written(stratum["bottom"], lang, "m")).replace(" ", "\u00a0"))
        levels = (cell(written(borehole[key], lang, "m")) for key in ("collar", "water_depth"))
        rows.append([cell(borehole["name"]), *levels, cell("; ".join(strata))])
    head = page.heads(WORDS["borehole"], _SAY["collar"], _SAY["water"], _SAY["strata"])
    page.table([_SAY["boreholes"][lang]], [head], rows, "cccl")
    _write_soils(page, list(soils.values()), columns)


def _write_soils(page: Composer, soils: list[tuple[str, Data, str]], columns: Data) -> None:
    """A soil has a column, as there are fewer soils than properties and their titles are long."""
    lang = page.lang
    page.items([Span(label, "strong"), " — ", _soil(stratum, typed, columns), "."] for label, stratum, typed in soils)
    numeric = {key: column for key, column in columns.items() if not column["options"] and key != "bottom"}
    for first in range(0, len(soils) if numeric else 0, 6):
        part, rows = soils[first : first + 6], []
        for key, column in numeric.items():
            unit = show_unit(column["unit"], lang)
            symbol: list[Inline] = [" ", maths.symbol(key)] if len(symbol_parts(key)[0]) <= 2 else []
            values = ("–" if key not in it else show_value(it[key], "", lang) for _, it, _ in part)
            rows.append([cell(*prose(column["title"]), *symbol, f", {unit}" if unit else ""), *map(cell, values)])
        head = [cell(_SAY["property"][lang]), *(cell(label) for label, _, _ in part)]
        caption = _SAY["elements"][lang] + _SAY["continued"][lang] * bool(first)
        page.table([caption], [head], rows, "l" + "c" * len(part))


def _soil(stratum: Data, typed: str, columns: Data) -> str:
    """In the survey's own words, and as it was taken where they do not say so."""
    words = [
        it["options"].get(stratum[key], str(stratum[key]))
        for key, it in columns.items()
        if it["options"] and key in stratum
    ]
    soils = columns.get("soil", {}).get("options", {})
    words.sort(key=lambda it: it not in soils.values())
    if not typed or typed in soils:
        return ", ".join(words)
    unsaid = [it for it in words if it.casefold() not in typed.casefold()]
    return lowered(typed.rstrip(".")) + (f" ({', '.join(unsaid)})" if unsaid else "")


def write_loads(page: Composer, data: Data) -> None:
    lang, is_abridged = page.lang, False
    for caption, is_per_metre in (("loads", False), ("line_loads", True)):
        alike: dict[str, tuple[list[str], list[Data]]] = {}
        for foundation in data["foundations"]:
            cells = [it for it in foundation["cells"] if it["loads"] and bool(it.get("per_metre")) == is_per_metre]
            if len(cells) > _MOST_COMBINATIONS and not page.full:
                governing, is_abridged = {it["combination"] for it in foundation["checks"]}, True
                cells = [it for it in cells if it["name"] in governing]
            key = repr([(it["name"], it["kind"], it["loads"]) for it in cells])
            alike.setdefault(key, ([], cells))[0].append(foundation["name"])
        acting = {key for _, cells in alike.values() for it in cells for key, load in it["loads"].items() if load}
        keys = sorted(acting, key=lambda key: (-"HMN".find(key[0]), key))
        rows = [
            [cell("" if place else ", ".join(names)), *_combination(it, keys, lang)]
            for names, cells in alike.values()
            for place, it in enumerate(cells)
        ]
        head = [
            *page.heads(WORDS["foundation"], _SAY["combination"], _SAY["kind"]),
            *(cell(maths.symbol(it)) for it in keys),
        ]
        if rows:
            page.table([_SAY[caption][lang]], [head], rows, "lcl" + "c" * len(keys))
    page.add(*[Paragraph([_SAY["governing"][lang]], "note")] * is_abridged)


def _combination(it: Data, keys: list[str], lang: str) -> list[Cell]:
    kind = _KINDS[it["kind"]][lang] if it["kind"] in _KINDS else it["kind"]
    return [cell(it["name"]), cell(kind), *(cell(_load(it["loads"].get(key), lang)) for key in keys)]


def _load(value: float | None, lang: str) -> str:
    """A load is shown as it was typed, and a combined one to as many figures."""
    return "–" if value is None else show_value(round(value, 6), "", lang).replace("-", "−")


def write_stated(page: Composer, data: Data) -> None:
    """A paragraph for each part and set of foundations. Depths that follow from the levels are in the calculations."""
    has_levels = all(it["levels"] for it in data["foundations"])
    skipped = settings("wording")["from_levels"] if has_levels and not page.full else ()
    parts: dict[str, dict[str, list[Inline]]] = {}
    for it in (it for it in data["stated"] if it["key"] not in (*skipped, KIND)):
        title = lowered(it["title"].removeprefix(f"{it['part']}: "))
        names = named(it["foundations"], data, page.lang)
        parts.setdefault(it["part"], {}).setdefault(names, []).extend([*prose(title), f"\u00a0— {it['text']}", "; "])
    for part, sets in parts.items():
        for names, values in sets.items():
            page.add(Paragraph([Span(f"{part} ({names}): ", "strong"), *values[:-1], "."]))
