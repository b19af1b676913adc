"""The page's jobs, done in Chromium as a person does them."""

import re
import shutil

import pytest

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs chromium on the PATH")

CORPUS = "سلام\n😀 او از قزقزک به فیشتاک برد\nفیشتاک\n" + "قزقزک\n" * 9


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=20_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu"])


@pytest.fixture
def page(browser, server):
    """It fails a test that meets an error in a script, or a request to any other site."""
    faults = []
    with browser.new_context(
        locale="en", permissions=["clipboard-read", "clipboard-write"]
    ) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda note: "Security Policy" in note.text and faults.append(note.text))
        page.on("request", lambda one: "//127.0.0.1:" in one.url or faults.append(one.url))
        page.goto(server.url)
        expect(page.locator("#output")).not_to_be_empty()
        yield page
    assert not faults


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def write(page, text):
    page.get_by_label("Your text").fill(text)
    expect(page.locator("#lines")).not_to_have_attribute("inert", "")


def sounds(page):
    return page.locator(".line:visible .word .sounds")


def open_corpus(page):
    page.get_by_role("link", name="Review").click()
    with page.expect_file_chooser() as chooser:
        button(page, "Open a text file").click()
    chooser.value.set_files({"name": "corpus.txt", "mimeType": "", "buffer": CORPUS.encode()})
    expect(page.locator("#review-inspector h2")).to_have_text("قزقزک")


def downloaded(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value.path().read_text(encoding="utf-8")


def test_type_switch_script_and_copy(page):
    button(page, "Numbers").click()
    expect(page.locator("#lines")).to_contain_text("۲۵۰")
    write(page, "کتاب من، قزقزک")
    expect(sounds(page).first).to_have_text("ketâb-e")
    expect(page.locator(".linked .stress")).to_have_text("tâ")
    expect(page.locator(".doubtful .typed").last).to_have_text("قزقزک")
    expect(page.locator("#lines .pause")).to_have_count(1)
    write(page, "کتاب من")
    button(page, "Vowelled").click()
    expect(sounds(page)).to_have_text(["کِتابِ", "مَن"])
    button(page, "IPA").click()
    expect(sounds(page)).to_have_text(["ke.ˈtɒː.be", "ˈmæn"])
    page.locator("#read-screen").get_by_label("Output format").select_option("piper")
    button(page, "Copy").click()
    expect(page.get_by_role("status")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == "[[ketˈɑbe mˈan]]"


def test_see_why_and_correct_one_place(page, server):
    write(page, "گل‌ها را بو کردم")
    page.locator(".word").first.click()
    panel = page.locator("#read-inspector")
    expect(panel.locator(".morphemes bdi")).to_have_text(["گل", "ها"])
    expect(panel).to_contain_text("It has several readings")
    panel.get_by_role("button", name="gelhâ").click()
    expect(sounds(page).first).to_have_text("gelhâ")
    expect(page.get_by_label("Your text")).to_have_value(re.compile("^گِل"))
    panel.get_by_role("switch").click()
    expect(sounds(page).first).to_have_text("gelhâ-ye")
    panel.get_by_label("Your own reading").fill("123")
    button(page, "Apply").click()
    expect(panel.get_by_role("alert")).to_contain_text("not a Persian phoneme")
    page.reload()
    for before in ("gelhâ", "golhâ"):
        page.locator("#undo").click()
        expect(sounds(page).first).to_have_text(before)
    expect(page.get_by_label("Your text")).to_have_value("گل‌ها را بو کردم")
    assert not server.lexicon.exists()


def test_correct_for_good_and_undo(page, server, heard):
    write(page, "قزقزک\nقزقزکم")
    page.locator(".word").first.click()
    button(page, "For good").click()
    page.get_by_label("Your own reading").fill("قُزْقُزَک")
    page.keyboard.press("Enter")
    expect(sounds(page)).to_have_text(["qozqozak", "qozqozakam"])
    assert "قزقزک\tqozqozak" in server.lexicon.read_text(encoding="utf-8")
    page.get_by_role("link", name="My words").click()
    expect(page.locator("#own-words bdi")).to_have_text(["قزقزک"])
    page.locator("#own-words").get_by_role("button", name="Remove").click()
    expect(page.locator("#no-words")).to_be_visible()
    page.get_by_role("status").get_by_role("button", name="Undo").click()
    expect(page.locator("#own-words bdi")).to_have_text(["قزقزک"])
    page.locator("#undo").click()
    expect(page.locator("#no-words")).to_be_visible()
    assert heard("قزقزک") != "qozqozak"


def test_review_a_file_from_the_keyboard_across_a_reload(page, server):
    def type_reading(reading):
        page.keyboard.press("t")
        page.keyboard.type(reading)
        page.keyboard.press("Enter")
        expect(page.locator("#sentence [aria-current] .sounds")).to_have_text(reading)

    open_corpus(page)
    page.keyboard.press("g")  # only here, so that the next word of the line moves
    type_reading("qozqozak")
    page.keyboard.press("Enter")
    expect(page.locator("#review-inspector h2")).to_have_text("فیشتاک")
    page.reload()
    expect(page.locator("#review-inspector h2")).to_have_text("فیشتاک")
    type_reading("fistek")
    assert server.lexicon.read_text(encoding="utf-8").splitlines()[1:] == ["فیشتاک\tfistek"]
    for _ in range(page.locator("#queue li").count()):
        page.keyboard.press("Enter")
    expect(page.locator("#position")).to_have_text("All done")
    assert downloaded(page, "Download the text") == CORPUS.replace("قزقزک", "قُزْقُزَکْ", 1)
    phonemes = downloaded(page, "Download its phonemes").splitlines()
    assert len(phonemes) == 12 and "ɢoz.ɢo.ˈzæk be fiːs.ˈtek" in phonemes[1]


def test_keys_choose_turn_and_undo_in_a_neighbouring_word(page):
    open_corpus(page)
    page.keyboard.press("ArrowDown")
    expect(page.locator("#position")).to_contain_text("Doubt 2 of")
    page.keyboard.press("ArrowUp")
    expect(page.locator("#review-inspector h2")).to_have_text("قزقزک")
    chosen = page.locator("#sentence [aria-current]")
    page.keyboard.press("e")
    expect(chosen).to_have_class(re.compile("linked"))
    page.keyboard.press("z")
    expect(chosen).not_to_have_class(re.compile("linked"))
    page.locator("#sentence .word", has_text="برد").click()
    expect(page.locator("#review-inspector h2")).to_have_text("برد")
    second = page.locator(".choice .sounds").nth(1).inner_text()
    expect(chosen.locator(".sounds")).not_to_have_text(second)
    page.keyboard.press("2")
    expect(chosen.locator(".sounds")).to_have_text(second)


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")
def test_hear_a_line(page):
    write(page, "سلام")
    with page.expect_response("**/page/hear") as answer:
        page.get_by_role("button", name="Hear line").click()
    assert answer.value.headers["content-type"] == "audio/wav"
    expect(page.get_by_role("button", name="Hear line")).to_have_attribute("aria-pressed", "false")
    expect(page.get_by_role("status")).to_be_empty()  # where a failure to play would be told


def test_text_stays_text(page, client):
    markup = "<img src=x onerror=alert(1)>"
    client.post("/lexicon/save", json={"word": f"a{markup}", "reading": "man"})
    write(page, f"a{markup} &lt;script&gt;سلام")
    expect(page.locator("#lines")).to_contain_text("سلام")
    page.get_by_role("link", name="My words").click()
    expect(page.locator("#own-words bdi")).to_have_text([f"a{markup}"])
    expect(page.locator("main img, main script")).to_have_count(0)


def test_words_run_from_the_right_and_a_latin_name_from_the_left(page):
    write(page, "او به New York رفت")
    lefts = [word.bounding_box()["x"] for word in page.locator(".word").all()]
    assert sorted(range(5), key=lefts.__getitem__) == [4, 2, 3, 1, 0]


def test_in_persian_on_a_phone_all_fits_and_has_a_name(page):
    open_corpus(page)
    page.set_viewport_size({"width": 340, "height": 700})
    button(page, "فارسی").click()
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    for name, shown in [("خواندن", "#lines .word"), ("بازبینی", ".choice"), ("واژه‌های من", "code")]:
        page.get_by_role("link", name=name).click()
        expect(page.locator(shown).first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        outline = page.locator("body").aria_snapshot()
        assert not re.search(r"- (button|textbox|combobox|link|switch)(?! \")", outline)
    assert page.evaluate("[...document.fonts].map((font) => font.status)") == ["loaded"]


def test_both_languages_have_every_phrase(page):
    outline = """async (language) => {
        const shape = (value) => typeof value === "string" ? (value.match(/{\\w+}/g) ?? []).sort()
            : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, shape(one)]));
        return shape((await import(`./static/scripts/languages/${language}.js`)).default);
    }"""
    assert page.evaluate(outline, "fa") == page.evaluate(outline, "en")


def test_the_printed_link_hands_the_token_to_the_page(page, locked_server):
    page.goto(f"{locked_server.url}/#words")
    expect(page.get_by_role("alert")).to_contain_text("needs the token")
    page.goto(f"{locked_server.url}/#token=sesame")
    page.get_by_role("link", name="My words").click()
    expect(page.locator("#no-words")).to_be_visible()
    assert "sesame" not in page.url
