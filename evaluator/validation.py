"""Files checked against the JSON Schemas in `schemas/`."""

import json
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from pilecode.errors import Fault, Refusal, field_name
from pilecode.schema_screen import Screen, screen
from pilecode.text import Text, say, shorten, suggestion
from pilecode.yaml_reader import line_of

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_TYPES = {
    "object": say("a mapping of keys to values", "набор пар «ключ: значение»"),
    "array": say("a list", "список"),
    "string": say("text", "текст"),
    "number": say("a number", "число"),
    "integer": say("a whole number", "целое число"),
    "boolean": say("true or false", "true или false"),
    "null": say("nothing", "пусто"),
}
_BOUNDS = {
    "minimum": say("at least {}", "нужно не менее {}"),
    "maximum": say("at most {}", "нужно не более {}"),
    "exclusiveMinimum": say("more than {}", "нужно более {}"),
    "minItems": say("{} or more items", "элементов нужно не менее {}"),
    "maxItems": say("at most {} items", "элементов нужно не более {}"),
    "minProperties": say("{} or more keys", "ключей нужно не менее {}"),
    "maxProperties": say("at most {} keys", "ключей нужно не более {}"),
    "minLength": say("{} or more characters", "символов нужно не менее {}"),
    "maxLength": say("at most {} characters", "символов нужно не более {}"),
}


def schema(name: str) -> dict[str, Any]:
    """The JSON Schema of a kind of file: `case`, `rules`, `table`, `edition` or `inventory`."""
    loaded: dict[str, Any] = json.loads((files("pilecode") / "schemas" / f"{name}.json").read_text("utf-8"))
    return loaded


@cache
def _screen(name: str) -> Screen:
    return screen(schema(name))


@cache
def _validator(name: str) -> "Draft202012Validator":
    # This import is slow, and only a faulty file needs it.
    from jsonschema import Draft202012Validator

    return Draft202012Validator(schema(name))


def validate(document: Any, name: str, file: str) -> None:
    found = violations(document, name)
    if faults := [Fault(message, file, line_of(document, path), field_name(path)) for path, message in found]:
        raise Refusal(sorted(faults, key=lambda fault: fault.line))


def violations(document: Any, name: str) -> Iterator[tuple[tuple[str | int, ...], Text]]:
    """The path of each value that breaks the schema, and what is wrong with it."""
    if _screen(name)(document):
        return
    for error in _validator(name).iter_errors(document):
        yield from (((*error.absolute_path, *key), message) for key, message in _explain(error))


def _explain(error: "ValidationError") -> list[tuple[list[str], Text]]:
    rule: Any = error.validator_value
    value: Any = error.instance
    shown = shorten(value)
    if error.validator == "additionalProperties" and isinstance(error.schema, dict):
        known = error.schema.get("properties", {})
        hints = {key: suggestion(key, known) for key in value if key not in known}
        return [
            ([key], say(f"unknown key.{hint['en']}", f"неизвестный ключ.{hint['ru']}")) for key, hint in hints.items()
        ]
    if error.validator == "required":
        return [([key], say("is missing", "не задано")) for key in rule if key not in value]
    if list(error.absolute_path) == ["format"]:
        shown = f'"{shown}"' if isinstance(value, str) else shown
        return [([], say(f"this release reads format 1, not {shown}", f"эта версия читает формат 1, а не {shown}"))]
    if error.validator == "type":
        kinds = [_TYPES[kind] for kind in ([rule] if isinstance(rule, str) else rule)]
        en, ru = " or ".join(kind["en"] for kind in kinds), " или ".join(kind["ru"] for kind in kinds)
        return [([], say(f"expected {en}, found '{shown}'", f"ожидается {ru}, а задано «{shown}»"))]
    if error.validator == "enum":
        allowed = ", ".join(map(str, rule))
        return [([], say(f"'{shown}' is not one of: {allowed}", f"«{shown}» нет среди: {allowed}"))]
    wanted = error.schema.get("description") if isinstance(error.schema, dict) else None
    if not wanted and (bound := _BOUNDS.get(str(error.validator))):
        found = shown if isinstance(value, int | float) else len(value)
        en, ru = bound["en"].format(rule), bound["ru"].format(rule)
        return [([], say(f"expected {en}, found {found}", f"{ru}, а задано {found}"))]
    wanted = wanted or f"{error.validator} {shorten(rule)}"
    return [([], say(f"'{shown}' does not fit: {wanted}", f"«{shown}» не подходит: {wanted}"))]
