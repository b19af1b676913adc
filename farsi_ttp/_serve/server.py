"""Listen on an address, and run the service there until it is stopped."""

import gc
import os
import secrets
import socket
import sys
from ipaddress import ip_address

import uvicorn

from farsi_ttp._base.errors import InputError

from .app import create_app
from .guards import Access
from .own_words import OwnWords
from .service import Service
from .voices import find_voice

TOKEN_VARIABLE = "FARSI_TTP_TOKEN"
_WARM_UP = "کتاب ۲۰ صفحه‌ای من را نمیخواند."
# A short request needs the interpreter's lock dozens of times, and beside a long one it waits
# this long for it each time. Python's own 5 ms would add up to a stall.
_SWITCH_SECONDS = 0.0005
_COLLECT_AFTER = 20_000  # allocations: unlike the other commands, a server makes cycles
_GRACE_SECONDS = 5


def _listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP)
        family, *_, address = min(found, key=lambda one: one[0] != socket.AF_INET)
        listener = socket.create_server(address[:2], family=family)
    except (OSError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError(f"cannot listen on {host}, port {port}: {cause}") from None
    # Without it an answer's body waits for the acknowledgement of its head, some 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def token_for(address: str) -> str | None:
    """Return the token that the lexicon needs when the service listens on an address."""
    if given := os.environ.get(TOKEN_VARIABLE):
        if not (given.isascii() and given.replace("-", "").replace("_", "").isalnum()):
            raise InputError(f"{TOKEN_VARIABLE} may hold only ASCII letters, digits, - and _")
        return given
    return None if ip_address(address).is_loopback else secrets.token_urlsafe(24)


def _announce(address: str, port: int, token: str | None, lexicon: str) -> None:
    host = "localhost" if ip_address(address).is_unspecified else address
    link = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    if token:  # one that the user chose stays out of the logs
        link += f"#token={'$' + TOKEN_VARIABLE if os.environ.get(TOKEN_VARIABLE) else token}"
    state = "" if os.path.exists(lexicon) else ", once you save one"
    print(f"farsi-ttp is at {link} (Ctrl-C stops it)")
    print(f"Your words are in {os.path.abspath(lexicon)}{state}.", flush=True)


def serve(host: str, port: int, lexicon: str, model: str, voice: str | None, limit: int) -> None:
    if not os.path.isdir(folder := os.path.dirname(os.path.abspath(lexicon))):
        raise InputError(f"cannot keep a lexicon in {folder}: there is no such folder")
    service = Service(OwnWords(lexicon, model), find_voice(voice), limit)
    with _listen(host, port) as listener:
        address, port = listener.getsockname()[:2]
        access = Access(limit, token_for(address))
        service.words.reader().read(_WARM_UP)
        config = uvicorn.Config(
            create_app(service, access), log_level="warning", lifespan="off", ws="none",
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )  # fmt: skip
        sys.setswitchinterval(_SWITCH_SECONDS)
        gc.set_threshold(_COLLECT_AFTER, 10, 10)
        _announce(address, port, access.token, lexicon)
        uvicorn.Server(config).run([listener])
