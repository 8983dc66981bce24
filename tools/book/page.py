"""`pilecode.book`: the page of a calculation, a topic or a rule."""

import os
from collections.abc import Iterator
from pathlib import Path

from pilecode.errors import refusal, speaking
from pilecode.files import write_atomically
from pilecode.plan import Spec, is_working
from pilecode.surface.calculating import Editions, Folders, programs
from pilecode.surface.knowledge import find, library_of, plan_with
from pilecode.surface.wording import EVIDENCE, edition_notices, source
from pilecode.text import say
from pilecode.tools.book.contents import Contents, Section
from pilecode.tools.book.formulas import parted
from pilecode.tools.book.naming import Naming, anchor
from pilecode.tools.book.provisions import Provision, call_blocks, citation, readings, reason
from pilecode.tools.book.tables import table_blocks
from pilecode.tools.report import html, maths
from pilecode.tools.report.composing import cell, unbroken
from pilecode.tools.report.document import Block, Cell, Document, Fold, Heading, Inline, Paragraph, Span, Table
from pilecode.units import parse_unit, show_unit


def book(
    item: str,
    file: str | os.PathLike[str] | None = None,
    *,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
) -> str:
    """The provisions behind a calculation, topic or rule as one HTML page, which is also written to `file`."""
    with speaking(lang):
        page = html.render(document(item, edition, rules, lang))
        if file is not None:
            write_atomically(Path(file), page)
        return page.decode()


def document(item: str, edition: Editions, rules: Folders, lang: str) -> Document:
    library = library_of(item, programs.select(edition, rules))
    found = [pair for pair in find(library, item) if pair[0] != "table"]
    if len(found) != 1:
        named = ", ".join(found_id for _, found_id in found)
        en, ru = "a page is made for one calculation, topic or rule", "страница строится для одного расчёта или правила"
        raise refusal(say(*(f"{text}: {named}" if named else text for text in (en, ru))))
    kind, item_id = found[0]
    topic_id, name = item_id.rsplit(".", 1) if kind == "rule" else (item_id, "")
    topic, plan = library.topic(topic_id), plan_with(library, topic_id, name)
    ids = {item_id} if name else {entry.id for entry in topic.entries.values()}
    goals = [*plan["results"], *plan["checks"], *plan["required"]] if plan["calculation"] == item_id else []
    own = [it for it, spec in plan["quantities"].items() if ids & {spec.get("id"), spec.get("call")}]
    naming = Naming(Contents(plan, [*(goal["name"] for goal in goals), *own]), library, lang)
    title = naming.flat((topic.entries[name] if name else topic).data["title"][lang])
    about = [Paragraph(naming.prose(topic.data[key][lang])) for key in ("withdrawn", "about") if key in topic.data]
    results = [naming.specs[goal["name"]] for goal in plan["results"]] if goals else []
    blocks = [*about, *_opening(naming, results), *_body(naming)]
    return Document(title, lang, blocks, naming.say("kind"), title)


def _opening(naming: Naming, results: list[Spec]) -> Iterator[Block]:
    contents, lang = naming.contents, naming.lang
    editions = contents.plan["editions"]
    named = (it["document"][lang] + ("" if it["id"] == it["shipped"] else f" ({it['id']})") for it in editions)
    yield Paragraph([Span(naming.say("documents"), "strong"), "; ".join(named), "."])
    for notice in edition_notices(editions):
        yield Paragraph([naming.without_editions(notice.message[lang])], "notice")
    if results:
        listed = (_listed(naming, spec) for spec in results)
        yield Paragraph([Span(naming.say("results"), "strong"), *parted(listed, "; "), "."])
    if contents.not_made:
        yield Paragraph([Span(naming.say("not made"), "warning", "not-made"), f": {len(contents.not_made)}."])
    marks: list[list[Inline]] = [[Span(EVIDENCE[it][lang], "strong"), " — ", naming.say(it)] for it in EVIDENCE]
    yield Paragraph([naming.say("marks"), *parted(marks, "; "), ". ", naming.say("how to read")], "note")


def _listed(naming: Naming, spec: Spec) -> list[Inline]:
    title = naming.prose(naming.title(spec), spec)
    return [*naming.in_text(spec), " — ", *title] if naming.symbol(spec) else naming.in_text(spec)


def _body(naming: Naming) -> Iterator[Block]:
    contents, lang = naming.contents, naming.lang
    documents: dict[str, list[tuple[str, str, Section]]] = {}
    for number, section in enumerate(contents.sections(), 1):
        clause = unbroken(source(section.citation, with_document=False)[lang])
        documents.setdefault(section.citation["document"][lang], []).append((clause, f"clause-{number}", section))
    for title, sections in documents.items():
        links = ([Span(clause, link=place)] for clause, place, _ in sections)
        yield Paragraph([Span(f"{title}: ", "strong"), *parted(links, "; "), "."], "note")
    for title, sections in documents.items():
        yield Heading(title)
        for clause, place, section in sections:
            yield Heading(clause[:1].upper() + clause[1:], 2, place)
            for table in section.tables:
                yield from table_blocks(naming, table, citation(table, lang))
                yield from reason(naming, table)
            yield from (block for spec in section.rules for block in Provision(naming, spec).blocks())
            yield from (block for call in section.calls for block in call_blocks(naming, call))
    if contents.not_made:
        yield Heading(naming.say("not made"), anchor="not-made")
        head = [cell(naming.say(column)) for column in ("check column", "needed", "to do")]
        yield Table([head], [Provision(naming, spec).as_not_made() for spec in contents.not_made], "lll")
    if contents.inputs:
        yield Heading(naming.say("inputs"))
        head = [cell(naming.say(column)) for column in ("symbol", "meaning", "default")]
        yield Table([head], [_input(naming, spec) for spec in contents.inputs], "cll")
    workings = [block for spec in contents.workings for block in Provision(naming, spec).blocks()]
    workings += [block for call in contents.calls if is_working(call) for block in call_blocks(naming, call)]
    if workings:
        yield Heading(naming.say("workings"))
        yield Fold([naming.say("about workings")], workings)
    yield Paragraph([naming.say("notice")], "notice")


def _input(naming: Naming, spec: Spec) -> list[Cell]:
    lang, body = naming.lang, naming.contents.as_written(spec["body"])
    meaning, unit = naming.prose(naming.title(spec), spec), show_unit(spec["unit"], lang)
    meaning += [f", {unit}"] if unit else []
    if options := "; ".join(naming.option(spec, word) for word in spec.get("options", ())):
        meaning += [": ", *naming.prose(options, spec)]
    meaning += [part for line in readings(naming, spec, spec) for part in (". ", *line)]
    default: list[Inline] = []
    if body["kind"] == "default" and isinstance(value := body["value"], str):
        default = naming.prose(naming.option(spec, value), spec)
    elif body["kind"] == "default":
        value = value if isinstance(value, bool) else float(value) / parse_unit(spec["unit"]).scale
        default = [maths.amount(value, spec["unit"], lang, 10)]
    return [Cell([naming.symbol(spec) or ""], anchor=anchor(spec["id"])), Cell(meaning), Cell(default)]
