"""A site's plain data as spreadsheets."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from pilecode.text import Text, say
from pilecode.tools.inputs.loads import LOADS, TORQUE
from pilecode.tools.sheets.cells import Rows
from pilecode.tools.sheets.writing import write_sheets
from pilecode.tools.site.text import WORDS, fruitless, summary_row
from pilecode.tools.vocabulary.messages import Vocabulary, without_keys
from pilecode.units import show_unit

Data = dict[str, Any]


def _cells(site: Data) -> Iterator[tuple[Data, Data, Data]]:
    has_several = _has_several(site)
    for foundation in site["foundations"]:
        for borehole, cells in _by_borehole(foundation).items():
            place = {"foundation": foundation["name"]} | ({"borehole": borehole} if has_several else {})
            yield from ((foundation, cell, place | {"combination": cell["name"]}) for cell in cells)


def _by_borehole(foundation: Data) -> dict[str, list[Data]]:
    return {foundation["borehole"]: foundation["cells"], **foundation["cells_at_other_boreholes"]}


def _has_several(site: Data) -> bool:
    return any(foundation["boreholes"][1:] for foundation in site["foundations"])


def _checks(site: Data, lang: str) -> Iterator[Data]:
    """Those of each cell, then those that no combination calls for."""
    reasons = {
        (place["foundation"], place.get("borehole"), place["check"], next(iter(place["combinations"]), None)): entry[
            "reason"
        ]
        for entry in site["not_run"] + site["refusals"] + site["not_applicable"]
        for place in entry["cells"]
    }
    has_several = _has_several(site)
    for foundation in site["foundations"]:
        name = foundation["name"]
        made = [check for cells in _by_borehole(foundation).values() for cell in cells for check in cell["checks"]]
        idle = [{"check": it, "combination": None, "status": "not_applicable"} for it in foundation["not_applicable"]]
        for check in made + idle:
            legend = site["legend"][check["check"]]
            named = {"status": WORDS[check["status"]][lang], "unit": show_unit(legend["unit"], lang)}
            place = name, check.get("borehole"), check["check"], check["combination"]
            why = foundation["waivers"].get(check["check"]) or reasons.get(place)
            row = {"foundation": name, "combination": check["combination"]} | check | legend | named | {"reason": why}
            if "names" in site:
                row["check"] = row.pop("title")
            yield row if has_several else {key: value for key, value in row.items() if key != "borehole"}


def _reactions(site: Data, lang: str) -> Iterator[Data]:
    m, kN = show_unit("m", lang), show_unit("kN", lang)
    for foundation, cell, head in _cells(site):
        for number, (pile, load) in enumerate(zip(foundation["piles"], cell["reactions"] or (), strict=False), 1):
            yield head | {"pile": number, f"x, {m}": pile["x"], f"y, {m}": pile["y"], f"N, {kN}": load}


def _combinations(site: Data, lang: str) -> Iterator[Data]:
    """Those that are formed from load cases, with the factor on each."""
    for foundation in site["foundations"]:
        for cell in (cell for cell in foundation["cells"] if "factors" in cell):
            per = "/m" * cell.get("per_metre", False)
            loads = {
                f"{key}, {show_unit(unit + per, lang)}": cell["loads"].get(key, 0)
                for key, unit in (LOADS | TORQUE).items()
            }
            factors = {f"× {name}": factor for name, factor in cell["factors"].items()}
            yield {"foundation": foundation["name"], "combination": cell["name"]} | loads | factors


def _values(site: Data, lang: str) -> Iterator[Data]:
    headings: dict[str, str] = {}
    used = {name for _, cell, _ in _cells(site) for name in cell["values"]}
    seen: Counter[str] = Counter()
    for name, it in ((name, it) for name, it in site["legend"].items() if name in used):
        heading = f"{_name(site, name)}, {show_unit(it['unit'], lang)}".rstrip(", ")
        # Two values with one title must not share a column.
        seen[heading] += 1
        headings[name] = heading + (f" ({seen[heading]})" if seen[heading] > 1 else "")
    return (head | {headings[name]: it for name, it in cell["values"].items()} for _, cell, head in _cells(site))


def _curves(site: Data, lang: str) -> Iterator[Data]:
    for curve in site["curves"]:
        head = {"borehole": curve["borehole"], "check": _name(site, curve["step"]), "d": curve["pile"].get("d")}
        head["foundation"] = ", ".join(curve["foundations"])
        for place, refusal in enumerate(curve["refusals"]):
            point = {
                f"{_name(site, name)}, {show_unit(unit, lang)}": curve[name][place]
                for name, unit in curve["units"].items()
            }
            yield head | point | {"reason": refusal}


def _remarks(site: Data, lang: str) -> Iterator[Data]:
    legend = site["legend"] if "names" in site else None
    yield from ({"title": WORDS["nothing"][lang], "reason": it} for it in fruitless(site["foundations"], lang, legend))
    for entry in site["waived"]:
        names = ", ".join(f"{it['foundation']}: {_name(site, it['check'])}" for it in entry["cells"])
        yield {"title": WORDS["waived_list"][lang], "reason": entry["reason"], "foundation": names}
    for warning in site["warnings"]:
        names = ", ".join(warning["foundations"])
        yield {"title": WORDS["warnings"][lang], "reason": warning["text"], "foundation": names}
    yield from ({"title": WORDS["unconfirmed"][lang], "reason": item} for item in site["unconfirmed"])
    yield from ({"title": WORDS["files"][lang], "reason": note} for it in site["files"] for note in it["notes"])


def _grid(records: Iterable[Data], lang: str) -> Rows:
    listed = list(records)
    keys = list({key: None for record in listed for key in record})
    return [[WORDS[key][lang] if key in WORDS else key for key in keys], *([*map(it.get, keys)] for it in listed)]


def _in_words(site: Data, vocabulary: Vocabulary) -> Data:
    """With titles and symbols in its messages. The reasons for waivers are the user's own words."""
    text = vocabulary.text
    reasons = ("not_run", "refusals", "not_applicable")
    return site | {
        **{key: [it | {"reason": text(it["reason"])} for it in site[key]] for key in reasons},
        "legend": {name: it | {"title": text(it["title"])} for name, it in site["legend"].items()},
        "warnings": [it | {"text": text(it["text"])} for it in site["warnings"]],
        "unconfirmed": list(map(text, site["unconfirmed"])),
        "curves": [it | {"refusals": [why and text(why) for why in it["refusals"]]} for it in site["curves"]],
        "files": [it | {"notes": list(map(without_keys, it["notes"]))} for it in site["files"]],
        "names": {name: text(it["title"]) for name, it in site["legend"].items()}
        | {it["step"]: text(it["title"]) for it in site["curves"]}
        | {name: vocabulary.name(name) for it in site["curves"] for name in it["units"]},
    }


def _name(site: Data, key: str) -> str:
    return str(site.get("names", {}).get(key, key))


def _summary(site: Data, lang: str) -> Iterator[Data]:
    for row in (summary_row(foundation, lang) for foundation in site["foundations"]):
        yield row | {"governing": row["governing"] and _name(site, row["governing"])}


def write(site: Data, vocabulary: Vocabulary, path: Path, lang: str, schedules: dict[str, Rows]) -> None:
    """A Russian workbook is for people, and has titles in place of keys. Programs read the other tables."""
    is_workbook = path.suffix.lower() == ".xlsx"
    site = _in_words(site, vocabulary) if is_workbook and lang == "ru" else site
    sheets: list[tuple[Text, Iterator[Data]]] = [
        (say("Summary", "Сводка"), _summary(site, lang)),
        (say("Checks", "Проверки"), _checks(site, lang)),
        (say("Reactions", "Реакции свай"), _reactions(site, lang)),
        (say("Values", "Величины"), _values(site, lang)),
        (say("Capacity", "Несущая способность"), _curves(site, lang)),
        (say("Remarks", "Замечания"), _remarks(site, lang)),
    ]
    if formed := list(_combinations(site, lang)):
        sheets.insert(2, (say("Combinations", "Сочетания"), iter(formed)))
    grids = {name[lang]: _grid(records, lang) for name, records in (sheets if is_workbook else sheets[1:2])}
    write_sheets(path, grids | (schedules if is_workbook else {}), decimal_comma=lang == "ru")
