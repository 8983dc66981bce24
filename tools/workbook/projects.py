"""Opens, writes and converts projects, as workbooks or as YAML."""

import os
from collections.abc import Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any

from pilecode.errors import refusal, speaking
from pilecode.files import read_bytes, write_atomically
from pilecode.surface.calculating import Editions, Folders, programs
from pilecode.text import Text, say
from pilecode.tools.sheets.formats import format_of
from pilecode.tools.sheets.reading import MAX_FILE_BYTES, parse_sheets
from pilecode.tools.site.source import Source
from pilecode.tools.workbook.example import example
from pilecode.tools.workbook.labels import Labels
from pilecode.tools.workbook.pages import Arrangement
from pilecode.tools.workbook.reading import read_project
from pilecode.tools.workbook.tables import inlined
from pilecode.tools.workbook.terms import Terms
from pilecode.tools.yaml_text import to_yaml
from pilecode.yaml_reader import read_document

Document = dict[str, Any]
File = str | os.PathLike[str]
_YAML, _XLSX = (".yaml", ".yml"), ".xlsx"


def open_project(path: File, edition: Editions = None, rules: Folders = None) -> Source:
    """A workbook or YAML, told apart by the content. `check()` raises the faults that were met in reading it."""
    data = read_bytes(Path(path), MAX_FILE_BYTES)
    if not format_of(data, str(path)) and Path(path).suffix.lower() not in (".csv", ".tsv"):
        return Source(read_document(Path(path)), Path(path))
    return read_project(parse_sheets(data, str(path)), Path(path), edition, rules)


def read_workbook(workbook: File | bytes, *, rules: Folders = None, name: str = "project.xlsx") -> Document:
    """The project document, with the sheets of strata and loads as its tables. `name` is what faults call bytes."""
    data, path = (workbook, Path(name)) if isinstance(workbook, bytes) else (None, Path(workbook))
    data = read_bytes(path, MAX_FILE_BYTES) if data is None else data
    return _document(read_project(parse_sheets(data, str(path)), path, None, rules))


def _document(source: Source) -> Document:
    source.validate()
    source.check()
    document: Document = source.document
    return document


def workbook_bytes(document: Mapping[str, Any], *, lang: str = "en", rules: Folders = None) -> bytes:
    """A project document as xlsx. Files that it names stay outside; `self_contained` takes them in."""
    # openpyxl is slow to import, and a project in YAML does without it.
    from pilecode.tools.workbook.drawing import drawn

    with speaking(lang):
        Source(document, Path()).validate()
        labels = Labels(Terms(lang, document.get("edition"), rules))
        return drawn(Arrangement(document, labels).pages(), labels)


def write_project(document: Mapping[str, Any], path: File, *, lang: str = "en", rules: Folders = None) -> None:
    """As a workbook or as YAML, by the suffix; whole or not at all."""
    with speaking(lang):
        if _suffix(Path(path)) == _XLSX:
            write_atomically(Path(path), workbook_bytes(document, lang=lang, rules=rules))
        else:
            # With the mark of UTF-8 and these line ends, Notepad of any age opens it rightly.
            write_atomically(Path(path), project_text(document).replace("\n", "\r\n").encode("utf-8-sig"))


def project_text(document: Mapping[str, Any]) -> str:
    return to_yaml(dict(document), compact=True)


def _suffix(path: Path) -> str:
    if path.suffix.lower() not in (_XLSX, *_YAML):
        raise refusal(
            say("the name must end in .xlsx or .yaml", "имя файла должно оканчиваться на .xlsx или .yaml"), path
        )
    return path.suffix.lower()


def self_contained(source: Source, folder: Path) -> tuple[Document, list[Path]]:
    """The document with its files as tables, for saving in `folder`, and those files that have to stay outside."""
    copy, outside = Source(deepcopy(_document(source)), source.path), list[Path]()
    for address in source.entries():
        entry, paths = copy.at(address), source.outside(address)
        if paths and (whole := inlined(source, address)):
            entry.clear()
            entry |= whole
        else:
            entry |= {key: _named_from(folder, path) for key, path in paths.items()}
            outside += paths.values()
    return copy.document, list(dict.fromkeys(outside))


def _named_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On Windows, another drive.
        return path.resolve().as_posix()


def convert(project: File, target: File, *, lang: str | None = None, rules: Folders = None) -> list[str]:
    """Write a project again as a workbook or as YAML, with the tables of its files inside. Returns what to know of it.

    A workbook is in `lang`: by default that of the project, or English.
    """
    with speaking(lang):
        _suffix(Path(target))
        source = open_project(project, None, rules)
    with speaking(lang := lang or source.lang or "en"):
        document, outside = self_contained(source, Path(target).parent)
        own = (path for address in source.entries() for path in source.outside(address).values())
        keep_sources(Path(target), [source.path, *own])
        write_project(document, target, lang=lang, rules=rules)
    return [text[lang] for text in [*source.warnings, *map(_left_outside, outside)]]


def _left_outside(path: Path) -> Text:
    return say(
        f"{path} would not read the same as a plain table, so the project still names it: keep the file.",
        f"{path} в виде простой таблицы читался бы иначе, поэтому проект ссылается на него: не удаляйте файл.",
    )


def keep_sources(target: Path, sources: list[Path]) -> None:
    if target.exists() and any(source.exists() and target.samefile(source) for source in sources):
        raise refusal(say("this is one of the project's own files", "это один из исходных файлов проекта"), target)


def new_site(*, edition: Editions = None, rules: Folders = None, lang: str = "en") -> Document:
    """A made-up building that passes, under the editions in force unless others are named."""
    with speaking(lang):
        document = example(lang)
        selection = programs.select(edition or programs.for_new_work(rules), rules)
        chosen = programs.library(selection).chosen
        return document | {"edition": [chosen[family].id for family in document["edition"]]}
