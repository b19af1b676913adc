"""What holds for any line, and for every row of the tables."""

import re
from string import ascii_lowercase

import pytest
import regex
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.built import rewrite
from farsi_ttp._base.phonemes import is_legal
from farsi_ttp._pipeline.nonwords import cardinal, characters, find_nonwords, ordinal, spell_out
from farsi_ttp._pipeline.nonwords.tables import phrases, rows


def is_sayable(phonemes):
    return is_legal(phonemes) and not phonemes.startswith("?")


MUST_BE_READ = regex.compile(r"[0-9\p{Latin}]")
PIECES = [
    *"0123456789 ./:-+,٬٫،%$#@()'&=*½°xmsAZéهقمصجو_",
    *("\N{ZERO WIDTH NON-JOINER}", "\N{ARABIC TATWEEL}", "\N{COMBINING ACUTE ACCENT}"),
    *("000", "1403", "12", "ام", "ساعت ", "سال ", "www.", ".com", "http://", "'s", "kg"),
    *"<>~−²⁻₂③⁄kMeCIXخکپت",
    *("Jan", "II", " تومان", "تلفن ", "امتیاز ", "پلاک ", "بند ", "متر", "اف.", "++C", ".txt"),
]
quick = settings(max_examples=400, derandomize=True, deadline=None)


def check(line: str) -> None:
    end = 0
    for found in find_nonwords(line):
        assert end <= found.start < found.end <= len(line)
        assert not MUST_BE_READ.search(line, end, found.start)
        assert found.words
        for word in found.words:
            assert word.text
            assert is_sayable(word.phonemes) if word.pos else not word.phonemes
        end = found.end
    assert not MUST_BE_READ.search(line, end)


@quick
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=16).map("".join))
def test_any_line(line: str) -> None:
    check(line)
    assert all(is_sayable(word.phonemes) for word in spell_out(line) if word.pos)


def test_every_latin_letter() -> None:
    check(" ".join(regex.findall(r"\p{Latin}", "".join(map(chr, range(0x20000))))))


@pytest.mark.parametrize(
    "piece",
    ["7", "0", "b", "ab", "1.", "1-", "111,", "a.", "م.", "a@", "*1", "²", "5%-", " خ", "اف."],
)
def test_long_runs(piece: str) -> None:
    check(piece * (20_000 // len(piece)))


@quick
@given(st.integers(0, 10**15 - 1))
def test_cardinals_add_up(number: int) -> None:
    values = {phonemes: int(value) for value, _, phonemes, _, _ in rows("number_words")}
    total = group = 0
    for word in cardinal(str(number)):
        value = values.get(word.phonemes, 0)
        if value >= 1000:
            total, group = total + (group or 1) * value, 0
        else:
            group += value
    assert total + group == number
    assert ordinal(str(number))[:-1] == cardinal(str(number))[:-1]


@quick
@given(st.text(ascii_lowercase, min_size=1, max_size=12))
def test_rules_make_syllables_of_any_letters(letters: str) -> None:
    assert is_sayable(rewrite("latin_syllables", rewrite("latin_sounds", letters)))


@pytest.mark.parametrize(
    "table",
    [
        "words",
        "months",
        "units",
        "symbols",
        "operators",
        "address_marks",
        "abbreviations",
        "letters",
    ],
)
def test_phrases_are_legal(table: str) -> None:
    sounds = {word.phonemes for words in phrases(table).values() for word in words}
    assert [sound for sound in sounds if sound and not is_sayable(sound)] == []


def test_latin_words_are_legal_and_listed_once() -> None:
    table = list(rows("latin_words"))
    assert len({text for text, _ in table}) == len(table) >= 700
    assert [
        row for row in table if not (re.fullmatch(r"-|\d+", row[1]) or is_sayable(row[1]))
    ] == []


def test_the_trigger_knows_every_symbol() -> None:
    for symbol in (*phrases("symbols"), *phrases("operators")):
        assert [found.start for found in find_nonwords(f"الف {symbol} ب")] == [
            4
        ] or symbol in "*^<>"
    assert set(characters.LEADING_UNITS) <= set(phrases("units"))
