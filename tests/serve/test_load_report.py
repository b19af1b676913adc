import shutil

import pytest

from eval import service


@pytest.mark.skipif(not shutil.which("ps"), reason="needs ps")
def test_sixteen_clients_meet_no_error(monkeypatch, capsys):
    monkeypatch.setattr(service, "_LONG_CHARACTERS", 5000)
    service.main(["--seconds", "0.6"])
    _, *rounds = capsys.readouterr().out.splitlines()
    assert len(rounds) == 7 and all(" 0 errors" in line for line in rounds)
