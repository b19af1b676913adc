"""Cut a line at the spaces that stand outside every link, tag and code span.

Each run can be parsed by itself, as soon as it is complete. That lets a stream start early, and
keeps a parser's time linear on any input.
"""

import re

from farsi_ttp._base.patterns import deferred

_MOST_PARTS, _LONGEST_PART = 400, 50
# What is still open at the end of the text matches up to there, so that its run must wait.
_RUN = deferred(
    rf"""(?: [^\s\[<`\\]{{1,{_LONGEST_PART}}}
           | \\\S
           | (?<!`)(`{{1,3}})(?!`) .{{0,500}}? (?:(?<!`)\1(?!`)|\Z)
           | <!-- (?:(?!<!--).){{0,1000}}? (?:-->|\Z)
           | </?[A-Za-z][-\w]{{0,30}}\s{{1,9}} (?:[A-Za-z/][^<>]{{0,2000}})? (?:>|\Z)
           | <[3۳]\ (?=\S|\Z)
           | \[ (?:[^\[\]]|\[[^\[\]]{{0,300}}(?:\]|\Z)){{0,500}}
             (?: \Z
               | \] (?: \( (?:data:[^\s()]*(?![^\s()]))?
                           (?:[^()]|\([^()]{{0,200}}(?:\)|\Z)){{0,2000}} (?:\)|\Z)
                      | \[ [^\[\]]{{0,100}} (?:\]|\Z)
                    )?
             )
           | \S
         ){{1,{_MOST_PARTS}}}
       | \s+""",
    re.VERBOSE,
)
_SPACE = deferred(r"\s")


def runs_of(line: str) -> list[str]:
    """Return a line's runs and the spaces between them."""
    return [match[0] for match in _RUN.finditer(line)]


class Runs:
    """Takes one line in parts."""

    def __init__(self) -> None:
        self._pending: list[str] = []

    def feed(self, text: str) -> list[str]:
        """Return what is complete."""
        self._pending.append(text)
        if not _SPACE.search(text):
            return []
        runs = self.finish()
        if not runs[-1].isspace():
            self._pending.append(runs.pop())
        return runs

    def finish(self, text: str = "") -> list[str]:
        """Return the rest of the line."""
        text, self._pending = "".join(self._pending) + text, []
        return runs_of(text)
