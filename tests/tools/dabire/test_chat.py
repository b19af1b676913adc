"""The spellings of Latin chat."""

import pytest

from farsi_ttp import transliterate


@pytest.mark.parametrize(
    ("latin", "text"),
    [
        ("asheghetam", "عاشقتم"),
        ("montazeretam", "منتظرتم"),
        ("khobi?", "خوبی؟"),
        ("oon roz ba ham bodim", "اون روز با هم بودیم"),
        ("gol", "گل"),
        ("vaaay", "وای"),
        ("naaaa baba", "نه بابا"),
        ("Salaaaammm", "سلام"),
        ("mer30", "مرسی"),
        ("4shanbe saat 5", "چهارشنبه ساعت 5"),
        ("b man begu k kojai", "به من بگو که کجایی"),
        ("badan zang mizanam", "بعداً زنگ می‌زنم"),
        ("man badan miam", "من بعداً میام"),
    ],
)
def test_what_chat_leaves_out_or_adds(latin, text):
    assert transliterate(latin, to="persian") == text


@pytest.mark.parametrize("latin", ["badan-e man", "dar badan", "badan ro bebin", "badan râ did"])
def test_a_noun_stays_where_its_place_shows_one(latin):
    assert "بدن" in transliterate(latin, to="persian").split()


@pytest.mark.parametrize("kept", ["5kg", "mp3", "A4", "b", "1.30", "www.mer30.ir"])
def test_codes_and_amounts_are_no_shorthand(kept):
    assert transliterate(f"salam {kept}", to="persian") == f"سلام {kept}"
