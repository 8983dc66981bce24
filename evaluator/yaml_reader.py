"""YAML and JSON read into plain data that remembers its lines.

Built on the parser's events because PyYAML's own constructors would read `7.10` as 7.1, `010` as 8 and `no` as false,
keep the last of two equal keys, and expand aliases without limit.
"""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import yaml

from pilecode.errors import Refusal, refusal
from pilecode.files import read_text
from pilecode.text import Text, say, shorten

MAX_DEPTH = 40
MAX_NODES = 500_000
_TEXT_KEYS = frozenset({"clause", "number", "note", "formula", "name"})
# A name, or a list of names, is kept as typed: boreholes 1.1 and 1.10 are two. It becomes text here, and not a kind of
# number, so that it also survives JSON.
_NAME_KEYS = frozenset({"borehole", "sounding", "foundation", "loads", "sheet", "name", "names", "prefix"})
_TABLE_KEYS = frozenset({"table", "elements"})
_PROSE_KEYS = _TEXT_KEYS | {"en", "ru", "reason", "source"}
# What `\b`, `\n`, `\t`, `\L` and their like leave of a Windows path in double quotes.
_SPOILT_PATH = re.compile(r"[\x00-\x1f\x85\xa0\u2028\u2029][^\n]*\.[A-Za-z][A-Za-z0-9]{1,6}(#.*)?\Z")
_BACKSLASH = say(
    "inside double quotes a backslash changes the text: put a path in single quotes, as 'data\\borehole.csv', "
    "or write / in it",
    "в двойных кавычках обратная косая черта искажает текст: возьмите путь в одинарные кавычки, "
    "например 'данные\\скважина.csv', или пишите в нём /",
)
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_DECIMAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Mapping(dict[str, Any]):
    """A mapping with its own line and the line of each key."""

    __slots__ = ("line", "lines", "is_valid")
    line: int
    lines: dict[str, int]


def line_of(data: Any, path: Iterable[str | int] = ()) -> int:
    """The line of the deepest part of `path` that exists in `data`; 0 if it came from no file."""
    line: int = getattr(data, "line", 0)
    for key in path:
        try:
            line = getattr(data, "lines", {}).get(key, line)
            data = data[key]
        except (KeyError, IndexError, TypeError):
            break
        if isinstance(key, int):
            line = getattr(data, "line", line)
    return line


def read_document(path: Path) -> Any:
    return parse_document(read_text(path), str(path))


def parse_document(text: str, file: str = "") -> Any:
    documents = parse_documents(text, file)
    if not documents:
        raise refusal(say("the file is empty", "файл пуст"), file)
    if len(documents) > 1:
        message = say("one document is expected; '---' starts another", "нужен один документ; «---» начинает другой")
        raise refusal(message, file, line_of(documents[1]))
    return documents[0]


def parse_documents(text: str, file: str = "") -> list[Any]:
    try:
        return _Builder(yaml.parse(_as_yaml(text), _LOADER), file).documents()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or str(error).splitlines()[0]
        if mark and "\t" in "".join(text.split("\n")[mark.line : mark.line + 1]):
            message = say("indent with spaces, not tabs", "делайте отступы пробелами, а не табуляцией")
        elif "escape" in problem or "hexdecimal" in problem:
            message = _BACKSLASH
        else:
            message = say(f"not valid YAML or JSON: {problem}", f"ошибка в YAML или JSON: {problem}")
        raise refusal(message, file, mark.line + 1 if mark else 0) from None


def _as_yaml(text: str) -> str:
    """Remove what word processors and JSON writers add and YAML does not take."""
    text = re.sub("[\u00a0\u202f\u2009]", " ", text.replace("\u200b", ""))
    if text.lstrip().startswith("{"):
        pair = r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
        return re.sub(pair, lambda match: json.loads(f'"{match[0]}"'), text.replace("\t", " "))
    return text


class _Builder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Any, Any, int, int]] = {}
        self.nodes = 0
        self.deepest = 0

    def documents(self) -> list[Any]:
        found = (self.node(next(self.events), 0)[0] for event in self.events if type(event) is yaml.DocumentStartEvent)
        return [document for document in found if document is not None]

    def refuse(self, event: Any, message: Text) -> Refusal:
        return refusal(message, self.file, event.start_mark.line + 1)

    def count(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if self.nodes > MAX_NODES:
            raise self.refuse(
                event,
                say(f"more than {MAX_NODES} values, aliases expanded", f"более {MAX_NODES} значений с учётом ссылок"),
            )
        if depth > MAX_DEPTH:
            raise self.refuse(event, say(f"nested deeper than {MAX_DEPTH} levels", f"вложенность более {MAX_DEPTH}"))

    def node(self, event: Any, depth: int, key: str = "") -> tuple[Any, Any]:
        """The value, and the same with its numbers as they were typed."""
        kind = type(event)
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.refuse(event, say(f"unknown alias *{event.anchor}", f"неизвестная ссылка *{event.anchor}"))
            value, typed, nodes, height = self.anchors[event.anchor]
            self.count(event, nodes, depth + height)
            return value, typed
        if event.tag:
            raise self.refuse(event, say("YAML tags are not allowed", "теги YAML не допускаются"))
        before, deepest = self.nodes, self.deepest
        self.deepest = depth
        self.count(event, 1, depth)
        if kind is yaml.ScalarEvent:
            if event.style == '"' and key not in _PROSE_KEYS and _SPOILT_PATH.search(event.value[-300:]):
                raise self.refuse(event, _BACKSLASH)
            value = event.value if event.style or key in _TEXT_KEYS else _plain_value(event.value)
            typed = event.value if type(value) in (int, float) else value
        elif kind is yaml.SequenceStartEvent:
            items = [self.node(item, depth + 1) for item in self.until(yaml.SequenceEndEvent)]
            value, typed = [item[0] for item in items], [item[1] for item in items]
        else:
            value = typed = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, typed, self.nodes - before, self.deepest - depth)
        self.deepest = max(deepest, self.deepest)
        return value, typed

    def until(self, end: type) -> Iterator[Any]:
        while type(event := next(self.events)) is not end:
            yield event

    def mapping(self, start: Any, depth: int) -> Mapping:
        mapping = Mapping()
        mapping.line, mapping.lines = start.start_mark.line + 1, {}
        merged: Any = {}
        last_key, last = "", None
        for key_event in self.until(yaml.MappingEndEvent):
            if type(key_event) is not yaml.ScalarEvent:
                raise self.refuse(key_event, say("a key must be plain text", "ключ должен быть простым текстом"))
            key, event = key_event.value.strip(), next(self.events)
            line: int = getattr(key_event.start_mark, "line", 0) + 1
            value, typed = self.node(event, depth + 1, key)
            value = typed if key in _NAME_KEYS else _as_cells(value, typed) if key in _TABLE_KEYS else value
            if value is None and _is_cut_at_comma(last, key_event):
                mapping[last_key] = f"{getattr(last, 'value', '')},{key}"
                event = None
            elif key in mapping or (key == "<<" and merged):
                shown = shorten(key)
                raise self.refuse(key_event, say(f"duplicate key '{shown}'", f"ключ «{shown}» повторяется"))
            elif key == "<<" and isinstance(value, dict):
                merged = value
            else:
                mapping[key], mapping.lines[key] = value, line
            last_key, last = key, event
        mapping.update({key: value for key, value in merged.items() if key not in mapping})
        return mapping


def _as_cells(value: Any, typed: Any) -> Any:
    """Any cell of a table may be a name, so 1.10 stays text. The readers of tables take such text as a number."""
    if isinstance(value, list):
        return list(map(_as_cells, value, typed))
    return value if str(value) == typed else typed


def _is_cut_at_comma(value: Any, key: Any) -> bool:
    """Inside braces YAML reads `{I_L: 0,3}` as `I_L: 0` and a key `3`. It is a decimal comma."""
    return (
        type(value) is yaml.ScalarEvent
        and not value.style
        and value.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and key.start_mark.index == getattr(value.end_mark, "index", -2) + 1
    )


def _plain_value(text: str) -> Any:
    if len(text) < 6 and text.lower() in _CONSTANTS:
        return _CONSTANTS[text.lower()]
    if len(text) > 100:
        return text
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else text
