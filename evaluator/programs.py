"""Finds the program of a calculation: in memory, else in the cache, else by compiling it."""

import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from pilecode import cache
from pilecode.garbage import not_collecting
from pilecode.knowledge.editions import IN_FORCE, content_hash
from pilecode.knowledge.snapshots import Snapshot, snapshot
from pilecode.plan import Plan, unpacked
from pilecode.runtime.program import Program

if TYPE_CHECKING:
    from pilecode.knowledge.library import Library
    from pilecode.knowledge.topics import Topic

Editions = str | Iterable[str] | None
Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


class Selection(NamedTuple):
    """Editions and users' folders, with a hash of their content so that an edited file is never served stale."""

    editions: tuple[str, ...]
    folders: tuple[Path, ...]
    content: str
    snapshots: tuple[Snapshot, ...]


def select(edition: Editions = None, rules: Folders = None) -> Selection:
    editions = (edition,) if isinstance(edition, str) else tuple(edition or ())
    folders = tuple(Path(f).absolute() for f in ((rules,) if isinstance(rules, str | os.PathLike) else rules or ()))
    snapshots = tuple(map(snapshot, folders))
    return Selection(editions, folders, content_hash(snapshots), snapshots)


def for_new_work(rules: Folders = None) -> list[str]:
    """The editions in force, but the user's own for each document that they have one of."""
    return [IN_FORCE, *(edition.id for edition in library(select(None, rules)).chosen.values() if not edition.shipped)]


@lru_cache(maxsize=16)
def library(selection: Selection) -> "Library":
    from pilecode.knowledge.library import Library

    return Library(selection.editions, selection.snapshots)


def compiled(known: "Library", topic: "Topic") -> Plan:
    return _kept(known, topic)[1]


def _kept(known: "Library", topic: "Topic") -> tuple[str, Plan]:
    # The compiler's import takes longer than a whole warm run.
    from pilecode.compiler.reuse import kept_plan

    return kept_plan(known, topic)


@lru_cache(maxsize=64)
@not_collecting()
def program(calculation: str, selection: Selection, or_topic: bool = False) -> Program:
    """While no file at all has changed, a shortcut leads to the plan and no rule is read."""
    request = repr((calculation, selection, or_topic))
    if (shortcut := cache.load(request)) and (stored := cache.load(shortcut["plan"])):
        return Program({**unpacked(stored), "editions": shortcut["editions"]})
    known = library(selection)
    key, plan = _kept(known, known.topic(calculation) if or_topic else known.calculation(calculation))
    cache.store(request, {"plan": key, "editions": plan["editions"]})
    return Program(plan)
