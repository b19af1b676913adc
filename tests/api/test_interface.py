import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import farsi_ttp
from farsi_ttp import InputError, Phonemizer, phonemize

BOOK = "ke.ˈtɒː.be ˈmæn"


def test_a_string_gives_a_string_and_a_list_a_list():
    assert phonemize("کتاب من\n\nکتاب من") == f"{BOOK}\n\n{BOOK}"
    assert phonemize(["کتاب من", ""]) == [BOOK, ""]
    assert phonemize([]) == []


@pytest.mark.parametrize("text", [b"abc", None, [1]])
def test_what_is_no_text_is_a_type_error(text):
    with pytest.raises(TypeError, match="str"):
        phonemize(text)


def test_an_unknown_option_value_is_named():
    with pytest.raises(InputError, match="'sampa' is not a format"):
        phonemize("سلام", format="sampa")


def test_every_public_name_exists():
    assert all(getattr(farsi_ttp, name) for name in farsi_ttp.__all__)
    assert not hasattr(farsi_ttp, "Engine")


def test_read_gives_what_the_json_gives(reader):
    line = "مرد در ۲۲ سالگی مرد."
    assert reader.read(line).to_dict() == json.loads(reader.phonemize(line, format="json"))


def test_reading_plain_persian_loads_no_build_tool_and_no_arabic():
    code = "import sys, farsi_ttp; farsi_ttp.phonemize('کتاب من'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"pynini", "torch", "tqdm", "lexicon", "farsi_ttp._language.arabic.analyser"} & set(
        loaded
    )


def test_threads_share_one_phonemizer(reader):
    lines = [f"کشتی شمارهٔ {number} در بندر ماند و مرد رفت" for number in range(200)]
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(Phonemizer().phonemize, lines)) == reader.phonemize(lines)


def test_the_same_job_runs_on_a_dask_cluster(reader):
    distributed = pytest.importorskip("dask.distributed")
    import dask.bag

    lines = ["کتاب من", "", "سلام"] * 4
    cluster = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1"}
    with distributed.Client(dashboard_address=None, **cluster):
        bag = dask.bag.from_sequence(lines, npartitions=3)
        assert bag.map_partitions(reader.phonemize).compute() == [BOOK, "", "sæ.ˈlɒːm"] * 4


def test_stream_speaks_before_the_text_ends(reader):
    def pieces():
        yield from ("کتاب م", "ن. سل")
        raise AssertionError("the first sentence should not wait for more")

    assert next(reader.stream(pieces())) == BOOK + " ‖"
