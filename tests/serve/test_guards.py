import asyncio
import socket
from urllib.parse import urlsplit

import httpx
import pytest

from farsi_ttp._serve.app import create_app
from farsi_ttp._serve.guards import Access
from farsi_ttp._serve.server import TOKEN_VARIABLE, token_for
from farsi_ttp._serve.service import Service

WORD = {"word": "قزقزک", "reading": "qezqezak"}
TOKEN = {"Authorization": "Bearer sesame"}


@pytest.fixture
def locked(locked_server):
    with httpx.Client(base_url=locked_server.url, trust_env=False) as client:
        yield client
    locked_server.lexicon.unlink(missing_ok=True)


def test_a_large_body_is_refused_before_it_is_sent(server):
    address = urlsplit(server.url)
    with socket.create_connection((address.hostname, address.port), timeout=30) as connection:
        connection.sendall(
            b"POST /phonemize HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2000001\r\n\r\n"
        )
        assert connection.recv(12) == b"HTTP/1.1 413"


def test_a_body_that_breaks_off_is_no_fault_of_ours():
    app, sent = create_app(Service(None, None, 9), Access(9)), []
    scope = {"type": "http", "method": "POST", "path": "/page/open", "query_string": b""}

    async def gone():
        return {"type": "http.disconnect"}

    async def send(message):
        sent.append(message)

    asyncio.run(app(scope | {"headers": [(b"host", b"localhost")]}, gone, send))
    assert sent[0]["status"] == 400


@pytest.mark.parametrize("route", ["/phonemize", "/page/open"])
def test_so_is_one_that_states_no_length(locked, route):
    answer = locked.post(route, content=iter([b" " * 1500] * 2))
    assert answer.status_code == 413
    assert "2,000 bytes" in answer.json()["error"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Host": "rebound.example", "Origin": "http://rebound.example"},
        {"Host": "127.0.0.1.rebound.example"},
    ],
)
def test_another_website_can_neither_read_nor_change(client, server, headers):
    assert client.get("/lexicon", headers=headers).status_code == 403
    assert client.post("/phonemize", json={"text": ""}, headers=headers).status_code == 403
    assert client.post("/lexicon/save", json=WORD, headers=headers).status_code == 403
    assert not server.lexicon.exists()


@pytest.mark.parametrize("host", ["localhost:8000", "[::1]:8000", "127.0.0.1"])
def test_our_own_page_can(client, host):
    headers = {"Host": host, "Origin": f"http://{host}"}
    assert client.post("/lexicon/save", json=WORD, headers=headers).status_code == 200


def test_the_page_can_neither_be_framed_nor_load_from_elsewhere(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    assert "frame-ancestors 'none'" in policy and "default-src 'self'" in policy


def test_only_loopback_goes_without_a_token(monkeypatch):
    monkeypatch.delenv(TOKEN_VARIABLE, raising=False)
    assert token_for("127.0.0.1") is token_for("::1") is None
    tokens = {token_for(address) for address in ("0.0.0.0", "::", "192.0.2.1")}
    assert len(tokens) == 3 and min(map(len, tokens)) >= 32


@pytest.mark.parametrize("headers", [{}, {"Authorization": "Bearer sesam"}])
def test_without_the_token_one_may_read_text_but_not_the_lexicon(locked, locked_server, headers):
    assert locked.post("/phonemize", json={"text": "من"}, headers=headers).status_code == 200
    assert locked.get("/lexicon", headers=headers).status_code == 401
    for route in ("/lexicon/save", "/lexicon/remove", "/lexicon/undo", "/page/correct-for-good"):
        assert locked.post(route, json=WORD, headers=headers).status_code == 401
    assert not locked_server.lexicon.exists()


def test_the_token_opens_the_lexicon_and_stays_out_of_the_log(locked, locked_server):
    assert locked.post("/lexicon/save", json=WORD, headers=TOKEN).status_code == 200
    assert "sesame" not in locked_server.greeting


def test_under_a_name_a_program_may_read_but_a_page_needs_the_token(locked):
    def status(headers):
        named = {"Host": "speech.example", **headers}
        return locked.post("/phonemize", json={"text": "من"}, headers=named).status_code

    page = {"Origin": "http://speech.example"}
    assert [status({}), status(page), status(page | TOKEN)] == [200, 403, 200]
