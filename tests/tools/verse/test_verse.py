"""The scanner, on well-known half-lines quoted from memory."""

import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._base.letters import LETTERS, MARKS, ZWNJ
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.reading import fixed_reading
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._tools.verse import Scansion, scan_lines
from farsi_ttp._tools.verse.meters import patterns
from farsi_ttp._tools.verse.quantities import PAUSE, Spoken, forms_of
from farsi_ttp._tools.verse.vocalise import vocalisations

ENGINE = Engine()
EXAMPLE = "مرنجان دلم را که این مرغ وحشی"
FOUR_FAULUN = "فعولن فعولن فعولن فعولن"
RUBAI = "مفعول مفاعیل مفاعیل فعل"
PROSE = "سخنگوی وزارت امور خارجه امروز در نشست خبری به پرسش‌های خبرنگاران پاسخ داد"


def scan(line):
    return scan_lines(ENGINE, [line], False)[0]


def test_pattern_meter_and_syllables():
    syllables = "mæ.ɾæn.dʒɒːn.de.læm.ɾɒː.ke.ʔiːn.moɾ.ɢe.væh.ʃiː"
    assert scan(EXAMPLE) == Scansion(EXAMPLE, "U--U--U--U--", FOUR_FAULUN, syllables.split("."))


@pytest.mark.parametrize(
    ("line", "meter"),
    [
        ("بنی آدم اعضای یکدیگرند", "فعولن فعولن فعولن فعل"),
        ("ای ساربان آهسته رو کآرام جانم می‌رود", "مستفعلن مستفعلن مستفعلن مستفعلن"),
        ("بوی جوی مولیان آید همی", "فاعلاتن فاعلاتن فاعلن"),
        ("تن آدمی شریف است به جان آدمیت", "فعلات فاعلاتن فعلات فاعلاتن"),
        ("مرده بدم زنده شدم گریه بدم خنده شدم", "مفتعلن مفتعلن مفتعلن مفتعلن"),
        ("بنمای رخ که باغ و گلستانم آرزوست", "مفعول فاعلات مفاعیل فاعلن"),
        ("ز دست دیده و دل هر دو فریاد", "مفاعیلن مفاعیلن فعولن"),
        ("به جهان خرم از آنم که جهان خرم از اوست", "فعلاتن فعلاتن فعلاتن فعلن"),
        ("هر دم از عمر می‌رود نفسی", "فعلاتن مفاعلن فعلن"),
        ("ای دیو سپید پای در بند", "مفعول مفاعلن فعولن"),
        ("روزی ز سر سنگ عقابی به هوا خاست", "مفعول مفاعیل مفاعیل فعولن"),
        ("مرا بسود و فرو ریخت هر چه دندان بود", "مفاعلن فعلاتن مفاعلن فعلن"),
        ("هان ای دل عبرت‌بین از دیده عبر کن هان", "مفعول مفاعیلن مفعول مفاعیلن"),
        ("این کوزه چو من عاشق زاری بوده‌ست", RUBAI),
        ("این قافلهٔ عمر عجب می‌گذرد", RUBAI),
        ("دریاب دمی که با طرب می‌گذرد", RUBAI),
    ],
)
def test_meters_of_many_poets(line, meter):
    assert scan(line).meter == meter


@pytest.mark.parametrize(
    ("sounds", "lends", "pattern"),
    [
        ("kAr", False, "-U"),
        ("dust", False, "-U"),
        ("jAn", False, "-"),
        ("kAr", True, "-"),
        ("del", True, "U"),
        ("siyAh", False, "U-U"),
        ("xAne", False, "-U"),
    ],
)
def test_cheapest_quantities(sounds, lends, pattern):
    forms = forms_of([Spoken(sounds, 0.0)])
    inside = [form for form in forms if form.lends == lends and PAUSE not in form.pattern]
    assert min(inside, key=lambda form: form.cost).pattern == pattern


def test_the_meter_picks_the_reading():
    scansion = scan("توانا بود هر که دانا بود")
    assert scansion.pattern == "U--U--U--U-"
    assert scansion.syllables[3:5] == ["bo", "væd"]


def test_an_initial_hamza_is_dropped():
    assert scan("بنی آدم اعضای یکدیگرند").syllables[3:5] == ["dæ", "mæʔ"]


def test_the_table():
    meters = patterns().meters
    assert len({meter for costs in meters.values() for meter in costs}) >= 30
    rubai = [pattern for pattern, costs in meters.items() if RUBAI in {m.feet for m in costs}]
    assert len(rubai) == 12  # the classical 24, less the overlong endings
    assert "--U-U--|--U-U--|" in meters


def test_vocalisations_follow_letters_and_marks():
    def ways(word):
        best = fixed_reading("زفت", "zeft", "NOUN", "guess")
        return [said for said in vocalisations(word, best, 0.0) if not said.ezafe]

    assert {"zeft", "zefat"} <= {said.sounds for said in ways("زفت")}
    assert min(ways("زُفْت"), key=lambda said: said.cost).sounds == "zoft"


def test_a_users_word_is_read_as_given():
    engine = Engine([Row("وحشی", "vohSi", "ADJ")])
    assert scan_lines(engine, [EXAMPLE], False)[0].syllables[-2] == "voh"


@pytest.mark.parametrize("poem", [False, True])
def test_prose_and_empty_lines_have_no_meter(poem):
    found = scan_lines(ENGINE, [PROSE, "", "...", "و"], poem)
    assert [scansion.meter for scansion in found] == [None] * 4
    assert found[0].pattern
    assert found[1] == Scansion("", "", None, [])
    assert scan_lines(ENGINE, [], poem) == []


def test_a_poem_lends_its_meter_to_a_faulty_line():
    lines = [EXAMPLE, "", "ز بامی که برخاست مشکل نشیند", "مرنجان دلم"]
    meters = [scansion.meter for scansion in scan_lines(ENGINE, lines, True)]
    assert meters == [FOUR_FAULUN, None, FOUR_FAULUN, FOUR_FAULUN]


@pytest.mark.parametrize("flags", [[], ["--poem"]])
def test_command_gives_a_line_for_a_line(flags):
    command = [sys.executable, "-m", "farsi_ttp", "scan", *flags]
    done = subprocess.run(
        command, input=f"{EXAMPLE}\n\n...\n", capture_output=True, encoding="utf-8", check=True
    )
    first, empty, unfit = done.stdout.splitlines()
    assert first.split("\t")[:2] == ["U--U--U--U--", FOUR_FAULUN]
    assert (empty, unfit) == ("", "\tno meter fits\t")


PIECES = [*LETTERS, *MARKS, ZWNJ, *"    ،.12a", " و ", " است ", " می ", " دل "]


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_any_line_is_scanned(line):
    scansion = scan(line)
    assert scansion.text == line
    assert set(scansion.pattern) <= set("U-")
    assert len(scansion.syllables) <= len(scansion.pattern) <= 2 * len(scansion.syllables)
