"""What SSML's `say-as` and `phoneme` make of their attributes."""

import re
from collections.abc import Callable, Mapping

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.phonemes import from_x_sampa
from farsi_ttp._pipeline.nonwords.dates import say_date
from farsi_ttp._pipeline.nonwords.numbers import cardinal, digit_by_digit, ordinal
from farsi_ttp._pipeline.nonwords.spoken import Words, join
from farsi_ttp._pipeline.nonwords.symbols import spell_out
from farsi_ttp._pipeline.nonwords.tables import word

_ALPHABETS: dict[str, Callable[[str], str]] = {
    "ipa": lambda phonemes: phonemes.replace("j", "y"),  # even in plain letters, j is the glide
    "x-sampa": from_x_sampa,
    "sampa": from_x_sampa,
    "ascii": str,
}


def _amount(say: Callable[[str], Words]) -> Callable[[str, str], Words]:
    def read(text: str, _: str) -> Words:
        digits = re.sub("[,٬،]", "", text)
        return say(digits) if re.fullmatch("[0-9]+", digits) else ()

    return read


def _dialled(text: str, _: str) -> Words:
    match = re.fullmatch(r"(\+?)([0-9]+)", re.sub("[ ,٬،().-]", "", text))
    return join(word("plus") if match[1] else (), digit_by_digit(match[2])) if match else ()


def _digits(text: str, order: str) -> Words:
    return () if "." in text else _dialled(text, order)  # a decimal keeps its point


def _date(text: str, order: str) -> Words:
    order, numbers = order.lower().replace("o", "d"), re.split("[-/.]", text)
    if not all(re.fullmatch("[0-9]{1,4}", number) for number in numbers):
        return ()
    fields = dict(zip(dict.fromkeys(re.findall("[dmy]", order)), numbers, strict=False))
    if len(fields) != len(numbers):
        return ()
    return say_date(fields.get("y", ""), fields.get("m", ""), fields.get("d", ""))


_READERS: dict[str, Callable[[str, str], Words]] = {
    "cardinal": _amount(cardinal),
    "year": _amount(cardinal),
    "ordinal": _amount(ordinal),
    "digits": _digits,
    "telephone": _dialled,
    "date": _date,
    "characters": lambda text, _: spell_out(text),
    "spell-out": lambda text, _: spell_out(text),
}


def say_as(attributes: Mapping[str, str], text: str) -> Words:
    """Return the words to say. With none, the text is read as usual, as the standard asks."""
    kind, form = attributes["interpret-as"], attributes.get("format", "")
    if kind == "number":
        kind = form or "cardinal"
    return _READERS[kind](text, form) if kind in _READERS else ()


def given_phonemes(attributes: Mapping[str, str]) -> str:
    """Return the phonemes of a `phoneme` element as an inline reading would give them."""
    alphabet = attributes.get("alphabet", "").lower() or "ascii"
    if alphabet not in _ALPHABETS:
        raise InputError(f"{alphabet!r} is not an alphabet: use {', '.join(_ALPHABETS)}")
    return _ALPHABETS[alphabet](attributes["ph"])
