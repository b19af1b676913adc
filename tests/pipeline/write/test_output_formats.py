import os
import shutil
import subprocess
import wave

import pytest

from farsi_ttp import SYMBOLS, phonemize

# All 29 phonemes, and both diphthongs.
EVERY_SOUND = "پدر ژاله، شب جمعه چای و قند خورد. گفت: دولت کی به او انگور و سیب و میوهٔ تازه می‌دهد؟"


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({}, "sæ.ˈlɒːm | ˈbætʃ.tʃe ‖"),
        ({"format": "ascii"}, "sa.'lAm | 'baC.Ce ||"),
        ({"syllables": False}, "sæˈlɒːm | ˈbætʃtʃe ‖"),
        ({"stress": False, "punctuation": "drop"}, "sæ.lɒːm bætʃ.tʃe"),
        ({"punctuation": "keep"}, "sæ.ˈlɒːm ، « ˈbætʃ.tʃe » ! ؟"),
        ({"phone_separator": "_", "syllables": False}, "s_æ_ˈ_l_ɒː_m | ˈ_b_æ_tʃ_tʃ_e ‖"),
        ({"phone_separator": " ", "stress": False}, "s æ . l ɒː m # | # b æ tʃ . tʃ e # ‖"),
        ({"format": "piper"}, "[[salˈɑm, bˈatʃtʃeː!]]"),
        ({"format": "espeak"}, "[[sal'Am]], [[b'atStSe]]!"),
        ({"format": "vowelled"}, "سَلام، «بَ\u0686\u0651\u0650ه»!؟"),
    ],
)
def test_options(options, said):
    assert phonemize("سلام، «بچه»!؟", **options) == said


def test_the_symbol_list_is_fixed_and_complete():
    assert "".join(SYMBOLS) == "æeoɒːiːuːpbtdkɡɢʔfvszʃʒxhtʃdʒmnlɾjw.ˈ|‖#"
    assert set(phonemize(EVERY_SOUND, phone_separator=" ").split()) == set(SYMBOLS)


def test_a_linked_and_is_the_last_syllable_of_the_word_before(reader):
    result = reader.read("سی و دو")
    assert result.phonemes == "ˈsiː.jo ˈdo"
    assert [word.phonemes for word in result.words] == [["s", "iː"], ["j", "o"], ["d", "o"]]


@pytest.mark.parametrize(
    "text",
    [
        EVERY_SOUND,
        "البته جامعه ما به ۲۵ معلم خوب نیاز دارد.",
        "حق مردم و هوای شهر را پاس بدارید",
        "مرد از کشتی پیاده شد و برنمی‌گردد",
    ],
)
def test_vowelled_text_reads_back_the_same(text):
    assert phonemize(phonemize(text, format="vowelled")) == phonemize(text)


def test_piper_drops_no_symbol():
    ids = pytest.importorskip("piper.phoneme_ids")
    block = phonemize(EVERY_SOUND, format="piper")
    assert block.startswith("[[")
    assert set(block[2:-2]) <= set(ids.DEFAULT_PHONEME_ID_MAP)


def test_piper_gets_the_symbols_that_its_espeak_writes():
    peer = pytest.importorskip("piper.phonemize_espeak").EspeakPhonemizer()
    for word in ("قند", "چای", "گرگ", "جمع", "ژرف", "شب"):
        theirs = "".join(peer.phonemize("fa", word)[0]).replace("ː", "")
        assert phonemize(word, format="piper") == f"[[{theirs}]]"


@pytest.mark.skipif("PIPER_VOICE" not in os.environ, reason="set PIPER_VOICE to a voice's .onnx")
def test_a_piper_voice_speaks_every_symbol(caplog):
    voice = pytest.importorskip("piper").PiperVoice.load(os.environ["PIPER_VOICE"])
    block = phonemize(EVERY_SOUND, format="piper")
    (chunk,) = voice.synthesize(block)
    assert "".join(chunk.phonemes) == block[2:-2]
    assert len(chunk.audio_int16_bytes) > 2 * chunk.sample_rate
    assert "Missing phoneme" not in caplog.text


needs_espeak = pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")


@needs_espeak
@pytest.mark.parametrize("text", [EVERY_SOUND, "تشنه از آتشش دور شد و صورت‌شناس آمد"])
def test_espeak_gives_our_phonemes_back(text):
    line = ["espeak-ng", "-q", "-v", "fa", "--ipa", phonemize(text, format="espeak")]
    heard = subprocess.check_output(line, encoding="utf-8").replace("ˌ", "").replace("ː", "")
    ours = phonemize(text, format="piper", punctuation="drop")[2:-2]
    assert heard.split() == ours.replace("ː", "").split()


@needs_espeak
def test_espeak_writes_a_wav(tmp_path):
    path = str(tmp_path / "out.wav")
    subprocess.check_call(
        ["espeak-ng", "-v", "fa", "-w", path, phonemize(EVERY_SOUND, format="espeak")]
    )
    with wave.open(path) as sound:
        assert sound.getnframes() > 2 * sound.getframerate()


@needs_espeak
def test_espeak_reads_a_long_line_to_its_end():
    line = ["espeak-ng", "-q", "-v", "fa", "--ipa", "--stdin"]
    heard = subprocess.check_output(line, input=phonemize("آمد " * 400, format="espeak"), text=True)
    assert [word.replace("ˈ", "") for word in heard.split()] == ["ɑmad"] * 400
