from itertools import islice

from farsi_ttp import Phonemizer
from lexicon.sources import frequencies

LINE = "مرد قزقزک‌هایش را به کشتی بزرگ برد و رفت."


def test_a_line_reads_the_same_after_its_words_have_been_evicted():
    reader = Phonemizer(mode="fast")
    before = reader.read(LINE)
    cache = reader._engine.entries.of_word
    words = (form for form in frequencies() if " " not in form and form not in LINE)
    reader.phonemize(list(islice(words, cache.cache_info().maxsize + 500)))
    full = cache.cache_info()
    assert full.currsize == full.maxsize
    assert reader.read(LINE) == before
    assert cache.cache_info().misses > full.misses
