"""Put farsi-ttp in the place of the phonemizer that another tool expects.

Each adapter takes a `reader`, for your own lexicon or model, and the options of `phonemize`. None
imports its host before it is used.
"""

import copy
from collections.abc import Sequence
from functools import cache
from typing import Any, TypeVar

from . import __version__
from ._api.phonemizer import Phonemizer
from ._base.errors import InputError

__all__ = ["PhonemizerBackend", "coqui_phonemizer", "piper_voice"]

_NAME = "farsi-ttp"
_LANGUAGES = {"fa": "Persian"}
_MARKS = ",.?!:;"
_Voice = TypeVar("_Voice")


def _check_language(language: str) -> None:
    if language.lower().partition("-")[0] not in _LANGUAGES:
        raise InputError(f"{_NAME} reads only Persian (fa), not {language!r}")


def _phones(word: str) -> list[str]:
    """Cut a word of the format `train` or `piper`. Stress and length stay with their vowel."""
    phones: list[str] = []
    for symbol in word:
        last = phones[-1] if phones else ""
        if last and (last == "ˈ" or symbol in "ː1" or last + symbol in ("tʃ", "dʒ")):
            phones[-1] += symbol
        else:
            phones.append(symbol)
    return phones


class PhonemizerBackend:
    """Stands in for a backend of the package `phonemizer`, such as `EspeakBackend`.

    It accepts and ignores that one's settings for switching languages and for logging.
    """

    def __init__(
        self,
        language: str = "fa",
        *,
        preserve_punctuation: bool = False,
        with_stress: bool = False,
        language_switch: object = None,
        words_mismatch: object = None,
        logger: object = None,
        reader: Phonemizer | None = None,
        **options: Any,
    ) -> None:
        _check_language(language)
        self.language, self._reader = language, reader or Phonemizer()
        punctuation = "pauses" if preserve_punctuation else "drop"
        self._options = {"format": "train", "stress": with_stress, "punctuation": punctuation}
        self._options |= {"brackets": False} | options

    @staticmethod
    def name() -> str:
        return _NAME

    @staticmethod
    def is_available() -> bool:
        return True

    @staticmethod
    def version() -> tuple[int, ...]:
        return tuple(map(int, __version__.split(".")[:3]))

    @staticmethod
    def supported_languages() -> dict[str, str]:
        return dict(_LANGUAGES)

    def phonemize(
        self, text: Sequence[str], separator: Any = None, strip: bool = False, njobs: int = 1
    ) -> list[str]:
        """Return a string for each utterance. `separator` is a `Separator`; `njobs` is ignored."""
        if isinstance(text, str):
            raise TypeError("a backend takes a list of str, not one str")
        between = (separator.word or "", separator.phone or "") if separator else (" ", "")
        lines = self._reader.phonemize(list(text), **self._options)  # type: ignore[call-overload]
        return [_separated(line, *between, strip) for line in lines]


def _separated(line: str, after_word: str, after_phone: str, strip: bool) -> str:
    words = []
    for word in line.split():
        sounds = word.rstrip(_MARKS)
        last = "" if strip else after_phone
        words.append(after_phone.join(_phones(sounds)) + last + word[len(sounds) :])
    return after_word.join(words) + ("" if strip or not words else after_word)


@cache
def _coqui_class() -> type:
    from TTS.tts.utils.text.phonemizers.base import BasePhonemizer

    class CoquiPhonemizer(BasePhonemizer):  # type: ignore[misc]
        name = staticmethod(PhonemizerBackend.name)
        is_available = staticmethod(PhonemizerBackend.is_available)
        supported_languages = staticmethod(PhonemizerBackend.supported_languages)

        def __init__(self, backend: PhonemizerBackend) -> None:
            super().__init__("fa")
            self._backend = backend

        def __reduce__(self) -> tuple[object, ...]:  # data loaders pickle it for their workers
            return _coqui_from, (self._backend,)

        def version(self) -> str:
            return __version__

        def _phonemize(self, text: str, separator: str) -> str:
            return _separated(self._backend.phonemize([text])[0], " ", separator or "", True)

        # The base class would cut the text at its punctuation, and so inside ۳.۱۴ and ۸:۳۰.
        def phonemize(self, text: str, separator: str = "|", language: str | None = None) -> str:
            return self._phonemize(text, separator)

    return CoquiPhonemizer


def _coqui_from(backend: PhonemizerBackend) -> Any:
    return _coqui_class()(backend)


def coqui_phonemizer(reader: Phonemizer | None = None, **options: Any) -> Any:
    """Return a Coqui `BasePhonemizer`, to pass to its `TTSTokenizer`."""
    return _coqui_from(
        PhonemizerBackend(preserve_punctuation=True, with_stress=True, reader=reader, **options)
    )


def piper_voice(voice: _Voice, reader: Phonemizer | None = None, **options: Any) -> _Voice:
    """Return a `PiperVoice` that reads its text through us, sentence by sentence.

    The default format suits a voice that heard eSpeak. For one that heard `train`, name that.
    """
    reader, ours = reader or Phonemizer(), copy.copy(voice)
    options.setdefault("format", "piper")

    def phonemize(text: str) -> list[list[str]]:
        return list(map(list, reader.stream(text, brackets=False, **options)))

    ours.phonemize = phonemize  # type: ignore[attr-defined]
    return ours
