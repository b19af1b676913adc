"""The stage that pronounces: a decided line becomes the spoken words that every writer takes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from farsi_ttp._base.normalise import Cleaned
from farsi_ttp._base.phonemes import plain
from farsi_ttp._language.pronounce import EZAFE, LINKED_AND, pronounce, pronounce_alone
from farsi_ttp._language.reading import NEVER, WRITTEN, Reading

from .engine import Line
from .prosody.requests import Request
from .segment.tokens import LONG, SKIPPED, Token


class Rival(NamedTuple):
    """A reading that was not chosen and sounds different."""

    share: str
    reading: Reading
    probability: float


class Said(NamedTuple):
    """A token and its sounds, as syllabified ASCII. Punctuation has no reading and no sounds.

    The three differ only around a و that is read -o, which leans on the word before it.
    """

    token: Token
    reading: Reading | None = None
    ezafe: bool = False
    alone: str = ""  # as a word by itself: 'bist, ?o
    share: str = ""  # what it adds to the line: 'bist, o
    heard: str = ""  # in running speech: 'bis.to, and nothing
    rivals: Sequence[Rival] = ()  # likeliest first; empty unless they were asked for


class Speech(NamedTuple):
    """A line as it is said."""

    text: str
    cleaned: Cleaned
    said: list[Said]  # one for each token
    marks: Sequence[tuple[Request, int]]
    line: Line

    def typed(self, token: Token) -> str:
        """Return a token as it stands in the line that came in."""
        return self.text[slice(*self.cleaned.span(token.start, token.end))]

    def heard(self) -> Iterator[str]:
        """Yield the words of running speech."""
        return (said.heard for said in self.said if said.heard)


def _share(reading: Reading, ezafe: bool, host: str) -> str:
    if reading.sounds == LINKED_AND and host:
        return plain(pronounce(host + LINKED_AND))[len(plain(pronounce(host))) :]
    return pronounce_alone(reading.sounds, ezafe)


def _rivals(
    odds: Sequence[tuple[Reading, float]], chosen: str, ezafe: bool, host: str
) -> list[Rival]:
    found: dict[str, Rival] = {}
    for reading, probability in sorted(odds, key=lambda pair: -pair[1]):
        linked = reading.ezafe == WRITTEN or (ezafe and reading.ezafe != NEVER)
        if (share := _share(reading, linked, host)) != chosen:
            first = found.get(share, Rival(share, reading, 0.0))
            found[share] = first._replace(probability=first.probability + probability)
    rounded = (one._replace(probability=round(one.probability, 4)) for one in found.values())
    return sorted(rounded, key=lambda rival: -rival.probability)


def speak(line: Line) -> Speech:
    """Pronounce each word of a line."""
    out: list[Said] = []
    host, host_at = "", 0  # the sounds and the place of the word on which an -o would lean
    for token, reading, ezafe in zip(line.tokens, line.readings, line.ezafes, strict=True):
        if reading is None:
            out.append(Said(token))
            host = "" if token.kind == LONG else host
            continue
        alone = share = heard = pronounce_alone(reading.sounds, ezafe)
        leans = reading.sounds == LINKED_AND
        if leans and host:
            out[host_at] = out[host_at]._replace(heard=pronounce(host + LINKED_AND))
            share, heard = _share(reading, ezafe, host), ""
        odds = line.alternatives[len(out)] if line.alternatives else ()
        rivals = _rivals(odds, share, ezafe, host) if len(odds) > 1 else ()
        host, host_at = "" if leans else reading.sounds + EZAFE * ezafe, len(out)
        out.append(Said(token, reading, ezafe, alone, share, heard, rivals))
    return Speech(line.text, line.cleaned, out, line.marks, line)


def skipped(line: Line) -> list[str]:
    """Return the pieces of a line that make no sound and are no punctuation."""
    return [token.text for token in line.tokens if token.kind == SKIPPED]
