"""What is said for each kind of thing that is not a word."""

import pytest

from farsi_ttp._pipeline.nonwords import (
    Expansion,
    Spoken,
    cardinal,
    digit_by_digit,
    find_nonwords,
    ordinal,
    spell_out,
)

ZWNJ = "\N{ZERO WIDTH NON-JOINER}"


def sounds(words: tuple[Spoken, ...]) -> str:
    return " ".join((word.phonemes or word.text) + ("-e" if word.ezafe else "") for word in words)


def read(line: str) -> str:
    """Return the line with each span replaced by its sounds in brackets."""
    for found in reversed(find_nonwords(line)):
        line = f"{line[: found.start]}[{sounds(found.words)}]{line[found.end :]}"
    return line


NUMBERS = {
    "0": "[sefr]",
    "47": "[Cehel o haft]",
    "اتاق12.": "اتاق[davAzdah].",
    "1400": "[hezAr o CahArsad]",
    "2007": "[do hezAr o haft]",
    "3000000000": "[se milyArd]",
    "1001000": "[yek milyun o yek hezAr]",
    "75،000": "[haftAd o panj hezAr]",
    "2٬050٬000": "[do milyun o panjAh hezAr]",
    "1.200.000": "[yek milyun o devist hezAr]",
    "20.000": "[bist hezAr]",
    "5 000 000": "[panj milyun]",
    "3، 4": "[se]، [CahAr]",
    "10تا": "[dah]تا",
    "90ها": "[navad]ها",
    "3ام": "[sevvom]",
    f"30{ZWNJ}ام": "[siyom]",
    "23 ام": "[bist o sevvom]",
    "2مین": "[dovvomin]",
    "2 مین": "[do] مین",
    "2امی": "[dovvom]ی",
    "3مرد": "[se]مرد",
    "3 امتیاز": "[se] امتیاز",
    "21st": "[bist o yekom]",
    "2.5": "[do momayyez-e panj dahom]",
    "0٫05": "[sefr momayyez-e panj sadom]",
    "3.1415": "[se momayyez-e yek CahAr yek panj]",
    "1,000.5": "[hezAr momayyez-e panj dahom]",
    "3/4 لیوان": "[se CahArom] لیوان",
    "3/4 درصد": "[se momayyez-e CahAr dahom] درصد",
    "2/0": "[sefr momayyez-e do dahom]",
    "2½": "[do o yek dovvom]",
    "-5": "[manfi-e panj]",
    "دمای -5°C": "دمای [manfi-e panj daraje-e sAntigerAd]",
    "-1 مقدمه": "-[yek] مقدمه",
    "تهران -1352": "تهران -[hezAr o sisad o panjAh o do]",
    "10-15 روز": "[dah tA pAnzdah] روز",
    "نتیجه 2-1": "نتیجه [do bar yek]",
    "4-4-2": "[CahAr CahAr do]",
    "16:9": "[SAnzdah be noh]",
    "3x4": "[se dar CahAr]",
    "5-3=2": "[panj menhA-e se][mosAvi-e][do]",
    "90+2": "[navad][be?alAve-e][do]",
    "25٪": "[bist o panj درصد]",
    "%40": "[Cehel درصد]",
    "$5 میلیون": "[panj milyun dolAr]",
    "9€": "[noh yoro]",
    "6 kg": "[SeS kilugeram]",
    "80km/h": "[haStAd kilumetr bar sA?at]",
    "09120000017": "[sefr nohsad o davAzdah sefr sefr sefr sefr sefr hefdah]",
    "+98 21 1020 3040": "[mosbat-e navad o haSt bist o yek dah bist si Cehel]",
    "1020-3040-5060-7080": "[dah bist si Cehel panjAh Sast haftAd haStAd]",
    "007": "[sefr sefr haft]",
    "10.0.0.1": "[dah noqte sefr noqte sefr noqte yek]",
}
MOMENTS = {
    "8:00": "[haSt]",
    "08:30": "[haSt o si daqiqe]",
    "8:30 دقیقه": "[haSt o si] دقیقه",
    "1:02:03": "[yek o do daqiqe o se sAniye]",
    "ساعت 9.15": "ساعت [noh o pAnzdah daqiqe]",
    "ساعت 30/17": "ساعت [hefdah o si daqiqe]",
    "8:00-9:00": "[haSt tA noh]",
    "7:00 AM": "[haft sobh]",
    "1403/05/12": "[davAzdahom-e mordAd-e hezAr o CahArsad o se]",
    "1/7/1360": "[avval-e mehr-e hezAr o sisad o Sast]",
    "99/3/22": "[bist o dovvom-e xordAd-e navad o noh]",
    "2020-03-09": "[nohom-e mArs-e do hezAr o bist]",
    "5/13/2000": "[sizdahom-e me-e do hezAr]",
    "1440/9/2": "[dovvom-e ramezAn-e hezAr o CahArsad o Cehel]",
    "1400/1/10 ق": "[dahom-e moharram-e hezAr o CahArsad] ق",
}
ABBREVIATIONS = {
    "هفتم ه.ق. ساخته شد": "هفتم [هجری قمری] ساخته شد",
    "هفتم ه\N{ARABIC TATWEEL}. ش.": "هفتم [هجری شمسی].",
    "ه.ق. و بعد": "[هجری قمری] و بعد",
    "500 ق م": "[pAnsad] [قبل از میلاد]",
    "1900م": "[hezAr o nohsad][میلادی]",
    "علی (ع) گفت": "علی [aleyhessalAm] گفت",
    "شهر (قم)": "شهر (قم)",
    "م. امید": "[mim] امید",
    "پ.ک.ک": "[pe kAf kAf]",
    "رفت و. آمد": "رفت و. آمد",
    "کار کر د. سپس": "کار کر د. سپس",
    "ج2، ص 10": "[jeld-e][do]، [safhe-e] [dah]",
    "#روز_خوب": "[haStag]روز_خوب",
    "#1": "[SomAre-e][yek]",
    "*مهم* ==== <<خبر>>": "*مهم* ==== <<خبر>>",
}
LATIN = {
    "iPhoneها": "[Ayfon]ها",
    "GOOGLE": "[gugel]",
    "USB usb": "[yu es bi] [yu es bi]",
    "NASA": "[nAsA]",
    "IT it": "[Ay ti] [it]",
    "U.S.A": "[yu es ey]",
    "COVID-19": "[kovid][nuzdah]",
    "Windows 11": "[vindoz] [yAzdah]",
    "iOS 17.2": "[Ayo?es] [hefdah noqte do]",
    "PlayStore": "[peley estor]",
    "C++ C#": "[si pelAs pelAs] [si SArp]",
    "CDs": "[si diz]",
    "John's books": "[jAnz] [buks]",
    "café": "[kAfe]",
    "XIV": "[CahArdah]",
    "spin flake strip": "[espin] [feleyk] [esterip]",
    "ali@gmail.com.": "[Ali at jimeyl dAt kAm].",
    "example.ir/news": "[egzampel dAt Ay Ar esleS niyuz]",
    "ftp://a.org/%D8%A7": "[ef ti pi ey dAt org esleS]",
    "@user_1": "[at yuzer AnderlAyn yek]",
}


@pytest.mark.parametrize(("line", "said"), (NUMBERS | MOMENTS | ABBREVIATIONS | LATIN).items())
def test_reading(line: str, said: str) -> None:
    assert read(line) == said


def test_only_the_last_ezafe_is_left_open() -> None:
    words = (
        Spoken("بیست", "bist", "NUM", False),
        Spoken("و", "o", "CCONJ", False),
        Spoken("نه", "noh", "NUM", None),
    )
    assert find_nonwords("سال 29") == [Expansion(4, 6, words, "number")]


def test_origins() -> None:
    assert [found.origin for found in find_nonwords("1 a (ص)")] == ["number", "foreign", "rules"]


def test_say_as() -> None:
    assert sounds(cardinal("۱٬۰۱۸")) == "hezAr o hejdah"
    assert sounds(ordinal("100")) == "sadom"
    assert sounds(digit_by_digit("906")) == "noh sefr SeS"
    assert sounds(spell_out("Aج 2!")) == "ey jim do alAmat-e ta?ajjob"
    assert cardinal("") == ordinal("x") == digit_by_digit("") == spell_out("") == ()
