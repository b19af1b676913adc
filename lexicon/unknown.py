"""List the commonest counted forms that need a guess: `python -m lexicon.unknown [COUNT]`."""

import argparse
from itertools import islice

from farsi_ttp._language.pronounce import pronounce
from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.segment.tokens import WORD

from .sources import frequencies


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, nargs="?", default=100)
    engine = Engine()
    found = (
        (form, count, reading)
        for form, count in frequencies().items()
        if " " not in form
        for token in engine.segment(form).tokens
        if token.kind == WORD
        and (reading := engine.analyser.analyse(token.text)[0]).origin == "guess"
    )
    for form, count, reading in islice(found, parser.parse_args().count):
        print(form, count, pronounce(reading.sounds), sep="\t")


if __name__ == "__main__":
    main()
