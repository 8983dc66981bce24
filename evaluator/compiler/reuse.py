"""Plans in the cache, each under a checksum of the topics and tables that were read to compile it.

The compiler sees nothing else of the files, so a library in which those are the same would give the same plan. They are
compared with all editions laid over each other: an added, removed or shadowing file counts if it changes one of them.
"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from pilecode import cache
from pilecode.compiler.build import draft_plan, editions_of
from pilecode.errors import Refusal, RuleError
from pilecode.garbage import not_collecting
from pilecode.knowledge.editions import engine_hash
from pilecode.knowledge.library import Library, Read
from pilecode.knowledge.topics import Topic
from pilecode.plan import Plan, packed, unpacked

# What a calculation reads differs between editions.
_LISTS_KEPT = 8


@not_collecting()
def kept_plan(library: Library, topic: Topic) -> tuple[str, Plan]:
    """The plan's key in the cache, and the plan. It is stored without its `editions`, and serves any that fit."""
    stored = ((key, plan) for key in plan_keys(library, topic) if (plan := cache.load(key)))
    key, plan = next(stored, None) or _compile_and_store(library, topic)
    return key, {**unpacked(plan), "editions": editions_of(library, plan)}


def _compile_and_store(library: Library, topic: Topic) -> tuple[str, Any]:
    reads: set[Read] = {("rules", topic.id)}
    draft = draft_plan(library.noting(reads), topic)
    listed = [list(read) for read in sorted(reads)]
    key = _plan_key(library, topic, listed)
    fresh = cache.store(key, packed(draft))
    others = [other for other in cache.load(_lists_key(topic)) or () if other != listed]
    cache.store(_lists_key(topic), [listed, *others][:_LISTS_KEPT])
    return key, fresh


def plan_keys(library: Library, topic: Topic) -> Iterator[str]:
    """Keys that fit this library. Whatever is stored under one of them holds for it."""
    for listed in cache.load(_lists_key(topic)) or ():
        # What another edition read may be absent or faulty here.
        with suppress(Refusal, RuleError):
            yield _plan_key(library, topic, listed)


def _lists_key(topic: Topic) -> str:
    return f"reads {topic.id} {engine_hash()}"


def _plan_key(library: Library, topic: Topic, listed: list[list[str]]) -> str:
    return " ".join(["plan", topic.id, engine_hash(), *(library.checksum(kind, item) for kind, item in listed)])
