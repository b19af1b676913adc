import pytest

from farsi_ttp import Break, Sentence


@pytest.mark.parametrize(
    ("text", "weak"),
    [
        ("او کار می‌کند", "می‌کند"),
        ("او کار نمی‌کند", ""),
        ("او کار خواهد کرد", "خواهد کرد"),
        ("او کار نخواهد کرد", "کرد"),
        ("او خواهد رفت", "خواهد"),
        ("او برخواهد گشت", "گشت"),
        ("او رفته بود", "بود"),
        ("او رفته نبود", ""),
        ("دارم می‌روم", "دارم"),
        ("هوا سرد بود", "بود"),
        ("هوا سرد نیست", ""),
        ("ما خسته هستیم", "هستیم"),
        ("کسی هست؟", ""),
        ("حرفش را زد", "را"),
        ("چرا به خانه رفتی؟", "به"),
        ("کار کردن سخت است", "است"),
        ("او باید برود", ""),
    ],
)
def test_the_words_without_accent(reader, text, weak):
    assert [word.text for word in reader.read(text).words if not word.accent] == weak.split()


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("او رفت.", "statement"),
        ("نمی‌دانم کجا رفت", "statement"),
        ("مگر اینکه خودت بیایی", "statement"),
        ("همه چی خوبه؟", "yes-no-question"),
        ("آمدی؟", "yes-no-question"),
        ("آیا کسی آمد", "yes-no-question"),
        ("می‌دانی کجا رفت؟", "yes-no-question"),
        ("هر کجا بروم می‌آیی؟", "yes-no-question"),
        ("چند روز پیش آمدی؟", "yes-no-question"),
        ("کجا رفتی؟!", "wh-question"),
        ("فکر می‌کنی کجاست؟", "wh-question"),
        ("این کیه؟", "wh-question"),
        ("پرسید: «کجایی؟»", "wh-question"),
        ("حالت چطوره", "wh-question"),
        ("چه هوایی!", "exclamation"),
    ],
)
def test_the_type_of_a_sentence(reader, text, kind):
    assert [sentence.type for sentence in reader.read(text).sentences] == [kind]


def test_each_sentence_of_a_line_has_its_type_and_words(reader):
    said = reader.read("علی، بیا! چرا نیامدی؟ دیر شد")
    assert said.sentences == [
        Sentence("exclamation", 0, 2),
        Sentence("wh-question", 2, 4),
        Sentence("statement", 4, 6),
    ]
    assert [word.boundary for word in said.words] == [2, 3, 0, 3, 0, 3]
    assert reader.read("").sentences == reader.read("؟").sentences == []


def test_ssml_breaks_keep_their_length(reader):
    text = '<break time="1.5s"/>یک <break strength="weak"/>دو<break time="300ms"/> سه<break/>'
    said = reader.read(text, ssml=True)
    assert said.breaks == [
        Break(0, 1500, None),
        Break(1, None, "weak"),
        Break(2, 300, None),
        Break(3, None, "medium"),
    ]
    assert [word.boundary for word in said.words] == [1, 2, 3]
    assert said.marks == []


def test_ssml_emphasis_forces_the_accent(reader):
    def said(text):
        return reader.phonemize(text, ssml=True, prosody=True, format="ascii", syllables=False)

    assert said("کار می‌کند") == "'kAr mikonad"
    assert said("کار <emphasis>می‌کند</emphasis>") == "'kAr 'mikonad"
    assert said("سرد <emphasis level='strong'>است</emphasis>") == "'sard '?ast"
    assert said("<emphasis>کار <emphasis level='reduced'>سخت</emphasis></emphasis>").count("'") == 1
