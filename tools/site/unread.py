"""Warnings of values that the project gives and that do not act where an engineer would expect them to."""

from collections.abc import Iterator

from pilecode.plan.spec import Spec, dependencies
from pilecode.surface.wording import unused_text
from pilecode.text import Text, say, shorten
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.feeding import SOILS, Feeds
from pilecode.tools.site.model import Design
from pilecode.tools.site.names import CAP, KIND, LAYERS
from pilecode.tools.site.source import Address
from pilecode.tools.site.usage import own_rules


def warnings(evaluation: Evaluation, designs: list[int], is_search: bool) -> Iterator[tuple[int, Text]]:
    known = evaluation.feeds.warned_of.union(*(it.addresses() for it in evaluation.usages.values()))
    for number in designs:
        design = evaluation.cells.designs[number]
        texts = [*_unread(design, known), *_unread_soils(evaluation, number), *_found_anew(evaluation, number)]
        yield from ((number, text) for text in [*texts, *(_held(design) if is_search else ())])


def _unread(design: Design, known: set[Address]) -> Iterator[Text]:
    """Values that no foundation reads. One of `defaults` need not serve them all."""
    parts = [*design.parts.items(), *{id(it.part): ("combinations", it.part) for it in design.combinations}.values()]
    keys = {
        f"`{design.kind if part == CAP and design.kind in given.address else part}.{key}`": None
        for part, values in parts
        for key, given in values.items()
        if key != KIND and given.address not in known and given.address[0] != "load_cases"
    }
    if keys:
        yield unused_text(", ".join(keys))


def _unread_soils(evaluation: Evaluation, design: int) -> Iterator[Text]:
    """Such as `swelling` in the borehole of a foundation that lacks that condition, though another has it."""
    feeds = evaluation.cases_of(design).feeds
    project = feeds.project
    elements = {row.values.get("name") for row in project.boreholes.groups[evaluation.cells.designs[design].borehole]}
    for element in (element for element in project.soils if element in elements):
        keys = ", ".join(
            f"`{key}`"
            for key, given in project.part(project.soils[element]).items()
            if given.value
            and given.address not in feeds.warned_of
            and not evaluation.usages[feeds.kind].is_read(design, feeds.keys(SOILS, key), LAYERS)
        )
        if keys:
            yield say(
                f"Soil element {shorten(element)} has {keys}, which none of the foundation's `conditions` reads.",
                f"У ИГЭ {shorten(element)} задано {keys}, но ни одно из `conditions` фундамента этого не учитывает.",
            )


def _found_anew(evaluation: Evaluation, number: int) -> Iterator[Text]:
    """A value in place of a rule serves one step, while others may rest on the same quantity."""
    feeds, design = evaluation.cases_of(number).feeds, evaluation.cells.designs[number]
    for part, key in own_rules(design):
        spec = feeds.spec(part, key)
        if not spec or (spec["role"] == "input" and not part.startswith("given.")):
            continue
        others = ", ".join(
            f"`{step}`"
            for (step, name), designs in evaluation.usages[feeds.kind].found.items()
            if name == key
            and designs[number]
            and {key, f"{step}.{key}"}.isdisjoint(
                it for it in evaluation.cases.stated[number] if it != key or key in feeds.keys(part, key)
            )
            and any(
                (other["unit"], other["type"]) == (spec["unit"], spec["type"])
                and _sources(feeds, other).isdisjoint(feeds.keys(part, key))
                for other in feeds.specs(f"{step}.{key}")
            )
        )
        if others:
            yield say(
                f"`{part}.{key}` does not reach these steps, which keep their own `{key}`: {others}. Give it to each "
                "under `given` if it holds there too.",
                f"`{part}.{key}` не действует на эти шаги, у них своё `{key}`: {others}. Если значение верно и для "
                "них, задайте его каждому в `given`.",
            )


def _sources(feeds: Feeds, taker: Spec) -> set[str]:
    """What a step's quantity is passed, directly or through the calculation's own rules."""
    seen, waiting = set[str](), dependencies(taker)
    while waiting:
        seen.add(name := waiting.pop())
        if "." not in name and name in feeds.program.specs:
            waiting |= dependencies(feeds.program.specs[name]) - seen
    return seen


def _held(design: Design) -> Iterator[Text]:
    held = [f"{part}.{key}" for part, key in own_rules(design) if part.startswith("given.")]
    keys = ", ".join(f"`{it}`" for it in held + [f"{part}.tests" for part, it in design.parts.items() if "tests" in it])
    if keys:
        yield say(
            f"The search holds {keys} at every depth and section. If that is one pile's value, the answer is void.",
            f"При подборе {keys} одинаково для всех глубин и сечений. Если это относится к одной свае, подбор неверен.",
        )
