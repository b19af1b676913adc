"""The routes that list and change the user's lexicon."""

import os
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Depends, Request
from fastapi.security import HTTPBearer
from pydantic import StringConstraints

from farsi_ttp._base.phonemes import to_ipa
from farsi_ttp._language.lexicon.rows import Row
from farsi_ttp._language.lexicon.stems import word_stem
from farsi_ttp._language.pronounce import pronounce

from .bodies import Body, Text
from .guards import Access
from .own_words import Change
from .refusals import described
from .service import Service
from .typed_readings import in_our_notation

# One cell of a row: it holds nothing that would end the cell or the line.
Cell = Annotated[str, StringConstraints(min_length=1, max_length=200, pattern=r"^[^\x00-\x1f]*$")]


class NewWord(Body):
    word: Cell
    reading: Cell


class OldWord(Body):
    word: Text


class MadeChange(Body):
    added: list[Text]
    commented: list[Text]


@dataclass
class OwnWord:
    word: str
    reading: str  # IPA
    pos: str


@dataclass
class Listing:
    path: str
    words: list[OwnWord]
    fault: str  # if not empty, the file has a bad row, and these are the words from before


def _listed(row: Row) -> OwnWord:
    stems = row.phonemes.split("/") if row.pos == "VERB" else [word_stem(row, 0).sounds]
    return OwnWord(row.spelling, " / ".join(to_ipa(pronounce(stem)) for stem in stems), row.pos)


def owners_only(access: Access) -> APIRouter:
    """Return a router whose routes need the token, if there is one."""

    async def check(request: Request) -> None:
        access.check_owner(request.headers)

    if access.token is None:
        return APIRouter()
    return APIRouter(
        dependencies=[Depends(HTTPBearer(auto_error=False)), Depends(check)],
        responses=described({401: "The token is missing or wrong"}),
    )


def router(service: Service, access: Access) -> APIRouter:
    routes, words = owners_only(access), service.words
    routes.tags = ["lexicon"]

    @routes.get("/lexicon")
    def list_words() -> Listing:
        """List the words of the lexicon file."""
        listed = list(map(_listed, words.rows()))
        return Listing(os.path.abspath(words.path), listed, words.fault)

    @routes.post("/lexicon/save")
    def save_word(body: NewWord) -> Change:
        """Save a reading, in IPA, ASCII or vowelled Persian. It takes effect at once."""
        return words.save(body.word.strip(), in_our_notation(body.reading))

    @routes.post("/lexicon/remove")
    def remove_word(body: OldWord) -> Change:
        """Turn the rows of a word into comments."""
        return words.remove(body.word)

    @routes.post("/lexicon/undo", status_code=204)
    def undo_change(body: MadeChange) -> None:
        """Undo a change, given the answer of the request that made it."""
        words.undo(Change(body.added, body.commented))

    return routes
