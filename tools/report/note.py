"""The calculation note of one record."""

from pilecode.audit.records import Record
from pilecode.tools.report import maths
from pilecode.tools.report.document import Block, Cell, Document, Equation, Heading, Paragraph, Span, Table
from pilecode.trace.citations import source


def note(record: Record, lang: str = "en", full: bool = False) -> Document:
    trace, notation = record.trace, maths.Notation(lang)
    inputs, steps = [], list[Block]()
    for step in reversed(trace["steps"].values()):
        rule = trace["rules"][step["name"]]
        symbol, value = maths.symbol(rule["symbol"]), maths.amount(step["value"], step["unit"], lang)
        if step["origin"] == "given":
            inputs.append([Cell([rule["title"][lang]]), Cell([symbol]), Cell([value])])
        elif "form" in step and "row" not in step:
            sides = [symbol, notation.lay_out(step["form"]), notation.lay_out(step["filled"], step["unit"]), value]
            steps.append(Paragraph([rule["title"][lang], " ", Span(source(step)[lang], "source")], "lead"))
            steps.append(Equation(maths.joined(sides, maths.Sign("="))))
    blocks = [Heading("1"), Table([], inputs, "lcc"), Heading("2"), *steps]
    return Document(trace["title"][lang], lang, blocks, footer=record.data["hash"])
