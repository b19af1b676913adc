"""Say vowelled Arabic as an Iranian reader does, in Persian phonemes."""

import re
from collections.abc import Sequence

from farsi_ttp._base.phonemes import CONSONANTS, VOWELS

from .script import CONSONANT, SUN_LETTERS, shape_of

_PERSIAN = str.maketrans("'vH*$SDTZEgwiuIUY`pN", "?shzSsztz?qveoiuAAtn", "L{")
_C, _V = f"[{CONSONANTS}]", f"[{VOWELS}]"
_SHORTENED = {"A": "a", "i": "e", "u": "o"}
_REPAIRS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("ey(?=[aeoAiuy])", "iy"),  # هِيَ، نَبِيّ
        ("ay(?![aeoAiuy])", "ey"),  # عَلَيْكُمْ
        ("av(?![aeoAiuv])", "ov"),  # يَوْم
        # The rest is for marks that no Arabic word has.
        (f"(?<={_V})(?={_V})", "?"),
        (f"({_C}{_C})(?={_C}(?:{_C}|$))", r"\1e"),
    )
]


def in_pause(shape: str) -> str:
    """Drop the ending that is not said before a pause."""
    if len(re.findall("[aiuAIUY`]", shape)) < 2 or re.search("h(uw|iy)a$", shape):
        return shape
    shape = re.sub("p(?:[aiu]N?)?$", "h", shape)
    return re.sub("[aiu]N?$", "", re.sub("aN$", "A", shape))


def _phonemes(shape: str) -> str:
    shape = re.sub(rf"l(?=[{SUN_LETTERS}]~)", "", shape)  # the article's lam is assimilated
    shape = re.sub(f"({CONSONANT})~", r"\1\1", re.sub("^(.)~", r"\1", shape)).replace("~", "")
    shape = re.sub("p$", "h", shape)
    return shape.translate(_PERSIAN)


def _legal(sounds: str) -> str:
    for pattern, replacement in _REPAIRS:
        sounds = pattern.sub(replacement, sounds)
    return re.sub(f"^({_C})(?={_C}|$)", r"\1e", sounds).removeprefix("?") or "a"


def _before_joining_alef(sounds: str, is_article: bool) -> str:
    """Give a word the short vowel that carries the next word's first consonant."""
    if sounds[-1] in VOWELS:
        return sounds[:-1] + _SHORTENED.get(sounds[-1], sounds[-1])
    if sounds.endswith("men") and is_article and len(sounds) <= len("vamen"):
        return sounds + "a"
    return sounds + ("o" if re.search("[hkt]om$|hem$|av$", sounds) else "e")


def _stressed(sounds: str) -> str:
    """Stress a last syllable that is overlong, else a heavy one before it, else the third last."""
    vowels = [match.start() for match in re.finditer(_V, sounds)]
    if len(vowels) < 2 or re.search(f"(?:[Aiu]|{_C}){_C}$", sounds):
        at = vowels[-1]
    elif len(vowels) == 2 or sounds[vowels[-2]] in "Aiu" or vowels[-1] - vowels[-2] > 2:
        at = vowels[-2]
    else:
        at = vowels[-3]
    return f"{sounds[:at]}'{sounds[at:]}"


def say(spelling: str) -> str:
    """Return the ASCII phonemes of one vowelled word, with its ending."""
    return _legal(_phonemes(shape_of(spelling)))


def say_together(shapes: Sequence[str]) -> list[str]:
    """Return the stressed phonemes of words said in one breath.

    A joining alef is silent, and the consonant after it closes the word before: `besmel lAh`.
    """
    said: list[str] = []
    for shape in shapes:
        sounds = _phonemes(shape)
        if said and shape.startswith("{") and re.match(f"{_V}{_C}.*{_V}", sounds):
            said[-1] = _before_joining_alef(said[-1], shape.startswith("{al"))
            sounds = sounds[1:]
            if sounds[1] in CONSONANTS:
                said[-1], sounds = said[-1] + sounds[0], sounds[1:]
        said.append(sounds)
    return [_stressed(_legal(sounds)) for sounds in said]


def as_one_word(said: Sequence[str]) -> str:
    """Join words that were typed without a space. The last keeps its stress."""
    head = [word.replace("'", "") for word in said[:-1]]
    words = (re.sub(f"^(?='?{_V})", "?", word) for word in (*head, *said[-1:]))
    return "".join(words).removeprefix("?")
