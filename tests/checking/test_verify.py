import hashlib
import io
import json
import os
import re
import subprocess
import sys
import zlib

import pytest
from fontTools.ttLib.sfnt import SFNTReader
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText, Highlight, Link, Text
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    RectangleObject,
    TextStringObject,
)
from support.reports import starter
from typer.testing import CliRunner

import calcsheets
from calcsheets._checking.verify_results import ResultComparison
from calcsheets._cli.commands import app
from calcsheets._paths import EXAMPLES
from calcsheets._typeset import pdf

MANIFEST, RESULTS = "calcsheets-manifest.json", "calcsheets-results.json"
WHOLE_PAGE, CORNER = (0, 0, 590, 840), (1, 1, 9, 9)


@pytest.fixture(scope="module", autouse=True)
def typeset_once():
    """Most tests rebuild the same pages."""
    made, typeset = {}, pdf.pdf_bytes

    def remembered(record, language, *attached):
        key = (record.proof.fingerprint, record.proof.name, record.checkers_copy, bool(record.changes), *attached)
        return made.get(key) or made.setdefault(key, typeset(record, language, *attached))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "pdf_bytes", remembered)
        yield


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = starter(tmp_path_factory.mktemp("verify") / "job")
    calcsheets.load(folder).calculate().write(folder / "job.pdf")
    return folder / "job.pdf"


@pytest.fixture
def copy(original):
    return PdfWriter(clone_from=original)


@pytest.fixture
def verified(tmp_path):
    def verify(writer, *options):
        writer.write(tmp_path / "copy.pdf")
        return run("verify", tmp_path / "copy.pdf", *options)

    return verify


@pytest.fixture
def upgraded(monkeypatch):
    monkeypatch.setattr("calcsheets._checking.verify.program_version", lambda: "9.0+00000000")


def run(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)))
    return result.exit_code, result.output


def attached(writer, name):
    return next(file for file in writer.root_object["/AF"] if file["/UF"] == name)["/EF"]["/F"]


def edit(writer, name, change, *, mend=False):
    stream = attached(writer, name)
    old = stream.get_data()
    new = change(old)
    assert new != old
    stream.set_data(new)
    if mend:
        digests = [hashlib.sha256(content).hexdigest().encode() for content in (old, new)]
        edit(writer, MANIFEST, lambda manifest: manifest.replace(*digests))


def heavier(project):
    return project.replace(b'"30 t"', b'"31 t"')


def lighter(content):
    results = json.loads(content)
    results["values"]["mass.m"] |= {"value": 100.0, "si": 1e5}
    return json.dumps(results).encode()


def repaint(page, change):
    stream = page["/Contents"]
    stream.set_data(change(stream.get_data()))


def retype(writer, number, old, new):
    """Replaces a run of digits in whichever font shows it, and returns the page's number."""
    for font in writer.pages[0]["/Resources"]["/Font"].values():
        pairs = re.findall(rb"<(\w{4})> <(\w{4})>", font["/ToUnicode"].get_data())
        codes = {chr(int(character, 16)): code for code, character in pairs}
        was, now = (b"".join(codes.get(digit, b"?") for digit in digits) for digits in (old, new))
        for index, page in enumerate(writer.pages, start=1):
            if b"?" not in now and was in page["/Contents"].get_data() and number in page.extract_text():
                repaint(page, lambda content, was=was, now=now: content.replace(was, now))
                return index
    raise AssertionError(f"{number} is not printed")


def names(**entries):
    return DictionaryObject({NameObject(f"/{key}"): NameObject(f"/{name}") for key, name in entries.items()})


def mark(rectangle, drawing=None, **entries):
    made = names(Type="Annot", **entries)
    made[NameObject("/Rect")] = RectangleObject(rectangle)
    if drawing:
        stream = DecodedStreamObject()
        stream.set_data(drawing)
        made[NameObject("/AP")] = DictionaryObject({NameObject("/N"): stream})
    return made


def test_an_untouched_report_is_genuine_and_nothing_is_left_behind(original, tmp_path):
    elsewhere = {name: str(tmp_path) for name in ("HOME", "XDG_CACHE_HOME", "TMPDIR")}
    command = [sys.executable, "-m", "calcsheets", "verify", original]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | elsewhere, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "") and "GENUINE" in done.stdout
    assert list(tmp_path.iterdir()) == []


def test_saved_again_with_its_operations_spelt_differently(copy, verified):
    for page in copy.pages:
        content = page.get_contents()
        content.operations = [([], b"q"), *content.operations, ([], b"Q")]
        page.replace_contents(content)
    code, said = verified(copy)
    assert code == 0, said


def test_every_build_option_is_redone(original, tmp_path):
    options = ["--set", "storeys.1.height=4 m", "--since", original, "--checkers-copy"]
    assert run("build", original.parent, "-o", tmp_path, *options)[0] == 0
    assert run("verify", tmp_path / "job.pdf")[0] == 0
    code, said = run("diff", original, tmp_path / "job.pdf")
    assert code == 1 and re.search(r"height +3 m +-> +4 m", said)


def test_a_table_in_a_subfolder_and_an_edited_number_in_sauda(tmp_path, verified):
    source, folder = EXAMPLES / "sauda-sap2000", tmp_path / "sauda"
    (folder / "tables").mkdir(parents=True)
    (folder / "tables/modes.csv").write_bytes((source / "modes.csv").read_bytes())
    (folder / "project.toml").write_bytes((source / "project.toml").read_bytes().replace(b'"modes.', b'"tables/modes.'))
    calcsheets.load(folder).calculate().write(tmp_path / "sauda.pdf")
    assert run("verify", tmp_path / "sauda.pdf")[0] == 0
    copy = PdfWriter(clone_from=tmp_path / "sauda.pdf")
    page = retype(copy, "799.1", "799", "199")
    edit(copy, "tables/modes.csv", lambda table: table + b"\n")
    code, said = verified(copy)
    assert code == 1 and "Attachment tables/modes.csv: changed" in said and f"Page {page}: the content" in said


def test_a_changed_input_with_a_mended_manifest(copy, verified):
    edit(copy, "project.toml", heavier, mend=True)
    code, said = verified(copy)
    assert code == 1 and "inputs (project.toml" in said and "attached 30 t, recalculated 31 t" in said


def test_changed_results_with_a_mended_manifest(copy, verified):
    edit(copy, RESULTS, lighter, mend=True)
    code, said = verified(copy)
    assert code == 1 and f"Attachment {RESULTS}: not what" in said and "mass.m: attached 100 t" in said


def test_an_added_attachment_and_a_changed_manifest(original, copy, verified):
    copy.add_attachment("more.txt", b"1")
    assert "Attachment more.txt: added" in verified(copy)[1]
    copy = PdfWriter(clone_from=original)
    edit(copy, MANIFEST, lambda manifest: manifest.replace(b'"resources": "', b'"resources": "0'))
    code, said = verified(copy)
    assert code == 1 and f"Attachment {MANIFEST}" in said


def test_an_edited_number(copy, verified):
    page = retype(copy, "200", "200", "100")
    code, said = verified(copy)
    assert code == 1 and re.search(f'Page {page}: "[^"]*100[^"]*" stands where the calculation gives "[^"]*200', said)


@pytest.mark.parametrize("version", ["same", "upgraded"])
@pytest.mark.parametrize(
    "change, expected",
    [
        (lambda kids, blank: kids.pop(1), r"Page 2 of the original \d+: removed"),
        (lambda kids, blank: kids.insert(2, blank), "Page 3 of this file: added"),
        (lambda kids, blank: kids.insert(0, kids.pop(3)), "Page 4 of the original: moved, and is page 1"),
    ],
)
def test_pages_removed_added_or_moved(copy, verified, request, version, change, expected):
    if version == "upgraded":
        request.getfixturevalue("upgraded")
    copy.add_blank_page()
    kids = copy.root_object["/Pages"]["/Kids"]
    change(kids, kids.pop())
    code, said = verified(copy)
    assert code == 1 and re.search(expected, said) and len(re.findall("^  Page", said, re.MULTILINE)) == 1


def test_painted_over_or_cropped(copy, verified):
    repaint(copy.pages[1], lambda content: content + b"\n1 g 100 500 200 50 re f")
    copy.pages[2].cropbox = RectangleObject((0, 400, 595, 842))
    code, said = verified(copy)
    assert code == 1 and "Page 2: the text reads the same, but something is painted" in said
    assert "Page 3: the page is cropped" in said


def test_a_changed_glyph_map(copy, verified, request):
    fonts = (font["/DescendantFonts"][0].get_object() for font in copy.pages[0]["/Resources"]["/Font"].values())
    glyphs = next(font["/CIDToGIDMap"] for font in fonts if font["/CIDToGIDMap"] != "/Identity")
    old = glyphs.get_data()
    glyphs.set_data(old[:2] + old[4:6] + old[2:4] + old[6:])
    code, said = verified(copy)
    assert code == 1 and "glyph maps" in said
    request.getfixturevalue("upgraded")
    code, said = verified(copy)
    assert code == 1 and "glyph maps" in said


@pytest.mark.parametrize(
    "annotation, code, expected",
    [
        (Text(rect=(100, 700, 120, 720), text="Why?"), 0, 'Comments.*\n  Page 2: an annotation .Text., "Why'),
        (FreeText(rect=CORNER, text="OK"), 0, "Comments.*\n  Page 2"),
        (Highlight(rect=WHOLE_PAGE, quad_points=ArrayObject()), 0, "Comments.*\n  Page 2"),
        (mark(CORNER, Subtype="Widget", FT="Sig"), 0, "Comments.*\n  Page 2: a signature"),
        (FreeText(rect=WHOLE_PAGE, text="100 t"), 1, "Page 2.*lies over printed text"),
        (mark(WHOLE_PAGE, b"1 g 0 0 590 840 re f", Subtype="Highlight"), 1, "Page 2.*lies over printed text"),
        (mark(CORNER, Subtype="Stamp"), 1, "Page 2: an annotation .Stamp. is laid over"),
        (Link(rect=CORNER, url="https://example.org"), 1, "Page 2: an annotation .Link."),
    ],
)
def test_comments_are_told_from_what_covers_a_page(copy, verified, annotation, code, expected):
    copy.add_annotation(1, annotation)
    found, said = verified(copy)
    assert found == code and re.search(expected, said)


def test_a_script(copy, verified):
    copy.root_object[NameObject("/OpenAction")] = names(S="JavaScript")
    code, said = verified(copy)
    assert code == 1 and "scripts" in said


def test_another_version_is_neither_genuine_nor_altered(copy, verified, upgraded):
    code, said = verified(copy)
    assert code == 2 and "NOT FULLY VERIFIED" in said and "this is 9.0+00000000" in said
    edit(copy, RESULTS, lighter, mend=True)
    code, said = verified(copy)
    assert code == 1 and "DIFFERS under another version" in said and "mass.m: attached 100 t" in said


def test_another_version_still_holds_the_inputs_to_the_footer(copy, verified, upgraded):
    edit(copy, "project.toml", heavier, mend=True)
    code, said = verified(copy)
    assert code == 1 and "ALTERED" in said and "but the pages print" in said


def test_a_false_claim_of_another_version(copy, verified):
    edit(copy, MANIFEST, lambda manifest: manifest.replace(b'"program": "', b'"program": "1'))
    code, said = verified(copy)
    assert code == 1 and "The manifest names version" in said


def test_other_libraries_that_draw_differently(copy, verified):
    edit(copy, MANIFEST, lambda manifest: manifest.replace(b'"pango": "', b'"pango": "9'))
    code, said = verified(copy)
    assert code == 0, said
    old = copy.pages[0]["/Contents"].get_data()
    repaint(copy.pages[0], lambda content: content + b" 0 g")
    digests = [hashlib.sha256(b" ".join(each.split())).hexdigest().encode() for each in (old, old + b" 0 g")]
    edit(copy, MANIFEST, lambda manifest: manifest.replace(*digests))
    code, said = verified(copy)
    assert code == 2 and "other libraries: pango 9" in said


def rewrite_record(writer, original):
    """As a forger would: the manifest is made to fit the pages."""
    for page, before in zip(writer.pages, PdfReader(original).pages, strict=True):
        old, new = (hashlib.sha256(b" ".join(each["/Contents"].get_data().split())) for each in (before, page))
        if old.digest() != new.digest():
            digests = old.hexdigest().encode(), new.hexdigest().encode()
            edit(writer, MANIFEST, lambda manifest, digests=digests: manifest.replace(*digests))


@pytest.fixture
def foreign(copy):
    edit(copy, MANIFEST, lambda manifest: manifest.replace(b'"python": "', b'"python": "9'))
    return copy


@pytest.mark.parametrize("made", ["copy", "foreign"])
@pytest.mark.parametrize(
    "change, expected",
    [
        (lambda writer: retype(writer, "200", "200", "100"), "stands where the calculation gives"),
        (lambda writer: repaint(writer.pages[1], lambda page: page + b" 1 g 99 500 200 50 re f"), "is painted over"),
        (lambda writer: edit(writer, RESULTS, lighter, mend=True), "mass.m: attached 100 t"),
        (lambda writer: edit(writer, RESULTS, lambda text: text.replace(b'"pass"', b'"fail"'), mend=True), "status"),
        (lambda writer: edit(writer, RESULTS, lambda text: b"{}", mend=True), f"{RESULTS}: not what"),
    ],
)
def test_a_careful_forgery_is_proved_on_any_computer(original, verified, request, made, change, expected):
    writer = request.getfixturevalue(made)
    change(writer)
    rewrite_record(writer, original)
    code, said = verified(writer)
    assert code == 1 and "ALTERED" in said and expected in said


def test_a_last_digit_from_another_computer_is_named_but_proves_nothing(original, foreign, verified):
    page = retype(foreign, "200", "200", "201")
    assert "ALTERED" in verified(foreign)[1]
    rewrite_record(foreign, original)
    code, said = verified(foreign)
    assert code == 1 and "DIFFERS on this computer" in said and re.search(f'Page {page}: "[^"]*201', said)


@pytest.mark.parametrize("shift, code", [(0.01, 0), (0.5, 1)])
def test_letters_may_move_by_rounding_and_no_more(original, copy, verified, shift, code):
    def moved(place):
        return b"%.2f Tm" % (float(place[1]) + shift)

    repaint(copy.pages[1], lambda content: re.sub(rb"(-?\d+\.\d\d) Tm", moved, content))
    rewrite_record(copy, original)
    assert verified(copy)[0] == code


def test_a_fonts_date_may_differ_but_not_its_outlines(original, verified):
    for table, at, code in (("head", 32, 0), ("glyf", 14, 1)):
        writer = PdfWriter(clone_from=original)
        for font in writer.pages[0]["/Resources"]["/Font"].values():
            stream = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
            program = bytearray(stream.get_data())
            program[SFNTReader(io.BytesIO(program)).tables[table].offset + at] ^= 1
            stream.set_data(bytes(program))
        assert verified(writer)[0] == code


def test_what_rounding_leaves_of_a_zero_is_no_difference():
    def results(residual):
        values = {"M": 2e7, "rest": residual}
        return {"checks": {}, "values": {k: {"value": si / 1e3, "unit": "kNm", "si": si} for k, si in values.items()}}

    noise = ResultComparison(results(4e-9), results(-1e-9))
    assert noise.last_digits_differ and not noise.differences(same_program=True)
    assert ResultComparison(results(1.0), results(0.0)).differences(same_program=True)


@pytest.mark.parametrize("name", ["../a.csv", "a/../../b", "/a.csv", "C:a.csv", "a\\b.csv"])
def test_names_that_lead_elsewhere(original, copy, verified, name):
    copy.root_object["/AF"][-1].get_object()[NameObject("/UF")] = TextStringObject(name)
    other = PdfWriter(clone_from=original)
    edit(other, MANIFEST, lambda manifest: manifest.replace(b'"job"', json.dumps(name).encode()))
    for code, said in (verified(copy), verified(other)):
        assert code == 2 and "not a plain path" in said


def test_code_needs_leave(copy, verified):
    copy.add_attachment("clauses/own.PY", b"")
    code, said = verified(copy)
    assert code == 2 and "clauses/own.PY" in said and "--run-code" in said
    assert "Attachment clauses/own.PY: added" in verified(copy, "--run-code")[1]


def test_too_many_attachments(copy, verified):
    for number in range(500):
        copy.add_attachment(f"{number}.csv", b"")
    code, said = verified(copy)
    assert code == 2 and "more than 500 attachments" in said


def test_an_attachment_that_unpacks_too_far(copy, verified):
    attached(copy, RESULTS)._data = zlib.compress(bytes(76_000_000), 1)
    code, said = verified(copy)
    assert code == 2 and "unpacks to more" in said


def test_encrypted_broken_foreign_or_missing(original, copy, tmp_path):
    copy.encrypt("", "owner", algorithm="RC4-128")
    copy.write(tmp_path / "encrypted.pdf")
    (tmp_path / "damaged.pdf").write_bytes(original.read_bytes()[:5000])
    bare = PdfWriter()
    bare.add_page(PdfReader(original).pages[0])
    bare.write(tmp_path / "attach.pdf")
    for name in ("encrypted", "damaged", "attach", "cannot be read"):
        for command in (["verify"], ["diff", original]):
            code, said = run(*command, tmp_path / f"{name}.pdf")
            assert code == 2 and name in said.partition(".pdf: ")[2] and "Fix:" in said
