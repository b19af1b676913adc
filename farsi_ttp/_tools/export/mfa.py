"""Cut a transcript as the Montreal Forced Aligner does with its default settings (version 3.3)."""

import re
from collections.abc import Iterator

# Its list of punctuation lacks ؛ and ٪, which therefore stay on a word.
_PUNCTUATION = re.escape(
    '、。।，？！!@→"”“„–,.:;—¿?¡：）|؟\\&%#*،~【】…‥「」『』〝〟″⟨⟩♪・‚‘‹›«»～′$+=۔―'
)
_JOINERS = re.escape("'’‘-‑/")
_WORD = re.compile(rf"[^\s{_PUNCTUATION}]+")
_ONLY_JOINERS = re.compile(f"[{_JOINERS}]+")
_BRACKETED = re.compile(r"[<\[{(＜][^>\]})＞]{0,500}[>\]})＞]+")
_GAP_IN_BRACKETS = re.compile(rf"[\s{_PUNCTUATION}{_JOINERS}()]")
_APOSTROPHE = re.compile("[’‘]")
_QUOTED = re.compile(rf"(?<!\w)[-‑/]*'[-‑/]*([^{_JOINERS}]+)[-‑/]*'[-‑/]*(?!\w)")


def _joined(bracketed: re.Match[str]) -> str:
    text = bracketed[0]
    return text[0] + _GAP_IN_BRACKETS.sub("_", text[1:-1]) + text[-1]


def mfa_lookups(line: str) -> Iterator[str]:
    """Yield what MFA looks up. Words in brackets are one, joined by `_`. It ignores case."""
    line = _QUOTED.sub(r"\1", _APOSTROPHE.sub("'", _BRACKETED.sub(_joined, line)))
    return (word for word in _WORD.findall(line) if not _ONLY_JOINERS.fullmatch(word))
