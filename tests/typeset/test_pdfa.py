"""Pictures and odd letters, with pikepdf as the judge of PDF/A-3b."""

import io
import json
import struct
from base64 import b64encode

import numpy
import pikepdf
import pytest
from pikepdf import pdfa
from PIL import Image, ImageCms
from pypdf import PdfReader
from support.reports import starter
from typer.testing import CliRunner
from weasyprint import HTML

import calcsheets
from calcsheets._checking.verify import verify
from calcsheets._cli.commands import app
from calcsheets._paths import EXAMPLES
from calcsheets._record.drawing import Drawing, Label
from calcsheets._record.language import Language
from calcsheets._typeset.canvas import Canvas

RED, GREY = (200, 30, 30), (128, 128, 128)
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30">{}</svg>'


def saved(image, kind, **options):
    image.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def in_svg(content):
    image = f'<image width="90" height="30" href="data:image/png;base64,{b64encode(content).decode()}"/>'
    return SVG.format(image).encode()


def turned():
    """Stored on its side, red at the left. Upright, the red is at the top."""
    image, notes = Image.new("RGB", (40, 19), "white"), Image.Exif()
    image.paste(RED, (0, 0, 20, 19))
    notes[0x0112] = 6
    return saved(image, "JPEG", exif=notes)


def red_for_blue():
    """The sRGB profile, with two of its primaries swapped."""
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")
    return swapped.replace("sRGB".encode("utf-16-be"), "Swap".encode("utf-16-be"))


def deep_grey(width):
    return Image.frombytes("I;16", (width, 8), struct.pack("<H", 0x8080) * width * 8)


# Each has a width of its own, by which it is found in the PDF; then the colour and opacity of its top right corner.
PICTURES = {
    "logo.png": (saved(Image.new("RGB", (10, 8), RED), "PNG"), 10, RED, 255),
    "alpha.png": (saved(Image.new("RGBA", (11, 8), (*RED, 100)), "PNG"), 11, RED, 100),
    "palette.png": (saved(Image.new("RGB", (12, 8), RED).quantize(2), "PNG", transparency=b"\x40"), 12, RED, 64),
    "deep.png": (saved(deep_grey(13), "PNG"), 13, GREY, 255),
    "deep-clear.png": (saved(deep_grey(14), "PNG", transparency=0x8080), 14, GREY, 0),
    "bits.png": (saved(Image.new("1", (15, 8), 1), "PNG"), 15, (255, 255, 255), 255),
    "grey.jpg": (saved(Image.new("L", (16, 8), 128), "JPEG", progressive=True), 16, GREY, 255),
    "cmyk.jpg": (saved(Image.new("CMYK", (17, 8), (55, 225, 225, 0)), "JPEG"), 17, RED, 255),
    "profile.png": (saved(Image.new("RGB", (18, 8), RED[::-1]), "PNG", icc_profile=red_for_blue()), 18, RED, 255),
    "turned.jpg": (turned(), 19, RED, 255),
    "bad-profile.jpg": (saved(Image.new("RGB", (20, 8), RED), "JPEG", icc_profile=b"none"), 20, RED, 255),
    "deep.svg": (in_svg(saved(deep_grey(21), "PNG")), 21, GREY, 255),
    "cmyk.svg": (in_svg(saved(Image.new("CMYK", (22, 8), (55, 225, 225, 0)), "JPEG")), 22, RED, 255),
    "grey-alpha.png": (saved(Image.new("LA", (23, 8), (128, 50)), "PNG"), 23, GREY, 50),
}


def with_notes(folder, files, *texts):
    starter(folder)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    notes = [f'figure = "{name}"\nwidth = "1 cm"' for name in files if name != "logo.png"]
    notes += [f"text = {json.dumps(text, ensure_ascii=False)}" for text in texts]
    with (folder / "project.toml").open("a", encoding="utf-8") as project:
        project.writelines(f'\n[[notes]]\nsheet = "mass"\n{note}\n' for note in notes)
    return folder


def findings(file):
    return list(map(str, pdfa.validate_written(file, "3b").findings))


@pytest.fixture(scope="module")
def album(tmp_path_factory):
    files = {name: content for name, (content, *_) in PICTURES.items()}
    quoted = "Replaces calcsheets 0.0.9+0123abcd · inputs 0123456789abcdef."
    folder = with_notes(tmp_path_factory.mktemp("album") / "job", files, quoted)
    calcsheets.load(folder, overrides={"project.logo": "logo.png"}).calculate().write(folder / "job.pdf")
    return folder / "job.pdf"


def test_every_kind_of_picture_is_pdf_a(album):
    assert findings(album) == []


def test_a_checkers_copy_with_drawings_and_an_attached_table_is_pdf_a(tmp_path):
    calcsheets.load(EXAMPLES / "sauda-sap2000").calculate(checkers_copy=True).write(tmp_path / "job.pdf")
    assert findings(tmp_path / "job.pdf") == []


def test_every_picture_keeps_its_colour_and_opacity(album):
    with pikepdf.open(album) as pdf:
        images = [each for each in pdf.objects if isinstance(each, pikepdf.Stream) and "/Width" in each]
        masks = {image.SMask.objgen for image in images if "/SMask" in image}
        by_width = {int(image.Width): image for image in images if image.objgen not in masks}
        for name, (_, width, colour, opacity) in PICTURES.items():
            image = by_width[width]
            shown = pikepdf.PdfImage(image).as_pil_image().convert("RGB").getpixel((width - 1, 0))
            assert numpy.abs(numpy.subtract(shown, colour)).max() <= 4, name
            assert (image.SMask.read_bytes()[0] if "/SMask" in image else 255) == opacity, name


def test_pictures_and_a_quoted_footer_are_no_alteration_under_any_version(album, monkeypatch):
    found = verify(album)
    assert found.altered + found.drifted + found.unchecked == []
    monkeypatch.setattr("calcsheets._checking.verify.program_version", lambda: "9.0+00000000")
    assert verify(album).altered == []


def test_a_changed_picture_is_an_alteration(album, tmp_path):
    with pikepdf.open(album) as pdf:
        logo = next(each for each in pdf.objects if isinstance(each, pikepdf.Stream) and each.get("/Width") == 10)
        logo.write(bytes(10 * 8 * 3))
        pdf.save(tmp_path / "job.pdf")
    assert any("graphics are not the original" in line for line in verify(tmp_path / "job.pdf").altered)


def test_a_damaged_picture_inside_an_svg_is_refused(tmp_path):
    folder = with_notes(tmp_path / "job", {"plan.svg": in_svg(PICTURES["turned.jpg"][0][:300])})
    with pytest.raises(calcsheets.ProjectError, match='a picture inside "plan.svg"'):
        calcsheets.load(folder)


def test_a_letter_that_no_font_has_is_named_and_the_file_is_still_pdf_a(tmp_path):
    # Unicode has given these no meaning, so no computer has a font for them.
    in_text, in_drawing = "\u0378", "\u0379"
    drawing = SVG.format(f'<text y="20" font-family="Report Sans">A{in_drawing}</text>').encode()
    folder = with_notes(tmp_path / "job", {"plan.svg": drawing}, f"Bar {in_text} and ∮")
    result = CliRunner().invoke(app, ["build", str(folder), "-o", str(tmp_path)])
    assert result.exit_code == 0 and "Warning: the PDF shows a box in place of (U+0378), (U+0379)," in result.output
    assert findings(tmp_path / "job.pdf") == []
    reader = PdfReader(tmp_path / "job.pdf")
    assert any(in_text in page.extract_text() for page in reader.pages)
    assert json.loads(reader.attachments["calcsheets-manifest.json"][0])["libraries"]["fonts"] == "bundled"


def test_a_drawn_labels_missing_letter_counts_too_and_python_gets_a_warning(tmp_path):
    canvas = Canvas(Language())
    canvas.write(HTML(string=canvas.drawing(Drawing(20, 10, [Label((1, 5), "橋")]))))
    assert canvas.missing_letters == ["橋"]
    report = calcsheets.load(starter(tmp_path / "job"), overrides={"project.client": "\u0378"}).calculate()
    with pytest.warns(UserWarning, match="U.0378"):
        report.write(tmp_path / "job.pdf")
