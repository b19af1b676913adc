import subprocess
import sys
from pathlib import Path

import pytest

pytest.importorskip("schemathesis")
SETTINGS = Path(__file__).parents[2] / "schemathesis.toml"


def test_schemathesis_finds_nothing(server, tmp_path):
    done = subprocess.run(
        [
            sys.executable, "-m", "schemathesis.cli", "--config-file", SETTINGS,
            "run", f"{server.url}/openapi.json", "--checks=all", "--phases=coverage,fuzzing",
            "--max-examples=10", "--seed=1",
        ],
        cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=300,
    )  # fmt: skip
    assert done.returncode == 0, done.stdout + done.stderr
