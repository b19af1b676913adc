import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

from farsi_ttp import Phonemizer

settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reader():
    return Phonemizer()


@pytest.fixture(scope="session")
def say(reader):
    """Text to bare ASCII phonemes, the easiest form in which to write what is expected."""

    def say(text, reader=reader, **options):
        said = reader.phonemize(text, format="ascii", syllables=False, stress=False, **options)
        return " ".join(word.removeprefix("?") for word in said.split())

    return say


@pytest.fixture(scope="session")
def command():
    """Run farsi-ttp as a process. Its output comes back as text."""

    def command(*arguments, stdin=b""):
        done = subprocess.run(
            [sys.executable, "-m", "farsi_ttp", *map(str, arguments)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            timeout=120,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        return done

    return command
