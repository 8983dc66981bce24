"""Finds an item by what the user typed, and compiles all that rests on it."""

from typing import Any

from pilecode.errors import refusal
from pilecode.progress import counted
from pilecode.surface.calculating import programs
from pilecode.surface.knowledge import Library, Topic, find, table_users, tables_under, topics_named, topics_under
from pilecode.text import say, shorten

_STAGE = say("Trying the calculations that use it", "Проверка зависимых расчётов")


def find_one(library: Library, item: str, kind: str) -> str:
    """The id of the one `table` or `rule` that an id or a printed number stands for."""
    found = list(dict.fromkeys(name for its_kind, name in find(library, item) if its_kind == kind))
    if len(found) == 1:
        return found[0]
    shown = shorten(item)
    if found:
        listed = ", ".join(found)
        raise refusal(say(f"'{shown}' may be any of: {listed}", f"«{shown}» неоднозначно, выберите из: {listed}"))
    if kind == "table":
        raise refusal(say(f"'{shown}' is not a table", f"«{shown}» не является таблицей"))
    en, ru = f"'{shown}' is not a rule: write <topic>.<name>", f"«{shown}» не является правилом: нужно <тема>.<имя>"
    raise refusal(say(f"{en}, as `pilecode show` lists them", f"{ru}, см. `pilecode show`"))


def compile_reached(library: Library, kind: str, item: str, names: list[str]) -> list[str]:
    """Compile what uses this `table`, or this topic of `rules`. Gives the calculations that hold it or its `names`."""
    library.refuse_idle_overrides(item.partition(".")[0])
    topics = [library.topic(topic_id) for topic_id in sorted(library.ids("rules"))]
    named = {other for topic in topics for other in topics_named(topic)}
    wanted, reached = {f"{item}.{name}" for name in names}, []
    # A topic may leave names to those that use it, and is then compiled through them.
    whole = [topic for topic in topics if topic.is_calculation or topic.id not in named]
    for topic in counted(_STAGE, [topic for topic in whole if item in _under(library, kind, topic)]):
        plan = programs.compiled(library, topic)
        holds = wanted & {spec.get("id") for spec in plan["quantities"].values()} if names else item in plan["tables"]
        reached += [topic.id] * bool(holds and topic.is_calculation)
    return reached


def _under(library: Library, kind: str, topic: Topic) -> set[str]:
    return tables_under(library, topic) if kind == "table" else {it.id for it in topics_under(library, topic)}


def table_reached(library: Library, old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    """The calculations that use a revised table. New numbers cannot break a rule, so only new headings are compiled."""
    if _as_rules_see_it(old) != _as_rules_see_it(new):
        return compile_reached(library, "table", new["id"], [])
    library.refuse_idle_overrides(new["id"].partition(".")[0])
    return table_users(library, new["id"])


def _as_rules_see_it(table: dict[str, Any]) -> list[Any]:
    numeric = ("nodes", "bands", "labels")
    return [table["unit"], *({key: it for key, it in axis.items() if key not in numeric} for axis in table["axes"])]
