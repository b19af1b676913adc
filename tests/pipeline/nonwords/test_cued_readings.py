"""The words around a token decide how it is read, and only those of its own sentence."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from farsi_ttp._pipeline.engine import Engine
from farsi_ttp._pipeline.nonwords.cues import Cues, opens_sentence
from farsi_ttp._pipeline.nonwords.tables import rows
from farsi_ttp._pipeline.sentences import Sentences
from farsi_ttp._tools.chat import hear

ENGINE = Engine(mode="fast", hear=hear)


def words(line):
    """Return the line as it is said: Persian by its spelling, Latin by its sounds."""
    tokens = ENGINE.segment(line).tokens
    return " ".join(t.given.sounds if t.given and t.text.isascii() else t.text for t in tokens)


# Each cued reading stands beside the same shape without its cue.
READINGS = {
    "12.345 ریال": "دوازده هزار و سیصد و چهل و پنج ریال",
    "12.345 متر": "دوازده ممیز سیصد و چهل و پنج هزارم متر",
    "مبلغ 1.200 میلیارد": "مبلغ یک ممیز دویست هزارم میلیارد",
    "شد 19.480": "شد نوزده هزار و چهارصد و هشتاد",
    "9/500 تومان": "نه هزار و پانصد تومان",
    "000/500/2": "دو میلیون و پانصد هزار",
    "1000000001 تومان": "یک میلیارد و یک تومان",
    "1020304050": "ده بیست سی چهل پنجاه",
    "2،7 درصد": "دو ممیز هفت دهم درصد",
    "2،3 میلیون": "دو ، سه میلیون",
    "2،7 نفر": "دو ، هفت نفر",
    "کد تأیید: ۱۰۲۰۳۰": "کد تأیید : ده بیست سی",
    "1020 کد ورود شماست": "ده بیست کد ورود شماست",
    "کد تخفیف 10020 تومانی": "کد تخفیف ده هزار و بیست تومانی",
    "رمز ارز در سال 2020": "رمز ارز در سال دو هزار و بیست",
    "کد پستی 10020-30040": "کد پستی صد بیست سیصد چهل",
    "تلفن 20304050 و 20304060": "تلفن بیست سی چهل پنجاه و بیست سی چهل شصت",
    "20304050-021": "صفر بیست و یک بیست سی چهل پنجاه",
    "(021) 20304050": "( صفر بیست و یک ) بیست سی چهل پنجاه",
    "شماره 10020": "شماره ده هزار و بیست",
    "#1*140*": "ستاره صد و چهل ستاره یک مربع",
    "02 مهر": "دو مهر",
    "اتاق 02": "اتاق صفر دو",
    "فصل 05-06": "فصل پنج تا شش",
    "1400/03": "خرداد هزار و چهارصد",
    "فصل 2003/04": "فصل دو هزار و سه صفر چهار",
    "9.15 صبح": "نه و پانزده دقیقه صبح",
    "ساعت 8.30 تا 9.30": "ساعت هشت و سی دقیقه تا نه و سی دقیقه",
    "نسبت 16:10": "نسبت شانزده به ده",
    "70:20": "هفتاد دقیقه و بیست ثانیه",
    "70:30": "هفتاد به سی",
    "6:20.07": "شش دقیقه و بیست ثانیه و هفت صدم",
    "Jan. 3rd, 2000": "سه ژانویه دو هزار",
    "you may 3": "yu mey سه",
    "فشار خون 120/80": "فشار خون صد و بیست روی هشتاد",
    "نمره 18/20": "نمره هجده از بیست",
    "نمره 18/5": "نمره هجده ممیز پنج دهم",
    "2/5 سال": "دو ممیز پنج دهم سال",
    "2/5 مردم": "دو پنجم مردم",
    "۳ـ۴ روز": "سه تا چهار روز",
    "15-10 دقیقه": "ده تا پانزده دقیقه",
    "(2010–2000)": "( دو هزار تا دو هزار و ده )",
    "3_1 باخت": "سه بر یک باخت",
    "$5-$10": "پنج دلار تا ده دلار",
    "۸- درجه": "منفی هشت درجه",
    "1- درجه حرارت": "یک - درجه حرارت",
    "2- آب": "دو - آب",
    "وزن 60+ کیلو": "وزن مثبت شصت کیلو",
    "60+ نفر": "بیش از شصت نفر",
    "پایتون 3.10+": "پایتون سه نقطه ده به بالا",
    "°70- درجه": "منفی هفتاد درجه",
    "10K لایک": "ده هزار لایک",
    "کیفیت 4K": "کیفیت چهار key",
    "2m بازدید": "دو میلیون بازدید",
    "2m": "دو متر",
    "5م تومان": "پنج میلیون تومان",
    "50 هزار ت": "پنجاه هزار تومان",
    "5 mg/kg": "پنج میلی‌گرم بر کیلوگرم",
    "~$5/ماه": "حدود پنج دلار در ماه",
    "3x سریع‌تر": "سه برابر سریع‌تر",
    "3x+1": "سه eks به‌علاوه یک",
    "gpt-4.1": "ji pi ti چهار نقطه یک",
    "Model-3-8B": "model سه - هشت bi",
    "10⁻³": "ده به توان منفی سه",
    "1e-5": "یک ضرب در ده به توان منفی پنج",
    "x²": "eks به توان دو",
    "H₂O": "eC دو o",
    "⅛": "یک هشتم",
    "≥18": "حداقل هجده",
    "> 5 کتاب": "> پنج کتاب",
    "3 < 5": "سه کوچک‌تر از پنج",
    "سال 120م": "سال صد و بیست میلادی",
    "20 مین خنثی شد": "بیست مین خنثی شد",
    "چارلز I": "چارلز اول",
    "پروژه X": "پروژه eks",
    "اپل II": "اپل دو",
    "ویتامین C": "ویتامین si",
    "خ آزادی، ک یاس، ط 2": "خیابان آزادی ، کوچه یاس ، طبقه دو",
    "اونی ک رفت": "اونی ک رفت",
    "اصل 40 ق.ا": "اصل چهل قانون اساسی",
    "سال 40 ق.م": "سال چهل قبل از میلاد",
    "گزینه (ع)": "گزینه عین",
    "اف.تی.پی": "اف تی پی",
    "گزارش.pdf": "گزارش دات pi di ef",
    "go.Book": "go . buk",
    "++C": "si پلاس پلاس",
    "20٪ش": "بیست درصدش",
    "3یا4": "سه یا چهار",
}


@pytest.mark.parametrize(("line", "said"), READINGS.items())
def test_reading(line, said):
    assert words(line) == said


def test_the_nearest_cue_wins_and_the_first_kind_breaks_a_tie():
    assert Cues("تلفن را 5 تومان", 8, 9).nearest("code", "money") == "money"
    assert Cues("تلفن 5 تومان", 5, 6).nearest("code", "money") == "code"
    assert Cues("تلفن 5 تومان", 5, 6).nearest("score") == ""


@pytest.mark.parametrize("mark", [".", "!", "؟", ".»"])
def test_no_cue_reaches_across_the_end_of_a_sentence(mark):
    assert words(f"نتیجه{mark} 1-2 شد").endswith("یک تا دو شد")
    assert words(f"شد 1-2{mark} شکست").startswith("شد یک تا دو")
    assert words(f"رفت{mark} -2 مقدمه").endswith("- دو مقدمه")
    assert opens_sentence(f"رفت{mark}   x", len(mark) + 6)


def test_no_cue_is_out_of_reach():
    assert all(side in ("before", "after") for _, side, _, _ in rows("cues"))
    for kinds, side, reach, cues in rows("cues"):
        cue = cues.split()[0].rstrip("*").replace("_", " ")
        gap = " آن" * (int(reach) - 1)
        line = f"{cue}{gap} 7" if side == "before" else f"7{gap} {cue}"
        assert kinds.split()[0] in Cues(line, line.index("7"), line.index("7") + 1)


PIECES = [
    *("نتیجه", "تلفن", "کد", "دما", "درجه", "تومان", "ساعت", "ماده", "پلاک", "بند", "کوچه", "هنری"),
    *(
        "2-1",
        "1-2",
        "-5",
        "5-",
        "20304050",
        "48.500",
        "9.15",
        "07",
        "مهر",
        "12",
        "+",
        "=",
        "<",
        "~",
    ),
    *(
        ".",
        "!",
        "رفت.",
        "رفت.)",
        "5.",
        "خ",
        "ک.",
        "پ.",
        "ق.م.",
        "(ص)",
        "II",
        "Jan.",
        "man",
        "khoobi",
    ),
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), min_size=2, max_size=8).map(" ".join))
def test_sentences_read_as_the_whole_text_does(text):
    cutter = Sentences(ENGINE.segmenter.tokenise)
    sentences = filter(str.strip, cutter.feed(text) + cutter.finish())
    assert " ".join(map(words, sentences)) == words(text)
