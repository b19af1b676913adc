"""The module-level functions: the methods of one shared Phonemizer."""

from .phonemizer import Phonemizer

_shared = Phonemizer()

phonemize = _shared.phonemize
analyze = _shared.analyze
generate = _shared.generate
transliterate = _shared.transliterate
scan = _shared.scan
