"""The note of a building. Its full form adds each foundation's own checks, and works the one that governs."""

from typing import Any

from pilecode.comparing import digest
from pilecode.text import say
from pilecode.tools.report import drawings, site_drawings
from pilecode.tools.report.appendix import write_appendix
from pilecode.tools.report.composing import Composer, prose
from pilecode.tools.report.document import Contents, Document, Figure, Paragraph, Span
from pilecode.tools.report.drawings import Axis
from pilecode.tools.report.note import KIND, without_dead_links
from pilecode.tools.report.precision import written
from pilecode.tools.report.requirements import CAPTION, write_listed
from pilecode.tools.report.schedule import write_schedule
from pilecode.tools.report.site_checks import listed, write_foundations
from pilecode.tools.report.site_conclusion import write_conclusion
from pilecode.tools.report.site_inputs import named, write_ground, write_loads, write_stated
from pilecode.tools.report.site_worked import SiteWorked
from pilecode.tools.report.steps_note import CONCLUSION, about_citations
from pilecode.tools.site.result import Site
from pilecode.tools.site.text import WORDS
from pilecode.units import show_unit

Data = dict[str, Any]
_MOST_NAMED = 8
_SAY = {
    "contents": say("Contents", "Содержание"),
    "codes": say("Codes", "Нормативные документы"),
    "follows": say("The calculation follows {}.", "Расчёт выполнен по {}."),
    "ground": say("Ground", "Инженерно-геологические условия"),
    "loads": say("Loads", "Нагрузки"),
    "design": say("Piles and caps", "Конструкция фундаментов"),
    "results": say("Results for all foundations", "Результаты по всем фундаментам"),
    "worst": say(
        "Each check is given for the foundation where it is at its worst.",
        "Каждая проверка выполнена для всех фундаментов, к которым относится, и приведена для наихудшего.",
    ),
    "plan": say(
        "{}: loads on the pile heads, without the piles' weight, combination {}",
        "{}: нагрузки на головы свай без веса свай, сочетание {}",
    ),
    "curve": say("{}, against the depth of the tip: {}", "{}, по глубине нижнего конца: {}"),
    "for": say("({}) ", "({}) "),
    "hash": say("Hash of the results: ", "Хеш результатов: "),
}


def site_report(site: Site, full: bool) -> Document:
    page, lang, data = Composer(site.lang, full), site.lang, site.to_dict()
    checks, worked = listed(data, lang), SiteWorked(page, site, data)
    about_codes = [it for it in data["warnings"] if _is_about_codes(it, data)]
    outside = site.outside_limits
    page.add(Contents(_SAY["contents"][lang]))
    page.section(CONCLUSION, new_page=True)
    write_conclusion(page, data, checks, [_assumed(it, data, lang) for it in outside])
    page.section(_SAY["codes"])
    page.add(Paragraph([_SAY["follows"][lang].format(", ".join(data["documents"]))]))
    page.items(prose(it["text"]) for it in about_codes)
    after_codes = len(page.blocks)
    _write_givens(page, site, data)
    worked.write(site_drawings.capacities(site.layout, data["curves"], lang))
    page.blocks.insert(after_codes, about_citations(data["documents"], worked.told, lang))
    page.section(_SAY["results"])
    write_foundations(page, data)
    for foundation in data["foundations"] if full else ():
        _write_foundation(page, foundation, data)
    page.section(CAPTION)
    page.add(Paragraph([_SAY["worst"][lang]], "lead"))
    write_listed(page, checks)
    if full:
        worked.write_governing()
    taken = [_assumed(it, data, lang) for it in data["warnings"] if it not in [*about_codes, *outside]]
    read = [note for file in data["files"] if full for note in file["notes"]]
    write_appendix(page, [*taken, *(("", it) for it in (*worked.told.remarks, *read))], data["unconfirmed"])
    seal = digest({key: data[key] for key in ("editions", "foundations", "boreholes")})
    page.close([_SAY["hash"][lang], Span(seal, "code")])
    return Document(str(site.name), lang, without_dead_links(page.blocks), KIND[lang], f"pilecode · {seal[:12]}")


def _is_about_codes(warning: Data, data: Data) -> bool:
    is_named = warning["text"].startswith(tuple(data["documents"])) or any(
        it in warning["text"] for it in data["editions"]
    )
    return is_named and not warning["foundations"]


def _assumed(warning: Data, data: Data, lang: str) -> tuple[str, str]:
    is_general = len(warning["foundations"]) in (0, len(data["foundations"]))
    names = "" if is_general else named(warning["foundations"], data, lang)
    return _SAY["for"][lang].format(names) * bool(names), warning["text"]


def _write_givens(page: Composer, site: Site, data: Data) -> None:
    page.section(_SAY["ground"])
    write_ground(page, data, site.descriptions)
    soils = data["strata_columns"].get("soil", {}).get("options", {})
    page.figures(site_drawings.sections(site.layout, soils, page.lang, site.descriptions))
    page.section(_SAY["loads"])
    write_loads(page, data)
    page.section(_SAY["design"])
    write_stated(page, data)
    page.figures([*site_drawings.pile_field(site.layout, page.lang), *site_drawings.caps(site.layout, page.lang)])
    write_schedule(page, site.layout)


def _write_foundation(page: Composer, foundation: Data, data: Data) -> None:
    lang, name = page.lang, foundation["name"]
    page.subsection(f"{WORDS['foundation'][lang]} {name}")
    loaded = (it for it in foundation["cells"] if it["loads"] and it["reactions"])
    if worst := max(loaded, key=lambda it: max(it["reactions"]), default=None):
        pairs = enumerate(zip(foundation["piles"], worst["reactions"], strict=True), 1)
        piles = [(number, pile["x"], pile["y"], load) for number, (pile, load) in pairs]
        sheet = drawings.plan(lang, Axis("N", "kN"), piles, "m")
        page.figures([sheet.figure(_SAY["plan"][lang].format(name, worst["name"]))])
    write_listed(page, listed(data, lang, [foundation]))


def curve_figures(curves: list[Data], lang: str) -> list[Figure]:
    figures = []
    for curve in curves:
        (depth, depth_unit), *values = curve["units"].items()
        lines = [
            (Axis(name, unit), [None if v is None else (v, z) for v, z in zip(curve[name], curve[depth], strict=True)])
            for name, unit in values
        ]
        if lines := [line for line in lines if any(line[1])]:
            place = [
                curve["borehole"],
                curve["sounding"],
                f"d = {written(curve['pile'].get('d'), lang)} {show_unit('m', lang)}",
            ]
            place += curve["foundations"][:_MOST_NAMED]
            place += ["…"] if len(curve["foundations"]) > _MOST_NAMED else []
            sheet = drawings.graph(lang, Axis("F", values[0][1]), Axis("z", depth_unit), lines, downwards=True)
            figures.append(sheet.figure(_SAY["curve"][lang].format(curve["title"], ", ".join(filter(None, place)))))
    return figures
