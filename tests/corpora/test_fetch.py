"""`python -m corpora`, against a server on this computer that holds made-up files."""

import hashlib
import io
import tarfile
import threading
from dataclasses import replace
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from corpora.__main__ import main
from corpora.manifest import File, Input, Manifest, Source

SOURCE = Source("Made up", "some/repo", "abc", "CC0")
GUARDED = Source("Guarded", "some/repo", "abc", "its owner's", "Ask first.", needs_permission=True)
RAW, CLEAN = "یک  دو سه\n\nیک دو سه\n".encode(), "یک دو سه\n".encode()
PAGES = {
    "fa/b.md": "این دومی است.",
    "fa/a/c.md": "یک دو سه\nاین اولی است.",
    "en/a.md": "این نباید بیاید.",
}
PAGES_CLEAN = "این اولی است.\nاین دومی است.\n".encode()


def sha(content):
    return hashlib.sha256(content).hexdigest()


def lines_file(path="text/a.txt", upstream="a b.txt", upstream_sha=None, source=SOURCE):
    inputs = [Input(source, upstream, upstream_sha or sha(RAW))]
    return File(path, ["train"], sha(CLEAN), inputs, "lines")


def pages_file(glob="fa/**/*.md"):
    options = {"passages": "markdown", "least_words": 3}
    inputs = [Input(SOURCE, glob)]
    return File(
        "text/b.txt", ["train"], sha(PAGES_CLEAN), inputs, "sentences", options, ["text/a.txt"]
    )


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    repository = tmp_path / "site/some/repo"
    (repository / "raw/abc").mkdir(parents=True)
    (repository / "raw/abc/a b.txt").write_bytes(RAW)
    (repository / "archive").mkdir()
    with tarfile.open(repository / "archive/abc.tar.gz", "w:gz") as archive:
        for path, text in PAGES.items():
            member = tarfile.TarInfo(f"repo-abc/{path}")
            member.size = len(text.encode())
            archive.addfile(member, io.BytesIO(text.encode()))

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            self.server.requests.append(self.path)

    with HTTPServer(("127.0.0.1", 0), partial(Handler, directory=tmp_path / "site")) as running:
        running.requests = []
        threading.Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def fetch(server, data, capsys):
    def run(files, *arguments):
        mirror = f"http://127.0.0.1:{server.server_port}"
        manifest = Manifest([], {file.path: file for file in files})
        status = main(["--data", str(data), "--mirror", mirror, *arguments], manifest)
        captured = capsys.readouterr()
        return status, captured.out + captured.err

    return run


def test_a_file_is_fetched_and_prepared_once(fetch, server, data):
    assert fetch([lines_file()]) == fetch([lines_file()]) == (0, "ok       text/a.txt\n")
    assert (data / "text/a.txt").read_bytes() == CLEAN
    assert server.requests == ["/some/repo/raw/abc/a%20b.txt"]


def test_a_glob_is_read_in_order_after_the_files_that_it_needs(fetch, data):
    files = [lines_file(), pages_file(), lines_file("other/c.txt")]
    assert fetch(files, "text/b.txt") == (0, "ok       text/a.txt\nok       text/b.txt\n")
    assert (data / "text/b.txt").read_bytes() == PAGES_CLEAN


def test_a_file_that_is_there_is_never_replaced(fetch, server, data):
    (data / "text").mkdir(parents=True)
    (data / "text/a.txt").write_text("mine")
    status, report = fetch([lines_file()])
    assert (status, report.split()[0]) == (0, "differs")
    assert fetch([lines_file()], "--check")[0] == 1
    assert ((data / "text/a.txt").read_text(), server.requests) == ("mine", [])


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (lines_file("bad.txt", upstream_sha="0" * 64), "does not have the manifest's checksum"),
        (lines_file("bad.txt", upstream="gone.txt"), "gone.txt: File not found"),
        (File("bad.txt", ["check"], "", [Input(SOURCE, "*.csv")], "lines"), "holds no *.csv"),
        (File("bad.txt", ["check"], "", [Input(SOURCE, "a b.txt")], "zaya"), "cannot read its"),
    ],
)
def test_a_failure_leaves_no_file_and_stops_no_other(fetch, data, file, cause):
    status, report = fetch([file, lines_file()])
    assert status == 1
    assert cause in report.splitlines()[0]
    assert [path.name for path in data.rglob("*.*")] == ["a.txt"]


def test_a_cut_archive_is_a_failure(fetch, tmp_path):
    archive = tmp_path / "site/some/repo/archive/abc.tar.gz"
    archive.write_bytes(archive.read_bytes()[:120])
    status, report = fetch([lines_file(), pages_file()])
    assert status == 1
    assert "failed   text/b.txt: cannot fetch" in report


def test_a_source_that_needs_permission_must_be_named(fetch, server):
    files = [lines_file(source=GUARDED)]
    assert fetch(files, "text") == (
        0,
        "skipped  text/a.txt: Ask first. Name the file to fetch it.\n",
    )
    assert not server.requests
    assert fetch(files, "text/a.txt") == (0, "ok       text/a.txt\n")


def test_nothing_is_fetched_for_the_sake_of_a_skipped_file(fetch, server):
    guarded = replace(lines_file("ezafe/b.txt", source=GUARDED), needs=["text/a.txt"])
    assert fetch([lines_file(), guarded], "ezafe")[0] == 0
    assert not server.requests


def test_a_file_with_no_recipe_fails_only_when_named(fetch):
    files = [File("a.csv", ["check"], "", [], note="By hand.")]
    assert (fetch(files)[0], fetch(files, "a.csv")[0]) == (0, 1)


def test_checking_and_listing_fetch_nothing(fetch, server):
    assert fetch([lines_file()], "--check") == (1, "missing  text/a.txt\n")
    assert fetch([lines_file()], "--list")[1].split() == ["text/a.txt", "train", "CC0"]
    assert "the manifest has no txet" in fetch([lines_file()], "txet")[1]
    assert not server.requests
