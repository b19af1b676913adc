"""Find what cannot be meant as text, in a line of any kind: entities, tags, links, smileys."""

import re
from collections.abc import Iterator

from farsi_ttp._base.normalise import normalise
from farsi_ttp._base.patterns import deferred
from farsi_ttp._pipeline.nonwords import find_nonwords
from farsi_ttp._pipeline.segment.overrides import INLINE, is_inline_reading
from farsi_ttp._pipeline.segment.tokens import SHORT, SKIPPED

from .elements import PAUSES, RAISED, entity_edits, name_of, tag_edits
from .pieces import Edit, pause

CONTEXT = 2  # the characters before a mark that help to tell what it is

_COLOUR = deferred(r"\x1b(?:\[[0-9;:?]{0,40}[A-Za-z]|\(B|\]8;[^\s\x07\x1b]*(?:\x07|\x1b\\))")
_TAG = deferred(
    r"""</?[A-Za-z][A-Za-z1-6]{0,9}
        (?: \s+ [A-Za-z][-\w:]* = (?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+) ){0,30} \s*/?>""",
    re.VERBOSE | re.ASCII,
)
_PLACEHOLDERS = ("address", "body", "label", "option", "summary", "title")  # git commit -m <title>
_POWER = deferred(r"<sup>([-−]?\d{1,3})</sup>")
_TARGET = r"""\( (?:https?://|www\.|mailto:|tel:|\.\.?/|\#|/[-\w]+[/.](?=\w{2})(?![^/()]*/\)))
              (?:[^\s()]|\([^\s()]{0,200}\)){1,1800} (?:\ "[^"()]{0,150}")? \)"""
_DEEP_PATH = r"\( (?:/[-\w.%]+){2,20}/ \)"
_LINK = deferred(
    rf"!?\[ ((?:[^\[\]]|\[[^\[\]]{{0,300}}\]){{0,500}}) \] (?:{_TARGET}|{_DEEP_PATH})", re.VERBOSE
)
_NOTE = r"\[\d{1,3}(?:[-–,،]\ ?\d{1,3}){0,9}\]"
_SOURCE = r"\(https?://[^\s()]{1,1800}\)"
# After a space, a number in brackets may be a part of the sentence: گزینهٔ [۲] را بزنید.
_FOOTNOTE = deferred(
    rf"""(?: (?<=[^\sA-Za-z\d\]_=(\[]) (?<![A-Za-z]\)) {_NOTE} (?:{_SOURCE}|(?!\())
           | (?<=[.،؛؟!»]\ ) {_NOTE} (?:{_SOURCE}|(?!\())
           | (?<=\ ) \[\d{{1,3}}\] (?=[.؛\[])
           | \[{_NOTE}\]{_SOURCE}
           | \[\^[-\w]{{1,30}}\]:?
           | 【\d[\d:]{{0,9}}†[^\s【】]{{0,100}}】
         ) (?:{_NOTE} (?:{_SOURCE}|(?!\())){{0,20}}""",
    re.VERBOSE,
)
# A digit on a key numbers an item, unless it follows a word.
_KEYCAP = deferred(r"(?<!\w )(?<![\w\u20e3])\d(\ufe0f?\u20e3)(?!\d)")
_TASK_BOX = deferred(r"(?<=[-*+] )\[[ xX]\](?!\S)")
# A colon that clings to a word may be its own: گزینه:D.
_EMOTICON = deferred(
    r"""(?<![A-Za-z\d:;=])
        (?: [:;]['-]?\){1,40} | :['-]?\({1,40}(?![(«"]) | =\){1,40} | :-?DD{1,40}
          | \^[_.-]{0,9}\^ | -_{1,9}- | [oO]_[oO] | T_T
          | (?<!\w) (?: [:;]-?[DPp] | :-?[*|/O] | :دی | xD{1,9} )
        ) (?![\w/\\*]|\]\(/)""",
    re.VERBOSE,
)
_HEART = deferred(r"(?<![A-Za-z\d])(?<![A-Za-z\d] )</?[3۳]{1,9}(?![\w%٪]|[.,/٫]\d|\]\(/)")
_NEXT_WORD = deferred(r" ?\S{0,30}")


def stray_edits(text: str, before: str = "", is_parsed: bool = False) -> list[Edit]:
    """Return the edits of a text that follows `before`. A parser has its own links and tags."""
    line, start = before + text, len(before)
    edits = [*_marks(line, start), *_emoticons(line, start)]
    if "&" in text:
        edits += entity_edits(text, start)
    if "<sup>" in text:
        edits += [Edit(*m.span(), m[1].translate(RAISED)) for m in _POWER.finditer(line, start)]
    if "<" in text and not is_parsed:
        edits += _tags(line, start)
    if "](" in text and not is_parsed:
        edits += [*_links(line, start, len(line)), *_paths(line, start)]
    return [edit._replace(start=edit.start - start, end=edit.end - start) for edit in edits]


def _marks(line: str, start: int) -> Iterator[Edit]:
    if "\x1b" in line:
        yield from (Edit(*match.span()) for match in _COLOUR.finditer(line, start))
    if "\N{COMBINING ENCLOSING KEYCAP}" in line:
        yield from (pause(*match.span(1), SHORT) for match in _KEYCAP.finditer(line, start))
    if "[" in line or "【" in line:
        yield from (Edit(*match.span()) for match in _TASK_BOX.finditer(line, start))
        for match in _FOOTNOTE.finditer(line, start):
            yield Edit(*match.span(), " " * line[match.end() : match.end() + 1].isalnum())


def _emoticons(line: str, start: int) -> Iterator[Edit]:
    for match in _EMOTICON.finditer(line, start):
        yield Edit(*match.span(), match[0], SKIPPED)
    for match in _HEART.finditer(line, start) if "<" in line else ():
        after = _NEXT_WORD.match(line, match.end())
        found = find_nonwords(normalise(match[0] + (after[0] if after else "")).text)
        if not found or found[0].start:  # else it is an amount: <3 کیلوگرم
            yield Edit(*match.span(), match[0], SKIPPED)


def _tags(line: str, start: int) -> Iterator[Edit]:
    for match in _TAG.finditer(line, start):
        if (name := name_of(match[0])) in PAUSES and name not in _PLACEHOLDERS:
            yield from tag_edits(match[0], match.start())


def _links(line: str, start: int, end: int) -> Iterator[Edit]:
    for match in _LINK.finditer(line, start, end):
        yield Edit(match.start(), match.start(1))
        yield from _links(line, *match.span(1))  # an image
        yield Edit(match.end(1), match.end())


def _paths(line: str, start: int) -> Iterator[Edit]:
    """What is no reading may be a link or a slip, so it is reported."""
    for match in INLINE.finditer(line, start):
        if not is_inline_reading(match[0]):
            yield Edit(match.start(), match.start(1))
            yield Edit(match.end(1), match.end(), " ", SKIPPED)
