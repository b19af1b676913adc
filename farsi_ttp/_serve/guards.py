"""What a request must pass before a route sees it: where it is from, and how large it is."""

import hmac
from dataclasses import dataclass
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .refusals import refusal

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; media-src blob:; base-uri 'none'; form-action 'none'; "
        "frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
# What curl and fetch call a body unless they are told that it is JSON.
_UNLABELLED = ("", "application/x-www-form-urlencoded", "text/plain")


@dataclass(frozen=True)
class Access:
    """Who may ask, and for how much. There is no token where only this machine can connect."""

    max_bytes: int
    token: str | None = None

    def has_token(self, headers: Headers) -> bool:
        scheme, _, given = headers.get("authorization", "").partition(" ")
        if self.token is None or scheme.lower() != "bearer":
            return False
        return hmac.compare_digest(given.encode("latin-1"), self.token.encode())

    def owns_lexicon(self, headers: Headers) -> bool:
        return self.token is None or self.has_token(headers)

    def check_owner(self, headers: Headers) -> None:
        if not self.owns_lexicon(headers):
            cause = "the lexicon needs the token that the server printed when it started"
            raise HTTPException(401, cause, {"WWW-Authenticate": "Bearer"})


def _is_fixed(host: str) -> bool:
    """Say whether a Host header is one that no website could have pointed at this machine."""
    name = host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]
    try:
        ip_address(name)
    except ValueError:
        return name.lower() == "localhost"
    return True


def _foreign(headers: Headers, access: Access) -> str:
    """Return why a request may be another website's, or nothing."""
    host, origin = headers.get("host", ""), headers.get("origin")
    if origin is not None and origin.partition("://")[2].lower() != host.lower():
        return f"a page from {origin} may not use this service"
    if _is_fixed(host) or access.has_token(headers):
        return ""
    # A site can point its own name at us (DNS rebinding), and is then of the same origin.
    if access.token is None:
        return f"this service answers at localhost or its address, not at {host}"
    return f"a page at {host} needs the token" if origin is not None else ""


class Guards:
    """Refuses other websites and large bodies, and tells browsers to keep the page to itself."""

    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access
        self._too_large = f"the body is over the limit of {access.max_bytes:,} bytes"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers, app, size = MutableHeaders(scope=scope), self._app, 0

        async def counted() -> Message:  # a chunked body states no length
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > self._access.max_bytes:
                raise HTTPException(413, self._too_large)
            return message

        async def labelled(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if cause := _foreign(headers, self._access):
            app = refusal(403, cause)
        elif int(headers.get("content-length", 0)) > self._access.max_bytes:
            app = refusal(413, self._too_large)
        elif headers.get("content-type", "").partition(";")[0] in _UNLABELLED:
            headers["content-type"] = "application/json"
        await app(scope, counted, labelled)
