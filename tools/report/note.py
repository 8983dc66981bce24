"""The calculation note of one record. It needs no knowledge base."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from pilecode.surface.records import Record
from pilecode.surface.wording import tree
from pilecode.text import say, shorten
from pilecode.tools.report.document import Block, Document, Figure, Fold, Paragraph, Span
from pilecode.tools.report.excerpts import write_excerpts
from pilecode.tools.report.givens import write_basis, write_inputs
from pilecode.tools.report.pictures import drawn
from pilecode.tools.report.quantities import Quantities
from pilecode.tools.report.steps_note import has_steps, write_steps
from pilecode.tools.report.verdicts import write_checks, write_limits, write_results
from pilecode.tools.report.working import write_working
from pilecode.tools.report.writer import Writer

KIND = say("Calculation note", "Расчётная записка")
_SAY = {
    "tree": say("The tree of every value", "Дерево всех величин"),
    "made": say(
        "pilecode {pilecode}; {calculation}; calculated {saved}.", "pilecode {pilecode}; {calculation}; {saved}."
    ),
    "brief": say(
        " Brief form: auxiliary steps, and factors that do not apply, are in the full form.",
        " Краткая форма: вспомогательные шаги и неприменяемые коэффициенты приведены в полной форме.",
    ),
    "hash": say("Hash of the record: ", "Хеш записи расчёта: "),
}


def note(record: Record, lang: str = "en", full: bool = False, curves: Sequence[Figure] = ()) -> Document:
    """`curves` are pictures that the record alone cannot give."""
    with record.reading():
        data, trace = record.data, record.trace
        writer = Writer(Quantities(trace, lang, data["case"]["inputs"]), full)
        if name := data["case"].get("name"):
            writer.add(Paragraph([Span(shorten(name, 300), "strong")]))
        write_note(writer, data, curves)
        made = _SAY["made"][lang].format_map(data | {"saved": _moment(data["saved"], lang)})
        writer.close([made + ("" if full else _SAY["brief"][lang])], [_SAY["hash"][lang], Span(data["hash"], "code")])
        writer.add(
            Fold([_SAY["tree"][lang]], list(folded(tree.build(trace, lang=lang, workings=full))), screen_only=True)
        )
        title = trace["title"][lang].replace("`", "")
        footer = f"pilecode · {data['calculation']} · {data['hash'][:12]}"
        return Document(title, lang, without_dead_links(writer.blocks), KIND[lang], footer)


def write_note(writer: Writer, data: dict[str, Any], curves: Sequence[Figure] = ()) -> None:
    if not writer.full and has_steps(data):
        write_steps(writer, data, curves)
        return
    write_inputs(writer)
    writer.figures(drawn(writer.quantities, "inputs"))
    write_basis(writer, data["notices"])
    write_working(writer)
    write_results(writer, data)
    writer.figures([*drawn(writer.quantities, "results"), *curves])
    write_checks(writer, data)
    write_limits(writer)
    write_excerpts(writer)


def _moment(saved: str, lang: str) -> str:
    day, time = saved[:10], saved[11:16]
    return f"{'.'.join(reversed(day.split('-'))) if lang == 'ru' else day} {time} UTC"


def folded(nodes: list[tree.Node]) -> Iterator[Block]:
    for node in nodes:
        inside = [*(Paragraph([line], "note") for line in node.details), *folded(node.children)]
        yield Fold([node.heading], inside) if inside else Paragraph([node.heading])


def without_dead_links(blocks: list[Block]) -> list[Block]:
    """A symbol whose definition this form leaves out keeps its hint, and leads nowhere."""
    anchors = {"", *(part.anchor for part in _parts(blocks))}
    alive: list[Block] = _relinked(blocks, anchors)
    return alive


def _parts(item: Any) -> Iterator[Any]:
    if isinstance(item, list | tuple):
        for part in item:
            yield from _parts(part)
    elif hasattr(item, "anchor"):
        yield item
        yield from _parts([getattr(item, "head", ()), getattr(item, "rows", ())])


def _relinked(item: Any, anchors: set[str]) -> Any:
    if isinstance(item, list | tuple):
        return type(item)(_relinked(part, anchors) for part in item)
    if isinstance(item, Fold) or not hasattr(item, "__dataclass_fields__"):
        return item
    changes = {key: _relinked(value, anchors) for key, value in vars(item).items() if not isinstance(value, str)}
    return replace(item, **changes, **({} if getattr(item, "link", "") in anchors else {"link": ""}))
