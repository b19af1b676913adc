import asyncio
import dataclasses
import json
import socket
import threading
from types import SimpleNamespace

import pytest

from farsi_ttp import InputError
from farsi_ttp._pipeline.write.formats import FORMATS
from farsi_ttp._pipeline.write.style import Style
from farsi_ttp._serve.batching import Batches
from farsi_ttp._serve.service import Service


def test_phonemize_answers_in_the_shape_of_its_text(client):
    def answer(text):
        return client.post("/phonemize", json={"text": text}).json()

    assert answer("کتاب من\n\nسلام") == {"phonemes": "ke.ˈtɒː.be ˈmæn\n\nsæ.ˈlɒːm"}
    assert answer(["کتاب من", ""]) == {"phonemes": ["ke.ˈtɒː.be ˈmæn", ""]}


def test_curl_needs_no_content_type(client):
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    answer = client.post("/phonemize", content='{"text": "سلام"}'.encode(), headers=form)
    assert answer.json() == {"phonemes": "sæ.ˈlɒːm"}


def test_options_reach_the_reader(heard):
    assert heard("**کتاب** من", markup="markdown") == "ketAbe man"
    assert heard("<speak><sub alias='سلام'>x</sub></speak>", ssml=True) == "salAm"
    assert heard("کتاب من", phone_separator="-", mode="fast") == "k-e-t-A-b-e m-a-n"


def test_the_description_has_every_option_and_format(client):
    options = client.get("/openapi.json").json()["components"]["schemas"]["PhonemizeRequest"]
    for field in dataclasses.fields(Style):
        assert options["properties"][field.name].get("default") == field.default
    assert options["properties"]["format"]["enum"] == [*FORMATS]


def test_read_segment_and_analyze(client, reader):
    assert client.post("/read", json={"text": "کتاب من"}).json() == reader.read("کتاب من").to_dict()
    mended = client.post("/segment", json={"text": "کتاب ها"}).json()
    assert mended == {"text": "کتاب\N{ZERO WIDTH NON-JOINER}ها"}
    analyses = client.post("/analyze", json={"word": "کتابم"}).json()["analyses"]
    assert analyses[0]["morphemes"] == ["کتاب", "م"]


def test_a_stream_has_a_line_for_each_sentence(client):
    answer = client.post("/stream", json={"text": "سلام. کتاب من؟", "format": "train"})
    lines = list(map(json.loads, answer.text.splitlines()))
    assert lines == [{"phonemes": "sælˈɒm."}, {"phonemes": "ketˈɒbe mˈæn?"}]


def test_a_stream_ends_with_its_fault(client):
    body = {"text": "من. دانشگاه‌هایشان.", "format": "train", "max_symbols": 8.0}
    first, last = map(json.loads, client.post("/stream", json=body).text.splitlines())
    assert first == {"phonemes": "mˈæn."} and [*last] == ["error"]


@pytest.mark.parametrize(
    ("route", "body", "status", "cause"),
    [
        ("/phonemize", b"{", 400, "not JSON"),
        ("/phonemize", b"[]", 400, "JSON object"),
        ("/phonemize", b"{}", 400, "text: Field required"),
        ("/phonemize", b'{"text": "\xff"}', 400, "body"),
        ("/phonemize", b"[" * 100_000, 400, "body"),
        ("/phonemize", rb'{"text": "\ud800"}', 400, "text"),
        ("/phonemize", b'{"text": "", "formt": "ipa"}', 400, "formt"),
        ("/phonemize", b'{"text": "", "format": "mp3"}', 400, "'piper'"),
        ("/phonemize", b'{"text": "", "stress": "no"}', 400, "stress"),
        ("/phonemize", b'{"text": "<speak><a></speak>", "ssml": true}', 422, "SSML"),
        ("/stream", b'{"text": "", "marks": "ezafe"}', 422, "format text"),
        ("/analyze", b'{"word": "book"}', 422, "not a word in Persian"),
        ("/nothing", b"{}", 404, "Not Found"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_bad_input_is_refused_with_its_cause(client, route, body, status, cause):
    answer = client.post(route, content=body)
    assert answer.status_code == status
    assert cause in answer.json()["error"]


def test_a_long_request_does_not_hold_up_a_short_one():
    service, short_is_done = Service(None, None, 0), threading.Event()

    async def both():
        long = service.run(500_000, lambda: short_is_done.wait(30))
        return await asyncio.gather(long, service.run(50, short_is_done.set))

    assert asyncio.run(both())[0]


def test_lines_that_wait_are_read_together_and_a_bad_one_fails_alone(reader):
    calls = []

    def phonemize(lines, **options):
        calls.append(len(lines))
        return reader.phonemize(lines, **options)

    words = SimpleNamespace(reader=lambda mode: SimpleNamespace(phonemize=phonemize))
    batches = Batches(Service(words, None, 0))
    short = {"mode": "full", "format": "train", "max_symbols": 8}

    async def ask():
        asked = [batches.phonemize(line, short) for line in ("من", "دانشگاه‌هایشان", "سلام")]
        other = batches.phonemize("من", {"mode": "full"})
        return await asyncio.gather(*asked, other, return_exceptions=True)

    first, bad, *rest = asyncio.run(ask())
    assert [first, *rest] == ["mˈæn", "sælˈɒm", "ˈmæn"] and isinstance(bad, InputError)
    assert calls[0] == 3


def test_it_listens_on_loopback(server, client):
    assert server.url.startswith("http://127.0.0.1:")
    assert client.get("/health").json()["status"] == "ok"


def test_what_keeps_it_from_starting_is_named(command, tmp_path):
    (tmp_path / "bad.tsv").write_text("کتاب\t123\n", encoding="utf-8")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        for arguments, cause in [
            ((), "cannot listen on 127.0.0.1"),
            (("--lexicon", tmp_path / "bad.tsv"), "bad.tsv, line 1"),
            (("--lexicon", tmp_path / "no" / "mine.tsv"), "no such folder"),
            (("--voice", tmp_path / "voice.onnx"), "voice.onnx is missing"),
        ]:
            done = command("serve", "--port", taken.getsockname()[1], *arguments)
            assert (done.returncode, done.stderr.count("\n")) == (1, 1)
            assert cause in done.stderr
