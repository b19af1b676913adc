import pytest

from farsi_ttp import InputError


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("<p><s>سلام</s><s>بیا</s></p>", "salAm || biyA ||"),
        ('سلام<break time="200ms"/>بیا<break time="1.5s"/>برو', "salAm | biyA || boro"),
        ('سلام<break strength="none"/>برو', "salAm boro"),
        ('<say-as interpret-as="digits">۱۲</say-as>', "yek do"),
        ('<say-as interpret-as="number" format="ordinal">3</say-as>', "sevvom"),
        ('<say-as interpret-as="cardinal">1,000</say-as>', "hezAr"),
        ('<say-as interpret-as="characters">AB</say-as>', "ey bi"),
        ('<sub alias="کتاب من">ک.م</sub>', "ketAbe man"),
        ('<phoneme ph="ɡel">گل</phoneme>', "gel"),
        ('<phoneme alphabet="ipa" ph="pej">پی</phoneme>', "pey"),
        ('<say-as interpret-as="song">سلام</say-as>', "salAm"),
        (
            '<say-as interpret-as="date" format="mdy">10/11/2020</say-as>',
            "yAzdahome oktobre do hezAro bist",
        ),
        ('<say-as interpret-as="date" format="ym">1403/05</say-as>', "mordAde hezAro CahArsado se"),
        ('<say-as interpret-as="date" format="dm">2/1</say-as>', "dovvome farvardin"),
        ('<say-as interpret-as="telephone">+98 21</say-as>', "mosbate noh haSt do yek"),
        ('<say-as interpret-as="characters">ب،!</say-as>', "be virgul alAmate ta?ajjob"),
        ("<w>ما</w><token>در</token><voice>با</voice><audio>ما</audio>", "mA dar bA mA"),
        ('<phoneme alphabet="x-sampa" ph="tS{l:e dZAj">چله</phoneme>', "Calle jAy"),
        ('<prosody rate="slow">س&#1604;ام</prosody><!-- برو -->', "salAm"),
    ],
)
def test_elements(say, content, said):
    assert say(f"<speak>{content}</speak>", ssml=True) == said
    assert say(content, ssml=True) == said


def test_a_mark_stands_before_its_word(reader):
    result = reader.read('<speak>سلاااام <mark name="a"/>بیا<mark name="b"/></speak>', ssml=True)
    assert [(mark.name, mark.word) for mark in result.marks] == [("a", 1), ("b", 2)]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("<speak>\n<s>سلام</p></speak>", "line 2, column 10: mismatched tag"),
        ('<!DOCTYPE speak [<!ENTITY a "b">]><speak>&a;</speak>', "a DTD is not accepted"),
        ("<speak>" + "<s>" * 100 + "</s>" * 100 + "</speak>", "deeper than 100"),
        ('<break time="soon"/>', "not a time"),
        ("<sub>x</sub>", "needs the attribute alias"),
        ('<phoneme ph="θ">x</phoneme>', "not a Persian phoneme"),
        ('<phoneme alphabet="ups" ph="a">x</phoneme>', "not an alphabet"),
    ],
)
def test_bad_ssml_is_refused_with_its_place(reader, source, message):
    with pytest.raises(InputError, match=message):
        reader.phonemize(source, ssml=True)


def test_each_document_gives_one_line_and_errors_count_lines_from_the_top(command):
    documents = '<?xml version="1.0"?>\n<speak>\n  سلام\n</speak>\n<speak>بیا</speak>\n'
    assert command("phonemize", "--ssml", stdin=documents).stdout == "sæ.ˈlɒːm\nˈbiː.jɒː\n"
    assert "line 6" in command("phonemize", "--ssml", stdin=documents + "<s>").stderr


def test_a_comment_may_follow_a_document(command):
    first, second = "<speak>سلام</speak>", '<?xml version="1.0"?><speak>بیا</speak>'
    source = f"{first} <!-- a -->\n<!-- b\nc -->\n{second}\n<!-- d -->\n"
    assert command("phonemize", "--ssml", stdin=source).stdout == "sæ.ˈlɒːm\nˈbiː.jɒː\n"
