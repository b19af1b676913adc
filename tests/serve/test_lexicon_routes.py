from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from farsi_ttp._language.lexicon.user import read_user_rows

OLD = "# my notes\nقزقزک,qozqozak,PROPN,,a friend\nفیشتا,fiStA\n"


def save(client, word, reading):
    return client.post("/lexicon/save", json={"word": word, "reading": reading})


def test_a_saved_word_is_heard_at_once_and_listed(client, heard):
    save(client, "قزقزک", "qezqezak")
    assert heard("قزقزکم") == heard("قزقزکم", mode="fast") == "qezqezakam"
    listed = {"word": "قزقزک", "reading": "ɢez.ɢe.ˈzæk", "pos": "NOUN"}
    assert client.get("/lexicon").json()["words"] == [listed]


def test_every_kind_of_row_is_listed(client, server):
    sample = Path(__file__).parents[1] / "data" / "lexicon-format-1.tsv"
    server.lexicon.write_bytes(sample.read_bytes())
    listed = client.get("/lexicon").json()["words"]
    assert [one["word"] for one in listed] == [row.spelling for row in read_user_rows(sample)]
    assert all(one["reading"] for one in listed)


def test_changes_are_undone_to_the_letter_in_any_order(client, server, heard):
    server.lexicon.write_text(OLD, encoding="utf-8")
    changes = [
        save(client, "قزقزک", "qezqezak").json(),
        save(client, "Zotero", "zutero").json(),
        client.post("/lexicon/remove", json={"word": "فیشتا"}).json(),
    ]
    now = server.lexicon.read_text(encoding="utf-8")
    assert all(line in now for line in OLD.splitlines())
    assert [word["word"] for word in client.get("/lexicon").json()["words"]] == ["قزقزک", "Zotero"]
    for change in changes:
        assert client.post("/lexicon/undo", json=change).status_code == 204
    assert server.lexicon.read_text(encoding="utf-8") == OLD
    assert heard("قزقزک") == "qozqozak"
    assert client.post("/lexicon/undo", json=changes[0]).status_code == 422


def test_an_edit_made_elsewhere_is_heard_and_kept(client, server, heard):
    save(client, "قزقزک", "qezqezak")
    with server.lexicon.open("a", encoding="utf-8") as file:
        file.write("فیشتا\tfeyeStA\n")
    assert heard("فیشتا") == "feyeStA"
    save(client, "Zotero", "zutero")
    assert heard("فیشتا") == "feyeStA"


def test_a_bad_row_is_reported_and_the_last_good_words_stay(client, server, heard):
    save(client, "قزقزک", "qezqezak")
    server.lexicon.write_text("قزقزک\t123\n", encoding="utf-8")
    assert heard("قزقزک") == "qezqezak"
    assert "line 1" in client.get("/lexicon").json()["fault"]
    assert save(client, "فیشتا", "fiStA").status_code == 422
    assert server.lexicon.read_text(encoding="utf-8") == "قزقزک\t123\n"


@pytest.mark.parametrize(
    ("word", "reading"), [("کتاب", "123"), ("کتاب\nمن", "man"), ("", "man"), ("#tag", "tag")]
)
def test_what_would_be_no_row_is_refused(client, server, word, reading):
    assert save(client, word, reading).status_code in (400, 422)
    assert not server.lexicon.exists()


def test_saves_at_the_same_time_all_arrive(client):
    words = [f"Name{letter}" for letter in "abcdefgh"]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda word: save(client, word, "neym"), words))
    assert sorted(one["word"] for one in client.get("/lexicon").json()["words"]) == words
