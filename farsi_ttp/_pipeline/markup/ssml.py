"""Read an SSML document as plain text in which some spans are settled."""

import re
from xml.parsers import expat

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.normalise import normalise
from farsi_ttp._pipeline.engine import Engine, Segmented, clean
from farsi_ttp._pipeline.nonwords import Spoken
from farsi_ttp._pipeline.prosody.requests import Emphasis, Request, Silence
from farsi_ttp._pipeline.segment.overrides import given_words
from farsi_ttp._pipeline.segment.tokens import GIVEN, LONG, QUOTE, SHORT, WORD, Given, Token

from .emoji import with_pauses
from .say_as import given_phonemes, say_as
from .settle import in_clean_text
from .ssml_documents import prepared

_DEEPEST = 100
_LONG_MILLISECONDS = 500
_LEVELS = ("strong", "moderate", "none", "reduced")
_STRENGTHS = {"none": QUOTE, "x-weak": SHORT, "weak": SHORT, "medium": SHORT, "strong": LONG,
              "x-strong": LONG}  # fmt: skip
_TIME = re.compile(r"\s*(\d{1,9}(?:\.\d*)?|\.\d+)\s*(ms|s)\s*")
_ENDING_A_WORD = ("token", "w", "voice", "audio")
_REPLACING = ("say-as", "sub", "phoneme")
_SILENT = ("metadata", "desc")


class _Reader:
    """Collects the text and the settled spans while expat parses."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.parser = parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._open, self._close
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = self._text, self._doctype
        self.pieces: list[str] = []
        self.settled: list[Token] = []  # with spans in the raw text
        self.marks: list[tuple[Request, int]] = []
        self._emphases: list[int] = []  # the index among the marks of each that is open
        self._length = 0
        self._open_elements: list[tuple[str, dict[str, str], int, int]] = []

    def _doctype(self, *_: object) -> None:
        raise InputError("a DTD is not accepted")

    def _text(self, text: str) -> None:
        if not any(element[0] in _SILENT for element in self._open_elements):
            self.pieces.append(text)
            self._length += len(text)

    def _pause(self, kind: int) -> None:
        self._text(" ")
        self.settled.append(Token("", self._length - 1, self._length, kind))

    def _end_word(self) -> None:
        if self.pieces and not self.pieces[-1][-1:].isspace():
            self._pause(QUOTE)

    def _open(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if len(self._open_elements) >= _DEEPEST:
            raise InputError(f"elements are nested deeper than {_DEEPEST}")
        if not self._open_elements and name != "speak":
            raise InputError(f"the outermost element must be <speak>, not <{name}>")
        if self._open_elements and self._open_elements[-1][0] in _REPLACING:
            raise InputError(f"<{self._open_elements[-1][0]}> may hold only text")
        if name in ("p", "s") and self._length:
            self._pause(LONG)
        elif name in _ENDING_A_WORD:
            self._end_word()
        elif name == "break":
            silence = _silence(attributes)
            self.marks.append((silence, self._length))
            self._pause(_pause_kind(silence))
        elif name == "emphasis":
            self._emphases.append(len(self.marks))
            self.marks.append((Emphasis(0, _level(attributes)), self._length))
        elif name == "mark":
            self.marks.append((_needed(attributes, name, "name"), self._length))
        self._open_elements.append((name, attributes, self._length, len(self.pieces)))

    def _close(self, _: str) -> None:
        name, attributes, start, first_piece = self._open_elements.pop()
        if name in ("p", "s"):
            self._pause(LONG)
        elif name in _ENDING_A_WORD:
            self._end_word()
        elif name == "emphasis":
            emphasis = Emphasis(self._length - start, _level(attributes))
            self.marks[self._emphases.pop()] = emphasis, start
        elif name in _REPLACING:
            if start == self._length:
                self._text(" ")
            text = normalise("".join(self.pieces[first_piece:])).text.strip()
            self.settled += [
                token._replace(start=start, end=self._length)
                for token in self._replacement(name, attributes, text)
            ]

    def _replacement(self, name: str, attributes: dict[str, str], text: str) -> list[Token]:
        if name == "sub":
            alias = self._engine.segment(_needed(attributes, name, "alias"))
            return list(map(_fixed, alias.tokens)) or [Token("", 0, 0, QUOTE)]
        if name == "phoneme":
            _needed(attributes, name, "ph")
            return given_words(text, given_phonemes(attributes), 0, 0)
        _needed(attributes, name, "interpret-as")
        return list(map(_token, say_as(attributes, text)))


def _needed(attributes: dict[str, str], element: str, name: str) -> str:
    if name not in attributes:
        raise InputError(f"<{element}> needs the attribute {name}")
    return attributes[name]


def _silence(attributes: dict[str, str]) -> Silence:
    strength = attributes.get("strength")
    if "time" in attributes:
        if not (match := _TIME.fullmatch(attributes["time"])):
            raise InputError(f"{attributes['time']!r} is not a time such as 250ms or 1.5s")
        milliseconds = round(float(match[1]) * (1 if match[2] == "ms" else 1000))
        return Silence(milliseconds, strength if strength in _STRENGTHS else None)
    if strength is not None and strength not in _STRENGTHS:
        raise InputError(f"{strength!r} is not a strength: use {', '.join(_STRENGTHS)}")
    return Silence(None, strength or "medium")


def _pause_kind(silence: Silence) -> int:
    if silence.milliseconds is None:
        return _STRENGTHS[silence.strength or "medium"]
    return (
        QUOTE
        if silence.is_refused
        else LONG
        if silence.milliseconds >= _LONG_MILLISECONDS
        else SHORT
    )


def _level(attributes: dict[str, str]) -> str:
    level = attributes.get("level", "moderate")
    return level if level in _LEVELS else "moderate"  # other engines have more, such as x-strong


def _fixed(token: Token) -> Token:
    """An alias is not in the text, so the segmenter must leave its words alone."""
    if token.kind != WORD:
        return token
    return token._replace(kind=GIVEN, given=Given("", "", None, "user"))


def _token(word: Spoken) -> Token:
    return Token(word.text, 0, 0, GIVEN, Given(word.phonemes, word.pos, word.ezafe, "user"))


def read_ssml(source: str, engine: Engine, first_line: int = 1) -> Segmented:
    """Parse one document. Text that does not open with <speak> is taken for its content."""
    source, whole = prepared(source)
    opening = "" if whole else "<speak>"
    reader = _Reader(engine)
    parser = reader.parser
    try:
        parser.Parse(source if whole else f"{opening}{source}</speak>", True)
    except (expat.ExpatError, InputError, UnicodeEncodeError) as error:
        cause = expat.ErrorString(error.code) if isinstance(error, expat.ExpatError) else error
        line = parser.CurrentLineNumber
        column = parser.CurrentColumnNumber + 1 - len(opening) * (line == 1)
        raise InputError(f"SSML, line {first_line + line - 1}, column {column}: {cause}") from None
    text = "".join(reader.pieces)
    cleaned = clean(text)
    tokens = engine.segmenter.segment(cleaned.text, in_clean_text(cleaned, reader.settled))
    return Segmented(text, cleaned, with_pauses(tokens, []), reader.marks)
