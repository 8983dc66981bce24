"""What is to be proved: the chosen rules and tables, and the compiled topics whose worked cases bear on them."""

from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from pilecode.errors import refusal
from pilecode.knowledge.editions import Edition, discover
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import Document, Topic
from pilecode.review.examples import WorkedCase, worked_cases
from pilecode.text import say, shorten

Part = TypeVar("Part")


@dataclass(frozen=True)
class Choice:
    """Prefixes of ids, files and editions, each empty for all. With a `folder`, only the editions in it."""

    folder: Path | None = None
    only: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()
    editions: tuple[str, ...] = ()

    def admits(self, item_id: str, document: Document) -> bool:
        edition = document.edition
        return (
            item_id.startswith(self.only or "")
            and (not self.files or _stem(document.file) in map(_stem, self.files))
            and (not self.editions or edition.id in self.editions)
            and edition.shipped != bool(self.folder)
        )


@cache
def _stem(file: str | Path) -> Path:
    """A table may be named by its CSV or by its YAML."""
    return Path(file).resolve().with_suffix("")


class Subject(NamedTuple):
    """A topic as one edition has it, and a document of that edition: of its rules, else of its cases."""

    library: Library
    topic: Topic
    document: Document

    @property
    def examples(self) -> list[WorkedCase]:
        edition = self.library.edition_of(self.topic.id)
        own = (document for document in self.library.examples(self.topic.id) if document.edition is edition)
        return [case for document in own for case in worked_cases(document)]


def libraries(choice: Choice) -> Iterator[tuple[Library, Edition]]:
    folders = [choice.folder] if choice.folder else []
    known = discover(folders)
    for name in set(choice.editions) - set(known):
        shown, listed = shorten(name), ", ".join(known)
        raise refusal(say(f"unknown edition '{shown}'; known: {listed}", f"нет редакции «{shown}»; есть: {listed}"))
    for edition in known.values():
        if edition.shipped != bool(folders):
            library = Library([edition.id], folders)
            yield library, library.editions[edition.id]


def subjects(library: Library, edition: Edition) -> Iterator[Subject]:
    """The topics of which this edition has a document."""
    for topic_id in library.ids("rules", [edition.family]):
        topic = library.topic(topic_id)
        own = [document for document in [*topic.documents, *library.examples(topic_id)] if document.edition is edition]
        if own:
            yield Subject(library, topic, own[0])


def shown_path(file: str) -> str:
    path = Path(file)
    return (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()


def in_parts(work: Callable[[slice], Part], jobs: int) -> list[Part]:
    """Each of `jobs` processes reads the rules for itself, and takes its slice of the work."""
    if jobs == 1:
        return [work(slice(None))]
    with ProcessPoolExecutor(jobs) as pool:
        return list(pool.map(work, [slice(job, None, jobs) for job in range(jobs)]))
