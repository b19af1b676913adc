"""Check the lexicon's rows: `python -m lexicon.check` names the file and line of each fault."""

import sys
from collections.abc import Iterable, Iterator

from farsi_ttp._base.errors import InputError
from farsi_ttp._base.letters import letters_of
from farsi_ttp._base.spelling import align
from farsi_ttp._language.lexicon.rows import MISSING_STEM, Row, validate

from . import arabic, fixed_phrases
from .sources import Line, persian_lines


def _check_spelling(row: Row) -> None:
    for spelling, phonemes in row.forms():
        if spelling != MISSING_STEM and "irr" not in row.flags and not align(spelling, phonemes):
            raise InputError(f"the spelling {spelling} cannot carry the phonemes {phonemes}")


def faults(lines: Iterable[Line]) -> Iterator[str]:
    """Yield a message for each bad row."""
    seen: dict[tuple[str, str, str], Line] = {}
    for line in lines:
        try:
            row = line.row()
            validate(row)
            _check_spelling(row)
        except InputError as error:
            yield f"{line.place}: {error}"
            continue
        key = (letters_of(row.spelling), row.phonemes.replace("+", ""), row.pos)
        if (first := seen.setdefault(key, line)) is not line:
            yield f"{line.place}: duplicate of {first.place}"


def main() -> int:
    found = [*faults(persian_lines()), *arabic.faults()]
    found += fixed_phrases.faults(fixed_phrases.phrase_lines())
    print(*found or ["The lexicon has no faults."], sep="\n")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main())
