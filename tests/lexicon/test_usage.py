"""The counts behind the exported dictionaries."""

from lexicon.usage import count


def test_readings_are_counted_in_context_with_their_weights():
    rows = list(count([("کتابِ من", 3), ("کتاب را خواندم", 5), ("ژمبلق ۱۲ ok", 9)]).readings())
    assert rows[:2] == [("کتاب", "ke.'tAb", 5), ("کتاب", "ke.'tA.be", 3)]
    assert {word for word, _, _ in rows} == {"کتاب", "من", "را", "خواندم"}


def test_a_stray_reading_is_left_out():
    assert list(count([("گُل", 500), ("گِل", 4)]).readings()) == [("گل", "'gol", 500)]


def test_inflections_are_kept_by_kind():
    usage = count([("کتاب‌های من", 2), ("کتابم را بده", 2), ("سنگ‌ها", 1)])
    assert list(usage.inflections()) == [("کتاب", "ketAb", "NOUN", "plural-hA pronoun")]


def test_a_verb_must_be_seen_in_two_forms():
    usage = count([("ما برگشتیم", 1), ("آنها برنگشتند", 1), ("من دویدم", 9)])
    assert list(usage.inflections()) == [("گشتن", "gaSt", "past", "with-بر")]
