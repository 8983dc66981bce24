"""Writing a document in the format that a file's name asks for."""

import os
from importlib import import_module
from pathlib import Path

from pilecode.errors import refusal
from pilecode.files import write_atomically
from pilecode.text import say, shorten
from pilecode.tools.report.document import Document

# The module that has `render(document) -> bytes`. The extra that it needs has the same name.
FORMATS = {".html": "html", ".htm": "html", ".docx": "word", ".pdf": "pdf"}


def format_of(path: str | os.PathLike[str]) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in FORMATS:
        message = say(
            "a report's name must end in .html, .docx or .pdf", "имя отчёта должно кончаться на .html, .docx или .pdf"
        )
        raise refusal(message, shorten(path, 300))
    return FORMATS[suffix]


def render(document: Document, format: str) -> bytes:
    """`format` is `html`, `word` or `pdf`."""
    try:
        content: bytes = import_module(f"pilecode.tools.report.{format}").render(document)
    except ModuleNotFoundError as error:
        install = f'pip install "pilecode[{format}]"'
        message = say(
            f"this format needs the package {error.name}: run {install}, or ask for .html",
            f"для этого формата нужен пакет {error.name}: выполните {install} или выберите .html",
        )
        raise refusal(message) from None
    return content


def write(document: Document, path: str | os.PathLike[str]) -> None:
    write_atomically(Path(path), render(document, format_of(path)))
