"""The names that a calculation can see: its own and those of the topics it uses."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from pilecode.compiler.adoption import adopt, adopts
from pilecode.errors import Refusal, RuleError
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import Entry, Topic, called
from pilecode.plan import CASE
from pilecode.text import suggestion

MAX_TOPIC_DEPTH = 40
_RESERVED = ("pi", "true", "false", "otherwise", "case", "name", "result")


@dataclass(eq=False)
class Scope:
    """One instance of a calculation in a plan. A called calculation is laid out again under the call's name."""

    topic: Topic
    entries: dict[str, Entry]
    prefix: str = ""
    root: str = CASE
    caller: "Scope | None" = None
    call: Entry | None = None
    # What the caller passes: a name here → a formula there.
    passed: dict[str, str] = field(default_factory=dict)
    # Rules for passed rows that the caller has too: what its user gave for one holds here.
    shared: set[str] = field(default_factory=set)
    callees: dict[str, "Scope"] = field(default_factory=dict)
    # Of what is passed: the condition under which it is; and that which goes by its name, not by `with`.
    only_if: dict[str, str] = field(default_factory=dict)
    by_name: dict[str, str] = field(default_factory=dict)
    # Names that are the same in all rows of `root`, and are laid out once, under `base`.
    steady: set[str] = field(default_factory=set)
    base: str = CASE
    # Of a call that chooses its calculation: the instance for each option.
    variants: dict[str, "Scope"] = field(default_factory=dict)

    @cached_property
    def limits_on(self) -> dict[str, list[str]]:
        """By name, the limits that guard it."""
        found: dict[str, list[str]] = {}
        for name, entry in self.entries.items():
            for guarded in dict.fromkeys(entry.data.get("guards", ())):
                found.setdefault(guarded, []).append(name)
        return found

    @cached_property
    def always_given(self) -> set[str]:
        """What is passed under no condition, by a formula that is not the name of an input."""
        assert self.caller
        inputs = {name for name, entry in self.caller.entries.items() if entry.section != "rules"}
        return {key for key, source in self.passed.items() if key not in self.only_if and source not in inputs}

    def root_of(self, name: str) -> str:
        return self.base if name in self.steady else self.root

    def entry(self, name: str) -> Entry:
        if name not in self.entries:
            raise RuleError(f"unknown symbol '{name}' in {self.topic.id}.{suggestion(name, self.entries)['en']}")
        return self.entries[name]

    def callers(self) -> list["Scope"]:
        return [self, *self.caller.callers()] if self.caller else [self]


def used_topics(library: Library, topic: Topic) -> dict[str, Topic]:
    """Every topic that `topic` rests on, each once and after those that it uses; `topic` comes last."""
    ordered: dict[str, Topic] = {}

    def add(user: Topic, path: tuple[str, ...]) -> None:
        for used in user.data.get("uses", ()):
            try:
                if used in path:
                    raise RuleError(f"cycle in `uses`: {' → '.join((*path, used))}")
                if len(path) > MAX_TOPIC_DEPTH:
                    raise RuleError(f"`uses` may lead at most {MAX_TOPIC_DEPTH} topics deep")
                if used not in ordered:
                    add(library.topic(used), (*path, used))
            except RuleError as error:
                raise Refusal([user.fault(str(error), "uses")]) from None
        ordered[user.id] = user

    add(topic, (topic.id,))
    return ordered


def visible_entries(library: Library, topic: Topic, callers: tuple[str, ...] = ()) -> dict[str, Entry]:
    """A name is defined once, unless a later topic says that it `replaces` it: no rule is captured by accident."""
    entries: dict[str, Entry] = {}
    faults = []
    for used in used_topics(library, topic).values():
        for name, entry in used.entries.items():
            replaces, kept_as = entry.data.get("replaces", False), entry.data.get("keep_as")
            if name in _RESERVED:
                faults.append(entry.fault(f"'{name}' is a reserved word"))
            elif name in entries and not replaces:
                other = entries[name].topic
                faults.append(entry.fault(f"duplicate name: {other} has '{name}' too; rename, or say `replaces: true`"))
            elif replaces and name not in entries:
                faults.append(entry.fault(f"replaces nothing: no topic used before this one defines '{name}'"))
            elif kept_as and (not replaces or kept_as in entries):
                faults.append(entry.fault("`keep_as` needs `replaces: true` and a name that is free"))
            elif kept_as:
                _keep(entries, name, kept_as)
            entries[name] = entry
    if faults:
        raise Refusal(faults)
    # A cycle of calls is refused when the calls are laid out.
    for name, call in list(entries.items()) if topic.id not in callers else ():
        for callee in called(call.data).values() if adopts(call) and len(callers) < MAX_TOPIC_DEPTH else ():
            try:
                adopt(entries, name, visible_entries(library, library.topic(callee), (*callers, topic.id)))
            except RuleError as error:
                raise Refusal([call.fault(str(error))]) from None
    return entries


def _keep(entries: dict[str, Entry], name: str, kept_as: str) -> None:
    """Keep a replaced rule under another name. Its limits guard both, so that neither is had without them."""
    entries[kept_as] = replace(entries[name], data={**entries[name].data, "symbol": kept_as})
    for key, limit in entries.items():
        if name in limit.data.get("guards", ()):
            entries[key] = replace(limit, data={**limit.data, "guards": [*limit.data["guards"], kept_as]})
