"""The typed results of the Python interface. Their fields are those of the JSON output."""

from dataclasses import asdict, dataclass, field
from enum import Enum
from typing import Any


class Origin(str, Enum):
    """Where a reading came from."""

    USER = "user"  # the user's lexicon, an inline override or SSML
    LEXICON = "lexicon"  # a row of the lexicon, as it stands
    RULES = "rules"  # built from known morphemes
    NUMBER = "number"
    FOREIGN = "foreign"  # Latin script, quoted Arabic, or something that makes no sound
    GUESS = "guess"

    def __str__(self) -> str:
        return self.value


class SentenceType(str, Enum):
    """What a sentence does, which decides its tune."""

    STATEMENT = "statement"
    YES_NO_QUESTION = "yes-no-question"
    WH_QUESTION = "wh-question"  # one with a question word
    EXCLAMATION = "exclamation"

    def __str__(self) -> str:
        return self.value


class _Result:
    __slots__ = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the fields as plain values, ready for `json.dumps`."""
        return asdict(self)  # type: ignore[call-overload,no-any-return]


@dataclass(frozen=True, slots=True)
class Alternative(_Result):
    """Another way to read a word, and how likely it is in this context."""

    phonemes: list[str]
    syllables: list[str]
    stress: int | None
    pos: str
    lemma: str
    probability: float


@dataclass(frozen=True, slots=True)
class Word(_Result):
    """A spoken word, or something in the text that makes no sound."""

    text: str  # as typed; each word of a spelled-out number has the number's text and span
    start: int  # offsets into the line as it came in
    end: int
    phonemes: list[str]  # IPA, with the ezafe; empty for what was skipped
    syllables: list[str]
    stress: int | None  # an index into `syllables`, or None for an unstressed word
    ezafe: bool
    pos: str  # a Universal Dependencies tag
    lemma: str
    morphemes: list[str]
    punctuation: str  # what follows the word
    alternatives: list[Alternative]
    origin: Origin
    features: dict[str, str] = field(default_factory=dict)
    boundary: int = 0  # after the word: none, minor, major, or 3 at the end of a sentence
    accent: bool = False
    # These two are None for what makes no sound, and where a meter chose the reading.
    confidence: float | None = None  # that the sounds and the ezafe are both right
    ezafe_probability: float | None = None


@dataclass(frozen=True, slots=True)
class Mark(_Result):
    """An SSML mark, which stands before `words[word]`, or after the last word."""

    name: str
    word: int


@dataclass(frozen=True, slots=True)
class Break(_Result):
    """An SSML break, which stands before `words[word]`, or after the last word."""

    word: int
    milliseconds: int | None  # None if it has no `time`
    strength: str | None  # None if it has only a `time`


@dataclass(frozen=True, slots=True)
class Sentence(_Result):
    """A sentence of a line, which is `words[start:end]`."""

    type: SentenceType
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Unit(_Result):
    """A verb of several words, which may stand apart. The numbers are indices into `words`."""

    lemma: str
    features: dict[str, str]
    words: list[int]
    verb: int  # the main or light verb
    host: int | None  # the noun or adjective of a compound
    predicate: bool  # the host says what something becomes or stays, as in باز کردن


@dataclass(frozen=True, slots=True)
class Utterance(_Result):
    """A line of text and how it is read."""

    text: str
    phonemes: str
    words: list[Word]
    marks: list[Mark]  # empty but for SSML
    units: list[Unit] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)
    breaks: list[Break] = field(default_factory=list)  # empty but for SSML


@dataclass(frozen=True, slots=True)
class Analysis(_Result):
    """One reading of a word out of context."""

    lemma: str
    pos: str
    features: dict[str, str]
    morphemes: list[str]
    phonemes: list[str]  # IPA
    origin: Origin
    syllables: list[str] = field(default_factory=list)
    stress: int | None = None  # an index into `syllables`
    transcription: str = ""  # IPA with syllables and stress, and a space between words


@dataclass(frozen=True, slots=True)
class Form(_Result):
    """One form of a lemma's paradigm."""

    spelling: str
    phonemes: list[str]  # IPA
    features: dict[str, str]
    syllables: list[str] = field(default_factory=list)
    stress: int | None = None  # an index into `syllables`
    transcription: str = ""  # IPA with syllables and stress, and a space between words
