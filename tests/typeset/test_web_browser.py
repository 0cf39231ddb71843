"""The HTML report in headless Chromium."""

import io
import os
import re
import shutil

import pytest
from PIL import Image
from pypdf import PdfReader
from support.buildings import write_building
from support.records import base_shear, record_of, sample
from support.web import example, example_html

import calcsheets
from calcsheets._record.blocks import Figure, Step, Table
from calcsheets._record.drawing import Drawing, Label, Picture
from calcsheets._record.language import Language
from calcsheets._record.record import Cover, Revision
from calcsheets._record.value import Argument, Value
from calcsheets._typeset.web import html_bytes
from calcsheets._working.line import Line

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="chromium is not on PATH")

OVERFLOWING = """() => {
  const out = (inner, outer) => {
    const a = inner.getBoundingClientRect(), b = outer.getBoundingClientRect();
    return a.width && (a.left < b.left - 3 || a.right > b.right + 3);
  };
  const all = (selector) => [...document.querySelectorAll(selector)];
  return [
    ...all("main math, main table, .drawing").filter((e) => out(e, e.parentNode.closest("td, th, main"))),
    ...all(".label > span").filter((e) => out(e, e.closest(".drawing"))),
    ...all("html, td, th, .stamp").filter((e) => e.scrollWidth > e.clientWidth + 1),
  ].map((e) => e.tagName + " " + e.textContent.slice(0, 80));
}"""


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        # Playwright itself turns off background networking, updates and the first run.
        flags = ["--disable-gpu", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=CHROMIUM, chromium_sandbox=not is_root, args=flags)


@pytest.fixture
def opened(browser, tmp_path):
    """Whatever a test does, the page must ask for nothing but itself, and must log no error."""
    file, requests, errors = tmp_path / "report.html", [], []
    context = browser.new_context(viewport={"width": 1366, "height": 768}, offline=True)

    def opened(content):
        file.write_bytes(content)
        page = context.new_page()
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: errors.append(message.text))
        page.on("pageerror", errors.append)
        page.goto(file.as_uri())
        page.evaluate("document.fonts.ready")
        return page

    yield opened
    context.close()
    assert {address for address in requests if not address.startswith("data:")} == {file.as_uri()}
    assert errors == []


def words(locator):
    return " ".join(locator.text_content().split())


def base_shear_symbols(page):
    return page.locator(".step", has_text="Base shear, lateral force method").first.locator(".symbol")


def test_pointing_at_a_symbol_shows_its_value_and_source_and_a_click_goes_there(opened):
    page = opened(example_html("sauda"))
    tip, mass = page.locator(".tip:visible"), base_shear_symbols(page).nth(1)
    assert tip.count() == 0
    mass.hover()
    tip.wait_for()
    number = re.fullmatch(r"m = 799\.1 tSeismic mass.+From (\[[\d.]+\])\.", words(tip))[1]
    beside, symbol = tip.bounding_box(), mass.bounding_box()
    assert abs(beside["x"] - symbol["x"]) < 5 and 0 < symbol["y"] - beside["y"] - beside["height"] < 20

    mass.click()
    target = page.locator(":target")
    assert words(target).startswith(number) and words(target).endswith("m = 799.1 t")
    assert 36 < target.bounding_box()["y"] < 400
    page.go_back()
    page.wait_for_function("(e) => Math.abs(e.getBoundingClientRect().y - 384) < 384", arg=mass.element_handle())


def test_the_keyboard_does_the_same(opened):
    page = opened(example_html("sauda"))
    base_shear_symbols(page).first.focus()
    page.keyboard.press("Tab")
    assert words(page.locator(".tip:visible")).startswith("m = 799.1 t")
    page.keyboard.press("Escape")
    assert page.locator(".tip:visible").count() == 0
    page.keyboard.press("Enter")
    assert words(page.locator(":target")).endswith("m = 799.1 t")


def step_using(*values):
    line = Line("formula", "y", "x", linked=r"\href{#x}{x}")
    return Step(Value(1.0, key="sheet.y", lines=(line,), arguments=(Argument("x", "x", values),)))


def test_a_tip_gives_a_series_in_the_reports_notation_and_warns_of_what_is_not_valid(opened):
    first = Value(1500.0, "kN", "sheet.a", label="Force", scope=("storey 1",))
    second = Value(2250.0, "kN", "sheet.b", label="Force", scope=("storey 2",), valid=False)
    page = opened(html_bytes(record_of(Step(first), Step(second), step_using(first, second)), Language("nb", ",")))
    page.locator(".symbol").hover()
    assert [words(line) for line in page.locator(".tip:visible p").all() if words(line)] == [
        "x = 1,5 kN; 2,25 kN",
        "Force",
        "From [2.1], [2.2].",
        "not valid: rests on a formula outside its range",
    ]


@pytest.mark.parametrize("name", ["sauda", "selfoss"])
def test_nothing_overflows_and_the_contents_and_fingerprint_stay_at_hand(opened, name):
    page = opened(example_html(name))
    assert page.evaluate("[...document.fonts].map((font) => font.status)") == ["loaded"] * 3
    for width in (760, 1366):
        page.set_viewport_size({"width": width, "height": 768})
        assert page.evaluate(OVERFLOWING) == []
    page.locator("nav a").last.click()
    assert words(page.locator(":target")) == "Symbols"
    assert page.locator("nav").bounding_box()["y"] == page.locator(".stamp").bounding_box()["y"] == 0
    assert example(name).results()["fingerprint"][:16] in words(page.locator(".stamp"))
    assert page.locator("th", has_text="Page").count() == 0
    page.add_style_tag(content=".part { white-space: nowrap } wbr { display: none }")
    assert page.evaluate(OVERFLOWING), "a formula that is not wrapped must be noticed"


def test_users_text_stays_text(opened):
    text = "<b>x</b> {{ 1 }} $a$ \\ </script></style></body> \"' &amp;"
    value = Value(text, key="sheet.word", label=text, scope=(text,), reference=text)
    figure = Figure(text, Drawing(150, 30, [Label((5, 10), text)]))
    cover = Cover(text, text, text, text, text, text, revisions=(Revision(text, text, text),))
    record = record_of(Step(value), step_using(value), Table(text, [text], [[text]]), figure, cover=cover)
    page = opened(html_bytes(record, Language()))
    page.locator(".symbol").hover()
    assert page.title() == text
    for selector in (".title", ".stamp", ".step", ".tip:visible", ".label", "figcaption", ".caption"):
        assert any(text in words(each) for each in page.locator(selector).all()), selector
    assert page.locator("script").count() == 1 and page.locator("b", has_text=re.compile("^x$")).count() == 0


def test_a_picture_is_shown(opened):
    Image.new("RGB", (7, 5)).save(content := io.BytesIO(), "PNG")
    record = record_of(Step(base_shear()), Figure("Site", Picture("image/png", content.getvalue(), 40)))
    assert opened(html_bytes(record, Language())).locator("figure img").evaluate("(e) => e.naturalWidth") == 7


def test_failing_checks_and_drafts_are_marked_on_screen_and_on_each_printed_page(opened):
    page = opened(html_bytes(sample(), Language()))
    assert "FAILSINCOMPLETEDRAFT: not issued" in words(page.locator(".stamp"))
    assert "Crushing" in words(page.locator(".step.failing")) and "FAILS" in words(page.locator(".step.failing"))
    printed = [each.extract_text() for each in PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages]
    assert len(printed) > 2 and all("DRAFT: not issued" in text and "· inputs" in text for text in printed)


def test_an_issued_revision_has_change_bars_and_no_draft_mark(opened, tmp_path):
    calcsheets.load(write_building(tmp_path, "lateral_force")).calculate().write(tmp_path / "old.json")
    storeys, revisions = [{"count": 4, "height": "3 m", "mass": "210 t"}], [{"id": "A", "issued": True}]
    project = calcsheets.load(write_building(tmp_path, "lateral_force", storeys=storeys, revisions=revisions))
    project.calculate(since=tmp_path / "old.json").write(tmp_path / "new.html")
    page = opened((tmp_path / "new.html").read_bytes())

    def is_barred(label):
        cell = page.locator(".step", has_text=label).first.locator("td").first
        return cell.evaluate("(e) => getComputedStyle(e).borderLeftStyle") == "solid"

    assert is_barred("Base shear, lateral force method") and not is_barred("Design ground acceleration")
    assert not re.search("DRAFT|FAILS", words(page.locator(".stamp")))
