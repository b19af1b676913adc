"""Read HTML as a person would read the page aloud, while it is still arriving."""

from collections import Counter
from collections.abc import Iterable
from html.parser import HTMLParser
from typing import NamedTuple

from farsi_ttp._base.patterns import deferred
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT, SKIPPED

from .elements import PAUSES, RAISED, tag_edits
from .pieces import Piece, blank, edited, literal
from .plain import Plain

_UNSEEN = ("audio", "canvas", "datalist", "iframe", "noscript", "object", "rp", "rt", "script",
           "style", "svg", "template", "video")  # fmt: skip
_VOID = ("area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source",
         "track", "wbr")  # fmt: skip
_ENDED_BY_ITS_LIKE = ("dd", "dt", "li", "option", "td", "th", "tr")
_NOT_DISPLAYED = deferred(r"display\s*:\s*none")
_LINE_END = deferred(r"(\r?\n)")
_POWER = deferred(r"[-−]?\d+")
# The parser then counts its columns from the start, and leaves entities and <![ to us.
_NEUTRAL = str.maketrans("\n&[", " _(")
_SHORT_WAIT = 4096

_Attributes = dict[str, str | None]


class _Event(NamedTuple):
    start: int
    kind: str  # open, void, close, text or other
    name: str = ""
    attributes: _Attributes | None = None


class _Events(HTMLParser):
    """Gives each tag and text with the characters that it was typed in."""

    def __init__(self) -> None:
        super().__init__(convert_charrefs=False)
        self._events: list[_Event] = []
        self._unparsed = ""
        self._unfed: list[str] = []
        self._waiting = 0

    def _note(self, kind: str, name: str = "", attributes: _Attributes | None = None) -> None:
        self._events.append(_Event(self.getpos()[1], kind, name, attributes))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._note("void" if tag in _VOID else "open", tag, dict(attrs))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._note("void", tag, dict(attrs))

    def handle_endtag(self, tag: str) -> None:
        self._note("close", tag)

    def handle_data(self, data: str) -> None:
        self._note("text")

    def handle_comment(self, data: str) -> None:
        self._note("other")

    handle_decl = handle_pi = handle_comment  # type: ignore[assignment]

    def parse(self, text: str, is_last: bool = False) -> list[tuple[_Event, str]]:
        self._unfed.append(text)
        self._waiting += len(text)
        # The parser reads an unfinished tag or script anew each time, so a long one waits longer.
        if not is_last and self._waiting < len(self._unparsed) // 8 > _SHORT_WAIT // 8:
            return []
        first, text = self.getpos()[1], "".join(self._unfed)
        typed, self._unfed, self._waiting = self._unparsed + text, [], 0
        # At the end, padding makes sure that a parser which waits for more has looked at it all.
        self.feed(text.translate(_NEUTRAL) + " " * (is_last * len(typed)))
        events, self._events = [_Event(first, "other"), *self._events], []
        ends = [event.start - first for event in events[1:]] + [self.getpos()[1] - first]
        self._unparsed = typed[ends[-1] :]
        found = [
            (one, typed[one.start - first : end]) for one, end in zip(events, ends, strict=True)
        ]
        if is_last:  # what never became a tag is text
            found.append(
                (_Event(0, "other" if self._unparsed[:4] == "<!--" else "text"), self._unparsed)
            )
        return [pair for pair in found if pair[1]]


class _Element(NamedTuple):
    name: str
    is_unseen: bool
    number: list[int]  # of an ordered list: that of its next item


class Html:
    """Follows the open elements. Their text is read as plain text is."""

    def __init__(self) -> None:
        self._events, self._text = _Events(), Plain()
        self._open: list[_Element] = []
        self._counts: Counter[str] = Counter()
        self._unseen = self._blocks = 0
        self._whole: list[str] = []  # the text of a pre or a sup, which is not read word by word
        self._after_link = self._owes_pause = False
        self._held: list[Piece] = []
        self._ready: list[Piece] = []

    def feed(self, text: str) -> list[Piece]:
        for event, typed in self._events.parse(text):
            self._take(event, typed)
        ready, self._ready = self._ready, []
        return ready

    def finish(self) -> list[Piece]:
        for event, typed in self._events.parse("", is_last=True):
            self._take(event, typed)
        self._end_text()
        return self._ready + self._held

    def _take(self, event: _Event, typed: str) -> None:
        if event.kind == "text" and not self._unseen:
            self._after_link = self._after_link and typed.isspace()
            if self._counts["pre"] or self._counts["sup"]:
                self._whole.append(typed)
            else:
                self._give(self._text.feed(typed))
            return
        self._end_text()
        was_unseen, name = self._unseen, event.name
        number = self._push(name, event.attributes or {}) if event.kind == "open" else ""
        if event.kind == "close":
            self._pop(name)
        if was_unseen or self._unseen or not name or _is_hidden(event.attributes or {}):
            self._give([Piece(typed, "")])
        elif number:
            self._give([blank("", LONG), Piece(typed, number), blank("", SHORT)])
        elif name == "a" and event.kind == "open" and self._after_link:  # a menu
            self._give([blank(typed, SHORT)])
        else:
            self._give(edited(typed, tag_edits(typed)))
        if name == "a" or PAUSES.get(name):
            self._after_link = name == "a" and event.kind == "close"

    def _end_text(self) -> None:
        self._give(self._text.finish())
        text, self._whole = "".join(self._whole), []
        if self._counts["pre"]:
            self._give(blank(line, SKIPPED) for line in text.splitlines(keepends=True))
        elif _POWER.fullmatch(text):
            self._give([Piece(text, text.translate(RAISED))])
        elif text:
            self._give(self._text.feed(text) + self._text.finish())

    def _push(self, name: str, attributes: _Attributes) -> str:
        """Open an element, and return its number if it is an item of an ordered list."""
        if PAUSES.get(name) == LONG and self._open and self._open[-1].name == "p":
            self._pop("p")
        if name in _ENDED_BY_ITS_LIKE and self._open and self._open[-1].name == name:
            self._pop(name)
        counter = self._open[-1].number if self._open and name == "li" else []
        first = attributes.get("value" if counter else "start") or ""
        start = [int(first)] if first.isdecimal() and len(first) < 10 else []
        is_note = name == "a" and self._counts["sup"] and "#" in (attributes.get("href") or "")
        is_unseen = name in _UNSEEN or bool(is_note) or _is_hidden(attributes)
        self._open.append(_Element(name, is_unseen, (start or [1]) if name == "ol" else []))
        self._count(self._open[-1], 1)
        if not counter:
            return ""
        counter[0] = (start or counter)[0] + 1
        return str(counter[0] - 1)

    def _pop(self, name: str) -> None:
        open_before = self._counts[name]
        while open_before and self._counts[name] == open_before:
            self._count(self._open.pop(), -1)

    def _count(self, element: _Element, step: int) -> None:
        self._counts[element.name] += step
        self._unseen += step * element.is_unseen
        self._blocks += step * bool(PAUSES.get(element.name))

    def _give(self, pieces: Iterable[Piece]) -> None:
        for piece in pieces:
            if "\n" not in piece.typed:
                self._add(piece)
                continue
            shown = piece.shown
            for part in filter(None, _LINE_END.split(piece.typed)):
                if piece.is_literal or part.endswith("\n"):
                    self._add(literal(part))
                else:
                    self._add(Piece(part, shown, piece.kind if shown else None))
                    shown = ""

    def _add(self, piece: Piece) -> None:
        """Hold back a line's end until it is known whether its heading, item or cell ends there."""
        if piece.kind in (SHORT, LONG):
            self._ready += [blank("", piece.kind)] * bool(self._held)
            self._owes_pause = False
        elif piece.shown.strip():
            self._owes_pause = True
        elif self._held or (self._owes_pause and self._blocks and piece.typed.endswith("\n")):
            self._held.append(piece)
            return
        self._ready += [*self._held, piece]
        self._held = []


def _is_hidden(attributes: _Attributes) -> bool:
    return (
        "hidden" in attributes
        or attributes.get("aria-hidden") == "true"
        or bool(_NOT_DISPLAYED.search(attributes.get("style") or ""))
    )
