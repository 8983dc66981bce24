"""The report of a whole site. Its full form adds the note of each foundation's governing check."""

from typing import Any

from pilecode.comparing import digest
from pilecode.text import format_number, say
from pilecode.tools.report import drawings, maths
from pilecode.tools.report.composing import Composer, cell, prose, share
from pilecode.tools.report.document import Cell, Document, Figure, Heading, Mark, Paragraph, Span
from pilecode.tools.report.drawings import Axis
from pilecode.tools.report.note import KIND, without_dead_links, write_note
from pilecode.tools.report.quantities import Quantities
from pilecode.tools.report.site_inputs import named, write_inputs
from pilecode.tools.report.writer import Writer
from pilecode.tools.site.result import Site
from pilecode.tools.site.text import WORDS, briefly, fruitless, summary_row
from pilecode.units import show_unit

Data = dict[str, Any]
_MARKS: dict[str, Mark] = {"passed": "passed", "failed": "failed", "refused": "failed", "not_run": "warning"}
_MARKS |= {"incomplete": "warning", "waived": "warning"}
_MOST_NAMED = 8
_SUMMARY = ("foundation", "borehole", "piles", "d", "tip_depth", "governing", "utilisation", "status")
_SAY = {
    "summary": say("Summary", "Сводка"),
    "editions": say("Editions: {}.", "Редакции норм: {}."),
    "remarks": say("Assumptions, and what was not checked", "Допущения и невыполненные проверки"),
    "foundations": say("Foundations", "Фундаменты"),
    "checks": say("{}: each check in its worst combination", "{}: проверки при наихудшем сочетании"),
    "line_loads": say("{}: loads on the strip, in kN/m and kN·m/m", "{}: погонные нагрузки на ленту, кН/м и кН·м/м"),
    "loads": say("{}: loads on the cap, in kN and kN·m", "{}: нагрузки на ростверк, кН и кН·м"),
    "plan": say(
        "{}: loads on the pile heads, without the piles' weight, combination {}",
        "{}: нагрузки на головы свай без веса свай, сочетание {}",
    ),
    "curves": say("Capacity against depth", "Несущая способность по глубине"),
    "curve": say("{}, against the depth of the tip: {}", "{}, по глубине нижнего конца: {}"),
    "governing": say("{}: the governing check", "{}: определяющая проверка"),
    "combination": say("Comb.", "Соч."),
    "sides": say("Demand / limit", "Значение / предел"),
    "share": say("Util.", "Исп."),
    "gaps": say("A curve breaks where the calculation is refused.", "Разрыв кривой означает отказ в расчёте."),
    "hash": say("Hash of the results: ", "Хеш результатов: "),
}


def site_report(site: Site, full: bool) -> Document:
    page, lang, data = Composer(site.lang, full), site.lang, site.to_dict()
    page.section(_SAY["summary"])
    editions = (
        f"{document} ({edition})" for document, edition in zip(data["documents"], data["editions"], strict=True)
    )
    page.add(Paragraph([_SAY["editions"][lang].format(", ".join(editions))]))
    rows = [_summary(foundation, data["legend"], lang) for foundation in data["foundations"]]
    page.table([], [page.heads(*(WORDS[key] for key in _SUMMARY))], rows, "ccccclcc")
    _write_remarks(page, data)
    write_inputs(page, data)
    page.section(_SAY["foundations"])
    for foundation in data["foundations"]:
        _write_foundation(page, foundation, data["legend"])
    _write_curves(page, data["curves"])
    for number, foundation in enumerate(data["foundations"] if full else ()):
        if foundation["governing"]:
            _write_governing(page, site, foundation["name"], number)
    seal = digest({key: data[key] for key in ("editions", "foundations", "boreholes")})
    page.close([_SAY["hash"][lang], Span(seal, "code")])
    return Document(str(site.name), lang, without_dead_links(page.blocks), KIND[lang], f"pilecode · {seal[:12]}")


def _number(value: Any, lang: str) -> str:
    return (
        "–" if value is None else format_number(value, lang).replace("-", "−") if type(value) is float else str(value)
    )


def _summary(foundation: Data, legend: Data, lang: str) -> list[Cell]:
    row = summary_row(foundation, lang)
    row["governing"] = row["governing"] and legend[row["governing"]]["title"]
    row["utilisation"] = share(row["utilisation"], lang)
    mark = _MARKS[foundation["status"]]
    return [cell(_number(row[key], lang), mark=mark if key == "status" else "") for key in _SUMMARY]


def _write_remarks(page: Composer, data: Data) -> None:
    def trouble(entry: Data) -> str:
        checks: dict[str, dict[str, None]] = {}
        for place in entry["cells"]:
            checks.setdefault(data["legend"][place["check"]]["title"], {})[place["foundation"]] = None
        alike: dict[str, list[str]] = {}
        for title, names in checks.items():
            alike.setdefault(named(list(names), data, page.lang), []).append(title)
        places = (f"{'; '.join(titles)} ({names})" for names, titles in alike.items())
        return f"{'; '.join(places)} — {entry['reason']}"

    needless = data["not_applicable"] if page.full else briefly(data["foundations"], data["not_applicable"])
    lists = {
        "omitted": [", ".join(data["omitted"])] if data["omitted"] else [],
        "nothing": list(fruitless(data["foundations"], page.lang)),
        "refusals": list(map(trouble, data["refusals"])),
        "not_run_list": list(map(trouble, data["not_run"])),
        "waived_list": list(map(trouble, data["waived"])),
        "warnings": [
            it["text"] + (f" ({named(it['foundations'], data, page.lang)})" if it["foundations"] else "")
            for it in data["warnings"]
        ],
        "unconfirmed": data["unconfirmed"],
        "not_applicable_list": list(map(trouble, needless)),
        "files": [note for file in data["files"] if page.full for note in file["notes"]],
    }
    if any(lists.values()):
        page.section(_SAY["remarks"])
    for key, lines in lists.items():
        page.add(*([Heading(WORDS[key][page.lang], 2)] if lines else []))
        page.items(map(prose, lines))


def _write_foundation(page: Composer, foundation: Data, legend: Data) -> None:
    lang, name = page.lang, foundation["name"]
    page.add(Heading(f"{WORDS['foundation'][lang]} {name}", 2))
    if loaded := [it for it in foundation["cells"] if it["loads"]]:
        keys = list({key: None for it in loaded for key in it["loads"]})
        rows = [[cell(it["name"]), *(cell(_number(it["loads"].get(key), lang)) for key in keys)] for it in loaded]
        head = [*page.heads(WORDS["combination"]), *(cell(maths.symbol(key)) for key in keys)]
        caption = _SAY["line_loads" if loaded[0].get("per_metre") else "loads"][lang].format(name)
        page.table([caption], [head], page.abridged(rows), "l" + "c" * len(keys), of=len(rows))
    if worst := max((it for it in loaded if it["reactions"]), key=lambda it: max(it["reactions"]), default=None):
        pairs = enumerate(zip(foundation["piles"], worst["reactions"], strict=True), 1)
        piles = [(number, pile["x"], pile["y"], load) for number, (pile, load) in pairs]
        page.figures(
            [drawings.plan(lang, Axis("N", "kN"), piles, "m").figure(_SAY["plan"][lang].format(name, worst["name"]))]
        )
    head = page.heads(WORDS["check"], _SAY["combination"], _SAY["sides"], _SAY["share"], WORDS["status"])
    rows = [_check(check, legend, lang, len(foundation["boreholes"]) > 1) for check in foundation["checks"]]
    page.table([_SAY["checks"][lang].format(name)], [head], rows, "lcccc")


def _check(check: Data, legend: Data, lang: str, with_borehole: bool) -> list[Cell]:
    about = legend[check["check"]]
    unit = show_unit(about["unit"], lang)
    sides = "\u00a0/\u00a0".join(_number(check[key], lang) for key in ("demand", "capacity"))
    return [
        cell(*prose(about["title"]), " ", Span(f"[{about['source']}]", "source")),
        cell((check["combination"] or "–") + (f", {check['borehole']}" if with_borehole else "")),
        cell("–" if check["demand"] is None else f"{sides}\u00a0{unit}"),
        cell(share(check["utilisation"], lang)),
        cell(WORDS[check["status"]][lang], mark=_MARKS[check["status"]]),
    ]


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
                f"d = {_number(curve['pile'].get('d'), lang)} {show_unit('m', lang)}",
            ]
            place += curve["foundations"][:_MOST_NAMED]
            place += ["…"] if len(curve["foundations"]) > _MOST_NAMED else []
            sheet = drawings.graph(lang, Axis("F", values[0][1]), Axis("z", depth_unit), lines, downwards=True)
            figures.append(sheet.figure(_SAY["curve"][lang].format(curve["title"], ", ".join(filter(None, place)))))
    return figures


def _write_curves(page: Composer, curves: list[Data]) -> None:
    if figures := curve_figures(curves, page.lang):
        page.section(_SAY["curves"])
        page.add(Paragraph([_SAY["gaps"][page.lang]], "lead"))
        page.figures(figures)


def _write_governing(page: Composer, site: Site, name: str, number: int) -> None:
    record = site.result(name).to_record()
    page.section({page.lang: _SAY["governing"][page.lang].format(name)})
    page.add(Paragraph([Span(f"{record['title']}. {record['case'].get('name', '')}", "strong")], "lead"))
    writer = Writer(Quantities(record["trace"], page.lang, record["case"]["inputs"]), full=False)
    writer.continue_from(page, f"part{number}-")
    write_note(writer, record)
    page.add(*writer.blocks)
