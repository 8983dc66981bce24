"""Pictures, and reports in each format."""

from pilecode import diff
from pilecode.tools.book.page import book
from pilecode.tools.report import formats
from pilecode.tools.report import pictures as drawing
from pilecode.tools.report.api import document
from pilecode.tools.report.document import Document, Figure
from pilecode.tools.web.browsing import chosen
from pilecode.tools.web.cases import result_of
from pilecode.tools.web.messages import Call, Download, Json
from pilecode.tools.web.revising import sides
from pilecode.tools.web.uploads import download_name

FORMATS = ("html", "docx", "pdf")


def pictures(call: Call) -> Json:
    result = result_of(call)
    return as_pictures(drawing.pictures(result.trace, call.lang, result.case.inputs))


def as_pictures(figures: list[Figure]) -> Json:
    return {"pictures": [{key: getattr(f, key) for key in ("svg", "caption", "width", "height")} for f in figures]}


def rendered(made: Document, name: str, format: str) -> Download:
    return Download(download_name(name, f".{format}"), formats.render(made, formats.FORMATS[f".{format}"]))


def case_report(call: Call) -> Download:
    format, result = call.choice("format", FORMATS, "html"), result_of(call)
    return rendered(document(result, call.lang, call.flag("full")), result.case.name or result.calculation, format)


def calculation_book(call: Call) -> Download:
    return Download(download_name(call.id, ".html"), book(call.id, **chosen(call)).encode())


def diff_report(call: Call) -> Download:
    format, found = call.choice("format", FORMATS, "html"), diff(**sides(call))
    return rendered(document(found, call.lang, call.flag("full")), f"{found.old} - {found.new}", format)
