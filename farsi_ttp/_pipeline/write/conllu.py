"""Write a line as CoNLL-U: a block for each sentence, with lemmas, features and readings."""

from collections.abc import Iterator
from itertools import groupby

from farsi_ttp._base.letters import LETTERS
from farsi_ttp._language.features import ABSENT, format_features
from farsi_ttp._language.verbs.tenses import is_passive_auxiliary
from farsi_ttp._pipeline.segment.tokens import LONG, QUOTE, SKIPPED
from farsi_ttp._pipeline.speak import Speech
from farsi_ttp._pipeline.units import Unit, find_units

from .grammar import Grammar, grammar_of
from .phonemes import ipa_word
from .style import Style

Row = list[int]  # the tokens of one row: the words that spell out a number share their text
_NOT_UNIVERSAL = ("Preverb", "Proclitic", "Clitic", "Lemma", "Ezafe")  # these go to MISC


def _span(speech: Speech, at: int) -> tuple[int, int]:
    token = speech.said[at].token
    return speech.cleaned.span(token.start, token.end)


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _sentences(speech: Speech) -> Iterator[list[Row]]:
    """Cut after each full stop, and the marks that cling to it."""
    rows: list[Row] = []
    is_over, last_end = False, 0
    for (start, end), group in groupby(range(len(speech.said)), lambda at: _span(speech, at)):
        row = list(group)
        if not speech.text[start:end].strip():  # a pause that SSML asked for
            continue
        first = speech.said[row[0]]
        clings = not first.reading and (start == last_end or first.token.kind != QUOTE)
        if is_over and not clings:
            yield rows
            rows, is_over = [], False
        rows.append(row)
        is_over, last_end = is_over or first.token.kind == LONG, end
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
    words = [grammar[at] for at in row if at in grammar]
    if not words:
        return Grammar(form, "X" if speech.said[row[0]].token.kind == SKIPPED else "PUNCT", {})
    if len(words) == 1 and form[0] in LETTERS:
        return words[0]
    tags = [word.pos for word in words]
    lemma = words[0].lemma if len(words) == 1 and "NUM" not in tags else form
    return Grammar(lemma, "NUM" if "NUM" in tags else tags[0], words[-1].features)


def _reading(speech: Speech, row: Row, style: Style) -> str:
    """Return the words of a row as they are said. A و that is read -o joins the one before."""
    said = [speech.said[at] for at in row]
    words = [one.heard for one in said] if len(said) > 1 else [said[0].share]
    return " ".join(ipa_word(word, style) for word in words if word)


def conllu(speech: Speech, style: Style) -> str:
    units = find_units(speech.line)
    grammar = grammar_of(speech.line, units)
    links = _links(units, grammar)
    lemmas = {unit.verb: unit.lemma for unit in units}
    blocks = []
    for rows in _sentences(speech):
        numbers = {at: number for number, row in enumerate(rows, 1) for at in row}
        text = speech.text[_span(speech, rows[0][0])[0] : _span(speech, rows[-1][0])[1]]
        lines = [f"# text = {_one_line(text)}"]
        for number, row in enumerate(rows, 1):
            start, end = _span(speech, row[0])
            form = _one_line(speech.text[start:end])
            lemma, pos, features = _describe(speech, row, form, grammar)
            universal = {k: v for k, v in features.items() if k not in _NOT_UNIVERSAL}
            misc = {k: v for k, v in features.items() if k in _NOT_UNIVERSAL} | {
                "Ezafe": "Yes" if speech.said[row[-1]].ezafe else "",
                "Phonemes": _reading(speech, row, style),
                "SpaceAfter": "No" if speech.text[end : end + 1].strip() else "",
                "Unit": lemmas.get(row[-1], ""),
            }
            head, relation = links.get(row[-1], (-1, ABSENT))
            cells = (
                number, form, lemma, pos, ABSENT, format_features(universal),
                numbers.get(head, ABSENT), relation, ABSENT,
                format_features({name: value for name, value in misc.items() if value}),
            )  # fmt: skip
            lines.append("\t".join(map(str, cells)))
        blocks.append("\n".join(lines) + "\n")
    return "\n".join(blocks)
