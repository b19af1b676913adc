"""Latin words: English by the dictionary, and Persian by the chat reader."""

import pytest

from farsi_ttp import Phonemizer
from farsi_ttp._base.built import open_keys, rewrite
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._pipeline.nonwords.english import phones
from farsi_ttp._pipeline.nonwords.latin import say as say_latin
from farsi_ttp._pipeline.nonwords.tables import rows

SOUNDS = {
    "Phase": "feyz",
    "Compute": "kAmpiyut",
    "breakdown": "bereykdAvn",
    "Settings": "setingz",
    # A weak vowel is said as it is spelled.
    "vector": "vektor",
    "instance": "instans",
    "portable": "portebel",
    "decide": "disAyd",
    "regular": "regiyulAr",
    "evaluations": "evalyu?eySenz",
    # Clusters that Persian lacks.
    "scripts": "eskerips",
    "around": "erAnd",
    "prompt": "perAmt",
    "outline": "AvtlAyn",
    # The table of settled loans wins, in the plural and in a compound too.
    "video": "vidiyo",
    "models": "modelz",
    "modelfile": "modelfAyl",
    # What the dictionary lacks.
    "batching": "baCing",
    "tokenizers": "tokenAyzerz",
    "mplayer": "em peleyer",
    "updatedb": "Apdeyt di bi",
    "xxiv": "bist o CahAr",
    "zorp": "zorp",
    "isn't": "izent",
    # Capitals and short runs.
    "PATH": "pas",
    "FODA": "fodA",
    "LDAP": "el di ey pi",
    "QoS": "kiyu o es",
    "LoRA": "lorA",
    "smi": "es em Ay",
}


@pytest.mark.parametrize(("word", "sounds"), SOUNDS.items())
def test_english(word, sounds):
    assert " ".join(one.phonemes for one in say_latin(word)) == sounds


def test_the_dictionary_falls_into_persian_syllables():
    entries = open_keys("models/english.marisa").keys()
    assert len(entries) > 100_000
    for entry in entries[::40]:
        sounds = rewrite("english_sounds", entry.partition("\t")[2])
        assert is_legal(rewrite("latin_syllables", sounds)), entry


def test_each_rule_shows_in_its_example():
    for _, sounds, _, _, example in rows("english_sounds"):
        assert sounds in rewrite("english_sounds", phones(example)), example


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Shiraz", "SirAz"),
        ("Ahmad", "ahmad"),
        ("khodahafez", "xodAhAfez"),
        ("man emrooz miram", "man emruz miram"),
        ("ketab-e man", "ketAbe man"),
        ("khane ye ma", "xAneye mA"),
        ("farda download mikonam", "fardA dAnlod mikonam"),
        ("be", "bi"),
        ("be khoone miram", "be xune miram"),
        ("to be happy", "tu bi hapi"),
    ],
)
def test_persian_in_latin_letters(say, text, said):
    assert say(text) == said


def test_the_users_row_wins_over_the_chat_reader(say, tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("Shiraz\tSirAzu\tPROPN\n", "utf-8")
    assert say("Shiraz", Phonemizer(lexicon=path)) == "SirAzu"


@pytest.mark.parametrize("format", ["vowelled", "dabire"])
@pytest.mark.parametrize(
    "latin", ["ketab-e man", "khoobi", "III", "Jan 12", "notes.txt", "++C", "LoRA", "gpt-4.1"]
)
def test_latin_passes_through_once(reader, format, latin):
    assert reader.phonemize(f"ناپلئون {latin} را", format=format).count(latin) == 1
