import errno
import signal
import subprocess
import sys
import time
from argparse import Namespace
from types import SimpleNamespace

import pytest

from farsi_ttp._cli import streams
from farsi_ttp._cli.main import main

FT = [sys.executable, "-m", "farsi_ttp", "phonemize"]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and devices")


@pytest.mark.parametrize("arguments", [["export", "--guessed"], ["phonemize"], ["segment"]])
def test_no_command_replaces_its_lexicon(tmp_path, capsys, arguments):
    mine = tmp_path / "mine.tsv"
    mine.write_text("قزقزک\tqozqozak\n", encoding="utf-8")
    same = f"{tmp_path}/./mine.tsv"
    assert main([*arguments, "سلام", "--lexicon", str(mine), "-o", same]) == 1
    assert "would replace your lexicon" in capsys.readouterr().err
    assert mine.read_text("utf-8") == "قزقزک\tqozqozak\n"


@posix_only
def test_writing_to_dev_stdout_keeps_what_a_log_holds(tmp_path):
    log = tmp_path / "log"
    log.write_text("before\n")
    with log.open("a") as file:
        subprocess.run([*FT, "سلام", "-o", "/dev/stdout"], stdout=file, check=True)
    assert log.read_text("utf-8") == "before\nsæ.ˈlɒːm\n"


@posix_only
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_sigterm_leaves_no_unfinished_file(tmp_path, jobs):
    line = [*FT, "-o", tmp_path / "out", "--jobs", jobs]
    with subprocess.Popen(line, stdin=subprocess.PIPE) as process:
        process.stdin.write("سلام\n".encode())
        process.stdin.flush()
        while process.poll() is None and not any(p.stat().st_size for p in tmp_path.iterdir()):
            time.sleep(0.05)
        process.send_signal(signal.SIGTERM)
        assert process.wait(60) == 143
    assert list(tmp_path.iterdir()) == []


def test_a_closed_pipe_on_windows_is_a_closed_pipe(monkeypatch):
    def refuse(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    stdout = SimpleNamespace(buffer=SimpleNamespace(write=refuse))
    monkeypatch.setattr(streams, "sys", SimpleNamespace(platform="win32", stdout=stdout))
    with pytest.raises(BrokenPipeError), streams.output(Namespace(output=None)) as write:
        write(["a"])


def test_a_warning_about_the_lexicon_is_one_line(command, tmp_path):
    mine = tmp_path / "mine.tsv"
    mine.write_text("باشگاه\tbAshegAh\n", encoding="utf-8")
    done = command("phonemize", "سلام", "--lexicon", mine)
    assert (done.returncode, done.stderr.count("\n")) == (0, 1)
    assert "line 1: sh in bAshegAh is not one sound: for that, write S" in done.stderr
