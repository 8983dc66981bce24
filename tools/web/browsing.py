"""Editions, calculations, topics and tables, for reading."""

from pilecode import list_calculations, show
from pilecode.data import Citing, FileData
from pilecode.errors import refusal
from pilecode.surface.calculating import programs
from pilecode.surface.knowledge import Library, printed_row
from pilecode.surface.wording import mark_of, show_symbol, source
from pilecode.text import fold, say, shorten, suggestion
from pilecode.tools.web.messages import Call, Json
from pilecode.units import show_unit

_FRACTION = say("a fraction is", "в дробях указано")


def chosen(call: Call) -> Json:
    """The arguments that choose the request's editions and language in the Python API."""
    selection = call.workspace.select(call.texts("edition"))
    return {"edition": selection.editions, "rules": selection.folders, "lang": call.lang}


def library_with(call: Call, kind: str) -> Library:
    """The library of the request's editions, if it has the `table` or topic of `rules` that the route names."""
    library = programs.library(call.workspace.select(call.texts("edition")))
    if call.id not in library.ids(kind):
        shown, hint = shorten(call.id), suggestion(call.id, library.ids(kind))
        raise refusal(say(f"nothing has the id '{shown}'.{hint['en']}", f"нет обозначения «{shown}».{hint['ru']}"))
    return library


def editions(call: Call) -> Json:
    workspace = call.workspace
    return {
        "editions": [
            {
                "id": edition.id,
                "family": edition.family,
                "document": edition.document[call.lang],
                "extends": edition.parent.id if edition.parent else None,
                "partial": edition.summary()["partial"],
                "default": workspace.defaults[edition.family].id == edition.id,
                "in_force": workspace.in_force[edition.family].id == edition.id,
                "revision": workspace.is_revision(edition.id),
            }
            for edition in workspace.editions.values()
        ]
    }


def calculations(call: Call) -> Json:
    return {"calculations": list_calculations(call.get("search", str, ""), **chosen(call))}


def _listed(call: Call, kind: str) -> list[Json]:
    """Those of the documents whose editions are named, or of all."""
    named = call.texts("edition")
    library = programs.library(call.workspace.select(named))
    rows, words = [], [fold(word) for word in call.get("search", str, "").split()]
    for item in sorted(
        library.ids(kind, [library.editions[name].family for name in named if name in library.editions])
    ):
        heading = library.table(item) if kind == "table" else library.citation(item)
        cited = source(heading, is_table=kind == "table")
        text = fold(" ".join([item, *heading["title"].values(), *cited.values()]))
        if all(word in text for word in words):
            rows.append({"id": item, "title": heading["title"][call.lang], "source": cited[call.lang]})
    return rows


def tables(call: Call) -> Json:
    return {"tables": _listed(call, "table")}


def topics(call: Call) -> Json:
    return {"topics": _listed(call, "rules")}


def evidence(cited: Citing, lang: str) -> Json:
    mark = "unconfirmed" if "uncompared" in cited else cited.get("evidence")
    return {"evidence": mark, "evidence_text": mark_of(cited)[lang], "reason": cited.get("reason", "")}


def printed_table(table_id: str, table: Citing, lang: str) -> Json:
    return {
        "id": table_id,
        "title": table["title"][lang],
        "source": source(table, is_table=True)[lang],
        "edition": table["edition"],
        "version": table["version"],
        "grid": table["grid"],
        "second_heading": printed_row(table, lang),
        **evidence(table, lang),
    }


def _axis(axis: FileData, table: FileData, lang: str) -> Json:
    title = axis.get("title", {}).get(lang, "")
    if axis["name"] in table.get("fraction", ()):
        title = f"{_FRACTION[lang]} {'/'.join(axis['words'])}"
    return {"name": axis["name"], "title": title, "unit_text": show_unit(axis["unit"], lang)}


def table(call: Call) -> Json:
    found, lang = library_with(call, "table").table(call.id), call.lang
    marks = [{"place": found["places"][int(flat)], **evidence(mark, lang)} for flat, mark in found["marks"].items()]
    return printed_table(call.id, found, lang) | {
        "unit_text": show_unit(found["unit"], lang),
        "axes": [_axis(axis, found, lang) for axis in found["axes"]],
        "places": found["places"],
        "marks": marks,
        "lost": found.get("lost", {}).get(lang, ""),
    }


def topic(call: Call) -> Json:
    library, lang = library_with(call, "rules"), call.lang
    found = library.topic(call.id)
    return {
        "id": call.id,
        "title": found.data["title"][lang],
        "about": found.data.get("about", {}).get(lang, ""),
        "source": source(library.citation(call.id))[lang],
        "is_calculation": found.is_calculation,
        "uses": list(found.data.get("uses", ())),
        "rules": [
            {
                "id": entry.id,
                "symbol": show_symbol(entry.data.get("symbol", name)),
                "title": entry.data["title"][lang],
                "source": source(entry.data, with_document=False)[lang],
                **evidence(entry.data, lang),
            }
            for name, entry in found.entries.items()
        ],
    }


def rule(call: Call) -> Json:
    return {"id": call.id, "text": show(call.id, **chosen(call))}
