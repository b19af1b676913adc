"""Real servers on loopback, each with a lexicon file of its own."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import pytest

collect_ignore_glob = [] if all(map(find_spec, ("fastapi", "uvicorn", "httpx"))) else ["*.py"]


class Server(NamedTuple):
    url: str
    lexicon: Path
    greeting: str


@contextmanager
def running(folder, *arguments, token=""):
    lexicon = folder / "mine.tsv"
    command = [sys.executable, "-m", "farsi_ttp", "serve", "--port", "0", "--lexicon", lexicon]
    environment = os.environ | {"FARSI_TTP_TOKEN": token}
    with subprocess.Popen(
        [*command, *arguments], stdout=subprocess.PIPE, encoding="utf-8", env=environment
    ) as process:
        try:
            greeting = process.stdout.readline()
            yield Server(re.search(r"http://[^/]+", greeting)[0], lexicon, greeting)
        finally:
            process.terminate()


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    with running(tmp_path_factory.mktemp("open")) as server:
        yield server


@pytest.fixture(scope="session")
def locked_server(tmp_path_factory):
    """One that wants the token `sesame`, and takes small bodies only."""
    with running(
        tmp_path_factory.mktemp("locked"), "--max-bytes", "2000", token="sesame"
    ) as server:
        yield server


@pytest.fixture
def server(shared_server):
    yield shared_server
    shared_server.lexicon.unlink(missing_ok=True)


@pytest.fixture
def client(server):
    import httpx

    with httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client:
        yield client


@pytest.fixture
def heard(client):
    """Text to bare ASCII phonemes, as the server reads it now."""

    def heard(text, **options):
        bare = {"format": "ascii", "syllables": False, "stress": False}
        return client.post("/phonemize", json={"text": text, **bare, **options}).json()["phonemes"]

    return heard
