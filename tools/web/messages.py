"""What a handler is asked, and the forms of its answers: JSON, a file, or faults."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar
from urllib.parse import quote

from starlette.datastructures import QueryParams
from starlette.responses import Response
from starlette.types import Scope

from pilecode.errors import Fault, refusal
from pilecode.text import LANGUAGES, Text, say, shorten
from pilecode.tools.web.workspace import Workspace

Json = dict[str, Any]
Kind = TypeVar("Kind")
_MAX_FAULTS = 200
_KINDS = {
    str: say("a text", "текст"),
    bool: say("true or false", "true или false"),
    int: say("a whole number", "целое число"),
    list: say("a list", "список"),
    dict: say("an object", "объект"),
}


@dataclass(frozen=True)
class Call:
    """`fields` are the members of a JSON body, or the parameters of a GET. `id` is the one in the route."""

    workspace: Workspace
    fields: Json
    id: str
    lang: str

    def get(self, name: str, kind: type[Kind], default: Kind | None = None) -> Kind:
        value = self.fields.get(name, default)
        if type(value) is not kind:
            wanted = _KINDS[kind]
            raise refusal(say(f"expected {wanted['en']}", f"ожидается {wanted['ru']}"), field=name)
        return value

    def flag(self, name: str) -> bool:
        """False unless stated. A GET has only texts."""
        value = self.fields.get(name)
        return value == "true" if value in ("true", "false") else self.get(name, bool, False)

    def choice(self, name: str, choices: Iterable[str], default: str | None = None) -> str:
        if (value := self.get(name, str, default)) not in choices:
            shown, known = shorten(value), ", ".join(choices)
            raise refusal(say(f"'{shown}' is not one of: {known}", f"«{shown}» нет среди: {known}"), field=name)
        return value

    def texts(self, name: str) -> list[str]:
        """A list of names, which may be written as one text with commas."""
        value = self.fields.get(name, [])
        values = value.split(",") if isinstance(value, str) else self.get(name, list, [])
        if not all(isinstance(item, str) for item in values):
            raise refusal(say("expected a list of texts", "ожидается список названий"), field=name)
        return list(filter(None, values))


class Download(NamedTuple):
    name: str
    content: bytes


def answer(outcome: Json | Download, status: int = 200) -> Response:
    if isinstance(outcome, Download):
        disposition = f"attachment; filename*=UTF-8''{quote(outcome.name, safe='', errors='replace')}"
        return Response(outcome.content, status, {"Content-Disposition": disposition}, "application/octet-stream")
    text = json.dumps(outcome, ensure_ascii=False, allow_nan=False)
    return Response(text.encode(errors="replace"), status, media_type="application/json")


def language(scope: Scope) -> str:
    lang = QueryParams(scope["query_string"]).get("lang")
    return lang if lang in LANGUAGES else "en"


def fault_list(faults: list[Fault], lang: str) -> list[Json]:
    return [
        {
            "message": fault.message[lang],
            "field": fault.field,
            "source": fault.source[lang] if fault.source else "",
            "file": fault.file,
            "line": fault.line,
        }
        for fault in faults[:_MAX_FAULTS]
    ]


def rejection(status: int, cause: Text | list[Fault], scope: Scope) -> Response:
    return answer({"faults": fault_list(cause if isinstance(cause, list) else [Fault(cause)], language(scope))}, status)
