"""What an HTML tag or entity means to a listener, wherever it stands."""

import re
from html import unescape

from farsi_ttp._base.patterns import deferred
from farsi_ttp._pipeline.segment.tokens import LONG, SHORT

from .pieces import Edit, pause

_INLINE = """a abbr b bdi bdo big cite code del dfn em font i img ins kbd mark nobr q s samp small
    span strike strong sub sup tt u var wbr"""
_SHORT = "br button dt label option td th"
_LONG = """address article aside blockquote body caption center dd details dialog div dl fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li main menu nav ol p pre
    section summary table tbody tfoot thead title tr ul"""
# The pause at each edge of an element. An inline one has none, and may stand inside a word.
PAUSES: dict[str, int | None] = {
    **dict.fromkeys(_INLINE.split()),
    **dict.fromkeys(_SHORT.split(), SHORT),
    **dict.fromkeys(_LONG.split(), LONG),
}
RAISED = str.maketrans("0123456789۰۱۲۳۴۵۶۷۸۹-−", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2 + "⁻⁻")
_NAME = deferred(r"</?([A-Za-z][^\s/>]*)")
_ATTRIBUTE = deferred(r"""([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?""")
_ENTITY = deferred(r"&(?:#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6}|[A-Za-z][A-Za-z0-9]{1,31});|&nbsp")


def name_of(tag: str) -> str:
    match = _NAME.match(tag)
    return match[1].lower() if match else ""


def _description(tag: str) -> re.Match[str] | None:
    attributes = _ATTRIBUTE.finditer(tag)
    return next((one for one in attributes if one[1].lower() == "alt" and one.lastindex != 1), None)


def tag_edits(tag: str, at: int = 0) -> list[Edit]:
    """Return the edits of a tag that stands at an offset. An image is its description."""
    name, end = name_of(tag), at + len(tag)
    if name == "img" and (alt := _description(tag)):
        first, last = alt.span(alt.lastindex or 0)
        inside = entity_edits(tag[first:last], at + first)
        return [Edit(at, at + first, " "), *inside, Edit(at + last, end, " ")]
    kind = PAUSES.get(name)
    return [Edit(at, end) if kind is None else pause(at, end, kind)]


def entity_edits(text: str, at: int = 0) -> list[Edit]:
    """Return the edit of each entity in a text that stands at an offset."""
    edits = []
    for match in _ENTITY.finditer(text):
        shown = unescape(match[0])
        if shown == ";" or not shown.endswith(";"):  # else only its start is a name: &notes;
            shown = " " if shown.isspace() else shown
            edits.append(Edit(at + match.start(), at + match.end(), shown))
    return edits
