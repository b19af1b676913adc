import asyncio
import os
import pickle
import subprocess
import sys
import wave

import pytest

from farsi_ttp import InputError, Phonemizer, phonemize, symbols
from farsi_ttp._cli.main import main
from farsi_ttp.adapters import PhonemizerBackend, coqui_phonemizer, piper_voice

TEXT = "سلام، ساعت ۸:۳۰ است. کتاب من کجاست؟"
needs_voice = pytest.mark.skipif("PIPER_VOICE" not in os.environ, reason="set PIPER_VOICE")


def test_a_feeder_answers_as_each_sentence_ends_and_can_be_used_again(reader):
    feeder = reader.feeder(format="train")
    for _ in range(2):
        answers = [*map(feeder.feed, ("سل", "ام! بی", "ا")), feeder.finish()]
        assert answers == [[], ["sælˈɒm!"], [], ["bˈijɒ"]]


def test_an_async_source_reads_as_a_plain_one(reader):
    async def pieces():
        for letter in TEXT:
            yield letter

    async def listen():
        return [said async for said in reader.astream(pieces())]

    assert asyncio.run(listen()) == list(reader.stream(TEXT))


def test_importing_the_adapters_imports_no_host():
    code = "import sys, farsi_ttp.adapters; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"TTS", "phonemizer", "piper", "torch"} & set(loaded)


def test_the_backend_is_called_as_matcha_calls_it():
    backend = PhonemizerBackend(
        "fa", preserve_punctuation=True, with_stress=True, language_switch="remove-flags"
    )
    assert backend.phonemize(["کتاب من؟", ""], strip=True, njobs=1) == ["ketˈɒbe mˈæn?", ""]
    assert PhonemizerBackend().phonemize(["کتاب من؟"]) == ["ketɒbe mæn "]
    with pytest.raises(InputError, match="only Persian"):
        PhonemizerBackend("en-us")


@pytest.mark.parametrize("strip", [False, True])
def test_the_backend_separates_as_phonemizers_own_does(strip):
    backends = pytest.importorskip("phonemizer.backend")
    if not backends.EspeakBackend.is_available():
        pytest.skip("needs espeak-ng")
    separator = pytest.importorskip("phonemizer.separator").Separator(word="|", phone="-")
    theirs = backends.EspeakBackend("fa").phonemize(["شب شد"], separator, strip)
    assert PhonemizerBackend(format="piper").phonemize(["شب شد"], separator, strip) == theirs


def test_coquis_tokenizer_loses_no_symbol():
    tokenizer = pytest.importorskip("TTS.tts.utils.text.tokenizer")
    characters = pytest.importorskip("TTS.tts.utils.text.characters")
    letters = "".join(filter(str.isalpha, symbols("train")))
    coqui = tokenizer.TTSTokenizer(
        use_phonemes=True,
        characters=characters.IPAPhonemes(letters, ",.?! "),
        phonemizer=pickle.loads(pickle.dumps(coqui_phonemizer(Phonemizer()))),
    )
    assert coqui.ids_to_text(coqui.text_to_ids(TEXT)) == phonemize(TEXT, format="train")


@needs_voice
def test_a_piper_voice_speaks_sentence_by_sentence(caplog):
    voice = pytest.importorskip("piper").PiperVoice.load(os.environ["PIPER_VOICE"])
    chunks = list(piper_voice(voice).synthesize(TEXT))
    said = phonemize(TEXT, format="piper", brackets=False, sentences=True).split("\n")
    assert ["".join(chunk.phonemes) for chunk in chunks] == said
    assert all(len(chunk.audio_int16_bytes) > chunk.sample_rate for chunk in chunks)
    assert "Missing phoneme" not in caplog.text


def test_the_wrapper_leaves_pipers_own_voice_as_it_was():
    piper = pytest.importorskip("piper")
    voice = piper.PiperVoice(session=None, config=None)
    assert piper_voice(voice).phonemize("سلام. بیا") == [list("salˈɑm."), list("bˈijɑ")]
    assert "phonemize" not in vars(voice)


def test_pipers_trainer_turns_our_column_into_our_ids(tmp_path):
    torch = pytest.importorskip("torch")
    dataset = pytest.importorskip("piper.train.vits.dataset")
    with wave.open(str(tmp_path / "a.wav"), "wb") as sound:
        sound.setparams((1, 2, 22050, 0, "NONE", ""))
        sound.writeframes(bytes(44100))
    (tmp_path / "metadata.csv").write_text(f"a.wav|{TEXT}\n", encoding="utf-8")
    for format in ("train", "piper"):
        table, cache = tmp_path / f"{format}.csv", tmp_path / format
        flags = ["--column", "2", "-f", format, "--no-brackets", "-o", str(table)]
        assert main(["phonemize", "-i", str(tmp_path / "metadata.csv"), *flags]) == 0
        dataset.VitsDataModule(
            table, cache, "fa", cache / "config.json", "v", phoneme_type="text", trim_silence=False
        ).prepare_data()
        (stored,) = cache.glob("*.phonemes.pt")
        said = phonemize(TEXT, format=format, brackets=False)
        ids = [number for number in torch.load(stored).tolist() if number > 2]
        assert ids == [symbols(format)[symbol] for symbol in said]
