"""`pilecode.expression`: finds a rule's plan, and builds the rule."""

from collections.abc import Collection, Iterable

from pilecode import programs
from pilecode.errors import refusal, speaking
from pilecode.plan import Plan
from pilecode.programs import Editions, Folders, Selection
from pilecode.review.pages import plan_with
from pilecode.symbolic.building import Builder
from pilecode.symbolic.functions import Expression
from pilecode.text import say, shorten, suggestion


def expression(
    rule_id: str,
    *,
    edition: Editions = None,
    expand: bool | str | Iterable[str] = False,
    rules: Folders = None,
    lang: str = "en",
) -> Expression:
    """A rule, such as `sp63.bending.M_ult`, as a sympy expression in kN, m, s, rad and °C.

    `expand=True` puts the definitions of other rules in their place, down to the inputs. A list of names does so only
    for those.
    """
    with speaking(lang):
        parts = rule_id.split(".")
        topic_id, name = ".".join(parts[:2]), ".".join(parts[2:])
        plan = _plan_with(topic_id, name, programs.select(edition, rules))
        specs = plan["quantities"]
        listed = [] if isinstance(expand, bool) else [expand] if isinstance(expand, str) else list(expand)
        _require(topic_id, [name, *listed], specs)
        builder = Builder(plan, lambda it: expand is True or it in listed).for_each(specs[name]["axis"])
        return builder.body(specs[name]["body"], specs[name])


def _plan_with(topic_id: str, name: str, selection: Selection) -> Plan:
    library = programs.library(selection)
    topics = library.ids("rules", [topic_id.partition(".")[0]])
    if topic_id not in topics:
        shown, hint = shorten(topic_id), suggestion(topic_id, topics or library.ids("rules"))
        en, ru = f"there is no calculation or topic '{shown}'.", f"нет расчёта или темы «{shown}»."
        raise refusal(say(en + hint["en"], ru + hint["ru"]))
    topic = library.topic(topic_id)
    if not topic.is_calculation:
        _require(topic_id, [name.partition(".")[0]], topic.entries)
    return plan_with(library, topic_id, name)


def _require(topic_id: str, names: list[str], known: Collection[str]) -> None:
    for unknown in (name for name in names if name not in known):
        shown, hint = shorten(unknown), suggestion(unknown, known)
        en, ru = f"{topic_id} has no quantity '{shown}'.", f"в {topic_id} нет величины «{shown}»."
        raise refusal(say(en + hint["en"], ru + hint["ru"]))
