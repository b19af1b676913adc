"""Write `NOTICE`, which the wheel ships, from the manifest: `python -m corpora.notice`.

It credits every source that the manifest allows to be learned from, so a new model or a new count
cannot outrun it.
"""

import textwrap
from pathlib import Path

from .download import GITHUB
from .manifest import Manifest, load

NOTICE = Path(__file__).parents[1] / "NOTICE"
_WIDTH = 80
_OPENING = """\
farsi-ttp

The code and the lexicon are under the MIT licence: see LICENSE.

The model weights and the word counts in this package were learned from the
sources below, and from the project's own model-labelled sentences. No sentence
of these sources is included. Their text and labels are the work of the people
whom each of them names.
"""
_FONT_TERMS = (
    "Copyright 2015 The Vazirmatn Project Authors. The page of farsi-ttp serve uses it unchanged, "
    "and OFL.txt beside it has the licence."
)


def _credit(title: str, address: str, licence: str, terms: str = "") -> str:
    details = textwrap.wrap(f"Licence: {licence}. {terms}", _WIDTH - 2)
    return "\n  ".join([title, address, *details]) + "\n"


def notice(manifest: Manifest) -> str:
    learned = (file for file in manifest.files.values() if file.may_be_learned)
    sources = dict.fromkeys(wanted.source for file in learned for wanted in file.inputs)
    return "\n".join(
        [
            _OPENING,
            "PRETRAINED MODELS\n",
            *(_credit(m.title, m.name, m.licence) for m in manifest.models),
            "TEXT AND LABELS\n",
            *(_credit(s.title, f"{GITHUB}/{s.repository}", s.licence, s.terms) for s in sources),
            "FONT\n",
            _credit(
                "Vazirmatn, by Saber Rastikerdar",
                f"{GITHUB}/rastikerdar/vazirmatn",
                "SIL Open Font License 1.1",
                _FONT_TERMS,
            ),
            "DICTIONARIES\n\nThe package holds the entries of these, in a form of its own.\n",
            *(
                _credit(d.title, f"{GITHUB}/{d.repository}", d.licence) + f"\n{d.notice}"
                for d in manifest.dictionaries.values()
            ),
        ]
    )


if __name__ == "__main__":
    NOTICE.write_text(notice(load()), encoding="utf-8")
