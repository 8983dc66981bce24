"""A table of a code, whole and as printed, with how it is read."""

from collections.abc import Iterator

from pilecode.plan import Table, bodies
from pilecode.surface.wording import EVIDENCE, source
from pilecode.tools.book.naming import Naming, anchor
from pilecode.tools.report import document
from pilecode.tools.report.composing import unbroken
from pilecode.tools.report.document import Block, Cell, Inline, Paragraph, Span
from pilecode.tools.report.grids import MOST_COLUMNS, PrintedGrid, printed
from pilecode.units import show_unit


def table_name(naming: Naming, table: Table) -> str:
    if "number" in table:
        return unbroken(source({"number": table["number"]}, is_table=True)[naming.lang])
    return naming.say("table") + naming.quoted(table["title"][naming.lang])


def axis_title(naming: Naming, table: Table, name: str) -> list[Inline]:
    """To stand inside a sentence. An axis without a title is told by its words."""
    titles = {axis["name"]: axis.get("title") for axis in table["axes"]}
    if second := table.get("second_heading"):
        titles[second["name"]] = second["title"]
    title = (titles[name] or {}).get(naming.lang, "").partition(":")[0]
    return naming.prose(title[:1].lower() + title[1:] if title[1:2].islower() else title)


def heading_of(naming: Naming, table: Table, word: str) -> list[Inline]:
    """A word goes by the title that it has in the rules which read the table."""
    if "second_heading" in table and word in table["second_heading"]["options"]:
        return [table["second_heading"]["options"][word][naming.lang]]
    title = "" if word[:1].isdigit() else _options(naming, table).get(word, "")
    if not title and (title := naming.word(word)) == word:
        return [
            word[:1].isalpha()
            and (len(word) == 1 or "_" in word)
            and naming.typeset(word)
            or printed(word, naming.lang)
        ]
    return naming.prose(title, is_title=True)


def _options(naming: Naming, table: Table) -> dict[str, str]:
    if table["id"] not in naming.headings:
        lookups = (body for spec in naming.contents.entries.values() for body in bodies(spec["body"]))
        terms = (
            it["term"]
            for body in lookups
            if body["kind"] == "lookup" and body["table"] == table["id"]
            for it in body["arguments"]
        )
        specs = [naming.specs[term[1]] for term in terms if term[0] == "ref"]
        titled = ((word, naming.option(spec, word)) for spec in specs for word in spec.get("options", ()))
        naming.headings[table["id"]] = {word: title for word, title in titled if title != word}
    return naming.headings[table["id"]]


def table_blocks(naming: Naming, table: Table, cited: list[Inline]) -> Iterator[Block]:
    lang, unit = naming.lang, show_unit(table["unit"], naming.lang)
    number = f"{naming.say('Table')} {table['number']} — " if "number" in table else ""
    own = "".join(f"; {text}" for text in (table.get("source"), table.get("date")) if text)
    caption = [number, *naming.prose(table["title"][lang]), f", {unit}" if unit else "", own, *cited]
    place = anchor(f"table.{table['id']}")
    if "lost" in table:
        yield Paragraph([*caption, ". ", Span(naming.say("lost table"), "warning")], "", place)
        return

    def heading(text: str) -> Cell:
        words = [heading_of(naming, table, word.strip()) for word in text.split("|") if word]
        return Cell([part for word in words for part in (", ", *word)][1:])

    grid = PrintedGrid(table, lang, heading, lambda text: naming.prose(text, is_title=True))
    marks = {tuple(table["places"][int(flat)] or ()): mark for flat, mark in table["marks"].items()}
    marked = {at for at, mark in marks.items() if "evidence" in mark}
    # A wide table is set in parts, as a book does.
    parts = -(-len(grid.columns) // MOST_COLUMNS)
    size = -(-len(grid.columns) // parts)
    for start in range(0, len(grid.columns), size):
        head, body = grid.cells(grid.rows, grid.columns[start : start + size], marked)
        title = [naming.say("continued")] if start else caption
        yield document.Table(head, body, "c" * len(body[0]), title, "" if start else place)
    notes = [grid.legend(), *_how_read(naming, table)]
    if marked:
        kinds = dict.fromkeys(EVIDENCE[mark["evidence"]][lang] for mark in marks.values() if "evidence" in mark)
        notes.append([naming.say("marked cells") + ", ".join(kinds) + "."])
    if any("lost" in mark for mark in marks.values()):
        notes.append([naming.say("lost cells")])
    yield from (Paragraph(line, "note") for line in notes if line)


def _how_read(naming: Naming, table: Table) -> Iterator[list[Inline]]:
    for axis in (axis for axis in table["axes"] if axis["kind"] == "linear"):
        name = axis["title"][naming.lang] if "title" in axis else axis["name"]
        line = [*naming.prose(name), naming.say("interpolated")]
        for end, policy in (("below", axis.get("below")), ("above", axis.get("above"))):
            if isinstance(policy, dict):
                line += [" ", Span(naming.say("assumption"), "strong"), *naming.prose(policy["hold"][naming.lang])]
            elif policy == "refuse":
                line.append(naming.say(f"refused {end}"))
        yield line
