"""Only this computer's own pages and programs may use the server."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pilecode.text import say
from pilecode.tools.web.messages import rejection

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_FOREIGN = say(
    "the workbench answers only its own page, at 127.0.0.1 or localhost",
    "рабочее место отвечает только своей странице по адресу 127.0.0.1 или localhost",
)


class LocalOnly:
    """Rejects a foreign Host (a rebound name) or Origin (another site's page), and sets the headers of safety."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {name if port == 80 else f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app if self._is_local(Headers(scope=scope), scope["path"]) else rejection(403, _FOREIGN, scope)
        await app(scope, receive, send_guarded)

    def _is_local(self, headers: Headers, path: str) -> bool:
        host = headers.get("host", "").lower()
        # A browser sends no Origin with a picture or a link. A link from elsewhere may open the page, and no more.
        is_own = path == "/" or headers.get("sec-fetch-site", "none") in ("none", "same-origin")
        return host in self.hosts and is_own and all(origin == f"http://{host}" for origin in headers.getlist("origin"))
