"""Write a line as CoNLL-U: a block for each sentence, with lemmas, features and readings."""

from collections.abc import Iterator
from typing import NamedTuple

from farsi_ttp._base.letters import LETTERS
from farsi_ttp._language.features import ABSENT, format_features
from farsi_ttp._language.verbs.tenses import is_passive_auxiliary
from farsi_ttp._pipeline.prosody.sentence_types import typed_sentences
from farsi_ttp._pipeline.segment.tokens import LONG, QUOTE, SHORT, SKIPPED
from farsi_ttp._pipeline.speak import Speech
from farsi_ttp._pipeline.units import Unit, find_units

from .grammar import Grammar, grammar_of
from .phonemes import ipa_word
from .style import Style

_NOT_UNIVERSAL = ("Preverb", "Proclitic", "Clitic", "Lemma", "Ezafe")  # these go to MISC


class Row(NamedTuple):
    """A piece of the line as it was typed. It may be said as several words, as a number is."""

    tokens: list[int]
    start: int
    end: int


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _rows(speech: Speech) -> list[Row]:
    rows: list[Row] = []
    for at, said in enumerate(speech.said):
        start, end = speech.cleaned.span(said.token.start, said.token.end)
        is_asked = said.token.kind in (SHORT, LONG) and not said.token.text  # by SSML or markup
        is_typed = bool(speech.text[start:end].strip()) and not is_asked
        if rows and (start < rows[-1].end or (said.reading and not is_typed)):
            rows[-1].tokens.append(at)
            rows[-1] = rows[-1]._replace(end=max(end, rows[-1].end))
        elif is_typed:
            rows.append(Row([at], start, end))
    return rows


def _sentences(speech: Speech) -> Iterator[list[Row]]:
    """Cut after each full stop, and the marks that cling to it."""
    rows: list[Row] = []
    is_over = False
    for row in _rows(speech):
        first = speech.said[row.tokens[0]]
        if is_over and (first.reading or (first.token.kind == QUOTE and row.start > rows[-1].end)):
            yield rows
            rows, is_over = [], False
        rows.append(row)
        is_over = is_over or first.token.kind == LONG
    if rows:
        yield rows


def _links(units: list[Unit], grammar: dict[int, Grammar]) -> dict[int, tuple[int, str]]:
    """Return the head and the relation of each token that depends on another of its unit."""
    links: dict[int, tuple[int, str]] = {}
    for unit in units:
        for at in unit.auxiliaries:
            links[at] = unit.verb, "aux:pass" if is_passive_auxiliary(grammar[at].lemma) else "aux"
        links |= dict.fromkeys(unit.preverb, (unit.verb, "compound:prt"))
        if unit.host is not None:
            for at in unit.part:
                links[at] = unit.host, "case" if at < unit.host else "compound"
            links[unit.host] = unit.verb, "xcomp" if unit.is_predicate else "compound:lvc"
    return links


def _describe(speech: Speech, row: Row, form: str, grammar: dict[int, Grammar]) -> Grammar:
    words = [grammar[at] for at in row.tokens if at in grammar]
    if not words:
        return Grammar(
            form, "X" if speech.said[row.tokens[0]].token.kind == SKIPPED else "PUNCT", {}
        )
    if len(words) == 1 and form[0] in LETTERS:
        return words[0]
    tags = [word.pos for word in words]
    lemma = words[0].lemma if len(words) == 1 and "NUM" not in tags else form
    return Grammar(lemma, "NUM" if "NUM" in tags else tags[0], words[-1].features)


def _reading(speech: Speech, row: Row, style: Style) -> str:
    """Return the words of a row as they are said. A و that is read -o joins the one before."""
    said = [speech.said[at] for at in row.tokens]
    words = [one.heard for one in said] if len(said) > 1 else [said[0].share]
    return " ".join(ipa_word(word, style) for word in words if word)


def _prosody(speech: Speech, row: Row) -> dict[str, str]:
    spoken = [speech.line.deliveries[at] for at in row.tokens if speech.said[at].reading]
    if not spoken:
        return {}
    has_accent = any(how.accent for how in spoken)
    return {"Accent": "Yes" if has_accent else "No", "Boundary": str(spoken[-1].boundary or "")}


def conllu(speech: Speech, style: Style) -> str:
    units = find_units(speech.line)
    grammar = grammar_of(speech.line, units)
    links = _links(units, grammar)
    lemmas = {unit.verb: unit.lemma for unit in units}
    types = dict(typed_sentences(speech.line)) if style.prosody else {}
    blocks = []
    for rows in _sentences(speech):
        numbers = {at: number for number, row in enumerate(rows, 1) for at in row.tokens}
        text = speech.text[rows[0].start : rows[-1].end]
        lines = [f"# text = {_one_line(text)}"]
        lines += [f"# type = {types[at]}" for at in numbers if at in types][:1]
        for number, row in enumerate(rows, 1):
            form = _one_line(speech.text[row.start : row.end])
            lemma, pos, features = _describe(speech, row, form, grammar)
            universal = {k: v for k, v in features.items() if k not in _NOT_UNIVERSAL}
            misc = {k: v for k, v in features.items() if k in _NOT_UNIVERSAL} | {
                "Ezafe": "Yes" if speech.said[row.tokens[-1]].ezafe else "",
                "Phonemes": _reading(speech, row, style),
                "SpaceAfter": "No" if speech.text[row.end : row.end + 1].strip() else "",
                "Unit": lemmas.get(row.tokens[-1], ""),
            }
            misc |= _prosody(speech, row) if style.prosody else {}
            head, relation = links.get(row.tokens[-1], (-1, ABSENT))
            cells = (
                number, form, lemma, pos, ABSENT, format_features(universal),
                numbers.get(head, ABSENT), relation, ABSENT,
                format_features({name: value for name, value in misc.items() if value}),
            )  # fmt: skip
            lines.append("\t".join(map(str, cells)))
        blocks.append("\n".join(lines) + "\n")
    return "\n".join(blocks)
