"""The routes, and the way from an HTTP request to a handler and back."""

import json
import logging
import threading
from collections.abc import Awaitable, Callable
from importlib.resources import files
from pathlib import PurePath
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from pilecode.errors import Refusal, speaking
from pilecode.text import say
from pilecode.tools.web import browsing, cases, forms, pasting, reports, revising, sites, steps
from pilecode.tools.web.guards import LocalOnly
from pilecode.tools.web.messages import Call, Download, Json, answer, rejection
from pilecode.tools.web.workspace import Workspace

Handler = Callable[[Call], Json | Download]
Endpoint = Callable[[Request], Awaitable[Response]]

PREFIX = "/api/v1/"
MAX_REQUEST_MB = 48
ROUTES: dict[str, Handler] = {
    "GET editions": browsing.editions,
    "GET calculations": browsing.calculations,
    "GET calculations/{id}": forms.form,
    "GET calculations/{id}/book": reports.calculation_book,
    "POST calculate": cases.calculate,
    "POST explain": steps.explain,
    "POST pictures": reports.pictures,
    "POST paste": pasting.paste,
    "POST open": cases.open_file,
    "POST case": cases.case_file,
    "POST record": cases.record_file,
    "POST report": reports.case_report,
    "GET topics": browsing.topics,
    "GET topics/{id}": browsing.topic,
    "GET rules/{id}": browsing.rule,
    "GET tables": browsing.tables,
    "GET tables/{id}": browsing.table,
    "GET tables/{id}/file": revising.table_file,
    "POST tables/{id}/import": revising.table_import,
    "GET diff": revising.diff,
    "GET diff/report": reports.diff_report,
    "POST impact": revising.impact,
    "GET revisions/{id}": revising.revision_archive,
    "DELETE revisions/{id}": revising.revision_discard,
    "POST sites": sites.run,
    "GET sites/{id}": sites.summary,
    "GET sites/{id}/foundation": sites.foundation,
    "GET sites/{id}/curves": sites.curves,
    "GET sites/{id}/case": sites.cell_case,
    "GET sites/{id}/file": sites.site_file,
}
# Stated here, because Windows takes them from a registry in which .js is often plain text.
_MEDIA = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_CAUSES = {
    400: say("the body must be one JSON object", "тело запроса должно быть одним объектом JSON"),
    404: say("there is no such address", "такого адреса нет"),
    405: say("this address does not take that method", "этот адрес не принимает такой метод"),
    413: say(f"the request is over the limit of {MAX_REQUEST_MB} MB", f"запрос больше предела {MAX_REQUEST_MB} МБ"),
    415: say("send Content-Type: application/json", "нужен заголовок Content-Type: application/json"),
    500: say(
        "an error in pilecode itself; the server's console has the details",
        "ошибка в самой программе; подробности выведены в консоль сервера",
    ),
}
# The engine fills its caches without locks, so handlers take turns.
ENGINE = threading.Lock()


def make_app(workspace: Workspace, port: int) -> ASGIApp:
    routes = []
    for route, handler in ROUTES.items():
        method, path = route.split()
        routes.append(Route(PREFIX + path, _endpoint(workspace, handler), methods=[method]))
    # Each file of the page is a route of its own, so no request ever names a path.
    for file in files(__package__).joinpath("static").iterdir():
        if media := _MEDIA.get(PurePath(file.name).suffix):
            path = "/" if file.name == "index.html" else f"/{file.name}"
            routes.append(Route(path, _static(file.read_bytes(), media)))
    app = Starlette(routes=routes, exception_handlers={HTTPException: _http_error})
    app.router.redirect_slashes = False
    return LocalOnly(app, port)


def _static(content: bytes, media: str) -> Endpoint:
    async def endpoint(_: Request) -> Response:
        return Response(content, media_type=media)

    return endpoint


async def _http_error(request: Request, error: Any) -> Response:
    return rejection(error.status_code, _CAUSES[error.status_code], request.scope)


def _endpoint(workspace: Workspace, handler: Handler) -> Endpoint:
    def respond(request: Request, fields: Json) -> Response:
        lang = request.query_params.get("lang", "en")
        try:
            with ENGINE, speaking(lang):
                return answer(handler(Call(workspace, fields, request.path_params.get("id", ""), lang)))
        except Refusal as error:
            return rejection(422, error.faults, request.scope)
        except Exception:
            logging.getLogger(__name__).exception("%s failed", handler.__name__)
            return rejection(500, _CAUSES[500], request.scope)

    async def endpoint(request: Request) -> Response:
        query = request.query_params
        fields = await _body(request) if request.method == "POST" else {k: ",".join(query.getlist(k)) for k in query}
        return await run_in_threadpool(respond, request, fields)

    return endpoint


async def _body(request: Request) -> Json:
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        raise HTTPException(415)
    body, limit = bytearray(), MAX_REQUEST_MB * 2**20
    try:
        if int(request.headers.get("content-length", 0)) > limit:
            raise HTTPException(413)
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise HTTPException(413)
        fields = json.loads(body, object_pairs_hook=_without_duplicates, parse_constant=_no_constant)
    except (ValueError, RecursionError, ClientDisconnect):
        raise HTTPException(400) from None
    if not isinstance(fields, dict) or _depth(fields) > 40:
        raise HTTPException(400)
    return fields


def _without_duplicates(pairs: list[tuple[str, Any]]) -> Json:
    """Of two values for one input, neither may be dropped in silence."""
    if len(data := dict(pairs)) < len(pairs):
        raise ValueError("duplicate key")
    return data


def _no_constant(name: str) -> None:
    raise ValueError(name)


def _depth(data: Any) -> int:
    depth, level = 0, [data]
    while level := [item for item in level if isinstance(item, dict | list)]:
        depth += 1
        level = [inner for item in level for inner in (item.values() if isinstance(item, dict) else item)]
    return depth
