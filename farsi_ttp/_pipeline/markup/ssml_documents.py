"""Find where each SSML document starts and ends in a run of lines."""

import re
from collections.abc import Iterable, Iterator

_START = re.compile(r"\s*<(?:\?|!DOCTYPE|(?:\w+:)?speak\b)")
_SPEAK = re.compile(r"<(?:\w+:)?speak\b")
_END = re.compile(r"(?:</(?:\w+:)?speak\s*>|<(?:\w+:)?speak[^<>]*/>)\s*$")
_COMMENT = re.compile(r"<!--.*?(-->|\Z)", re.DOTALL)
_LEADING_COMMENTS = re.compile(r"(?:\s*<!--(?:[^-]|-(?!-))*-->)*\s*")
_DECLARATION = re.compile(r"<\?xml\s[^<>\n]*\?>")


def prepared(source: str) -> tuple[str, bool]:
    """Return a source to parse, and whether it is a whole document or only the content of one.

    XML allows nothing before its declaration, where the comment after the last document may be.
    """
    at = next(_LEADING_COMMENTS.finditer(source)).end()
    whole = _START.match(source, at) is not None
    if at and (declaration := _DECLARATION.match(source, at)):
        source = source[:at] + " " * len(declaration[0]) + source[declaration.end() :]
    return source, whole


def documents(batches: Iterable[list[str]]) -> Iterator[list[str]]:
    """Join the lines of each <speak> document. Any other line stands by itself."""
    pending: list[str] = []
    inside = in_comment = has_content = has_speak = False
    for lines in batches:
        complete = []
        for line in lines:
            if inside and not in_comment and has_speak and _SPEAK.match(line):
                complete.append("\n".join(pending))  # it was never closed
                pending, has_speak = [], False
            pending.append(line)
            line = "<!--" * in_comment + line
            comments, rest = _COMMENT.findall(line), _COMMENT.sub("", line).strip()
            in_comment, has_content = comments[-1:] == [""], has_content or bool(rest)
            has_speak = has_speak or bool(_SPEAK.search(rest))
            inside = bool(inside or _START.match(rest)) and not _END.search(rest[-200:])
            if not (inside or in_comment) and (has_content or not comments):
                complete.append("\n".join(pending))
                pending, has_content, has_speak = [], False, False
        if complete:
            yield complete
    if has_content or in_comment:
        yield ["\n".join(pending)]
