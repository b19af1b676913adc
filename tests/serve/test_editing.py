import io
import shutil
import sys
import wave
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._serve.editing.drawing import places
from farsi_ttp._serve.editing.explaining import explain
from farsi_ttp._serve.voices import Piper


def drawn(client, line):
    return client.post("/page/draw", json={"lines": [line]}).json()[0]


def story(client, line, word):
    return client.post("/page/explain", json={"line": line, "offset": line.index(word)}).json()


def corrected(client, line, word, reading, where="here"):
    body = {"line": line, "offset": line.index(word), "reading": reading}
    return client.post(f"/page/correct-{where}", json=body).json()


def test_a_word_is_drawn_with_its_stress_and_ezafe(client):
    book, mine, stop = drawn(client, "کتاب من.")
    assert book["sounds"] == {
        "ascii": "ket'Abe",
        "vowelled": "کِتابِ",
        "latin": [["ke", ""], ["tâ", "stress"], ["b", ""], ["-e", "ezafe"]],
        "ipa": [["ke.", ""], ["ˈtɒː", "stress"], [".b", ""], ["e", "ezafe"]],
    }
    assert (book["ezafe"], mine["boundary"], stop["kind"]) == (True, 3, "mark")
    assert drawn(client, "خانهٔ من")[0]["sounds"]["latin"][-1] == ["-ye", "ezafe"]


def test_a_number_is_one_piece_and_an_inline_reading_keeps_its_brackets(client):
    number, word = drawn(client, "۲۱ [کرم](/kerem/)")
    assert (number["typed"], number["sounds"]["ascii"]) == ("۲۱", "b'ist ?o y'ek")
    assert (word["typed"], word["start"], word["end"]) == ("کرم", 3, 17)


BITS = ["کتاب", "های", "و", "۱۲", "Wi-Fi", "[گل](/gel/)", "[", "،", " ", " ", "😀", "ِ", "<b>", "﷽"]


@settings(max_examples=60)
@given(st.lists(st.sampled_from(BITS), max_size=8).map("".join))
def test_every_word_that_is_drawn_has_a_story(reader, line):
    for place in places(reader._engine.read([line], explain=True)[0]):
        if place.said:
            told = explain(reader._engine, line, place.piece.start)
            assert sum(choice.is_current for choice in told.choices) == 1


def test_a_marked_word_still_offers_its_other_readings(client):
    told = story(client, "این گِل است", "گ")
    offered = {one["sounds"]["ascii"]: one["is_current"] for one in told["choices"]}
    assert (told["reason"], offered["g'el"], offered["g'ol"]) == ("marks", True, False)


def test_so_does_a_word_that_a_phrase_has_settled(client, heard):
    told = story(client, "خدا را شکر", "ش")
    assert told["reason"] == "phrase"
    assert "Sek'ar" in [one["sounds"]["ascii"] for one in told["choices"]]
    assert heard(corrected(client, "خدا را شکر", "ش", "Sek'ar")["line"]) == "xodA rA Sekar"


def test_a_place_can_be_corrected_again_and_again(client, heard):
    line = "😀 این گل است"
    for reading in ("gel", "gAl", "gol", "gel"):
        line = corrected(client, line, "گ", reading)["line"]
        assert heard(line).split()[-2] == reading
    assert "[" not in line


def test_the_ezafe_is_turned_both_ways(client, heard):
    line = "کتاب من"
    for expected in ("ketAb man", "ketAbe man"):
        line = corrected(client, line, "ک", story(client, line, "ک")["turned"])["line"]
        assert heard(line) == expected


@pytest.mark.parametrize(
    ("line", "reading", "row"),
    [
        ("کرم", "kerem", "کرم\tkerem"),
        ("کرم من", "kereme", "کرم\tkerem"),
        ("کرم‌ها", "keremhA", "کرم\tkerem"),
        ("کرم‌های من", "keremh'Aye", "کرم\tkerem"),
        ("کرم", "کِرِم", "کرم\tkerem"),
        ("خانه‌ی من", "xune-ye", "خانه\txune"),
        ("قزقزک", "jâjâšak", "قزقزک\tjAjASak"),
        ("BQ", "b'i kiy'u", "BQ\tbikiy'u"),
        ("Zotero", "zuˈteɾo", "Zotero\tzut'ero"),
    ],
)
def test_for_good_saves_the_stem_without_its_ezafe(client, server, line, reading, row):
    assert corrected(client, line, line[0], reading, "for-good")["line"] == line
    assert server.lexicon.read_text(encoding="utf-8").splitlines()[1:] == [row]


def test_for_good_takes_away_marks_that_say_otherwise(client, heard):
    assert heard(corrected(client, "گُل", "گ", "gel", "for-good")["line"]) == "gel"


@pytest.mark.parametrize(("line", "word"), [("خبری نیست", "خ"), ("او در خانه است", "د")])
def test_what_is_picked_for_good_is_what_is_heard(client, line, word):
    others = [one for one in story(client, line, word)["choices"] if not one["is_current"]]
    assert others
    for picked in (one["sounds"]["ascii"] for one in others):
        done = corrected(client, line, word, picked, "for-good")
        assert story(client, done["line"], word)["piece"]["sounds"]["ascii"] == picked
        client.post("/lexicon/undo", json=done["change"])


def test_a_number_is_not_saved(client, server):
    assert "only in its place" in corrected(client, "۱۲", "۱", "do", "for-good")["error"]
    assert not server.lexicon.exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1256"])
def test_a_file_opens_in_any_of_our_encodings(client, encoding):
    content = "سلام\r\n\r\nاو از قزقزک آمد\r\n".encode(encoding)
    opened = client.post("/page/open", content=content).json()
    assert opened["lines"] == ["سلام", "", "او از قزقزک آمد"]
    first = {"line": 2, "offset": 6, "word": "قزقزک", "everywhere": True, "count": 1}
    assert opened["queue"][0] == first


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")
def test_espeak_says_a_longer_sentence_for_longer(client):
    def seconds(text):
        with wave.open(io.BytesIO(client.post("/page/hear", json={"text": text}).content)) as sound:
            return sound.getnframes() / sound.getframerate()

    assert 0.2 < seconds("سلام") < seconds("کتاب من روی میز است") < 5


def test_piper_is_given_one_sentence_at_a_time(reader, tmp_path, monkeypatch):
    given_to_it = []

    def synthesize(text):
        given_to_it.append(text)
        return [SimpleNamespace(audio_int16_bytes=bytes(200))]

    voice = SimpleNamespace(config=SimpleNamespace(sample_rate=16000), synthesize=synthesize)
    module = SimpleNamespace(PiperVoice=SimpleNamespace(load=lambda path: voice))
    monkeypatch.setitem(sys.modules, "piper", module)
    for name in ("voice.onnx", "voice.onnx.json"):
        (tmp_path / name).touch()
    with wave.open(
        io.BytesIO(Piper(str(tmp_path / "voice.onnx")).wav(reader, "سلام. من"))
    ) as sound:
        assert (sound.getnframes(), sound.getframerate()) == (200, 16000)
    assert given_to_it == ["[[salˈɑm.]]", "[[mˈan]]"]
