import zipfile
from hashlib import sha256

import pytest
from openpyxl import Workbook

from calcsheets._project import files
from calcsheets._readers.tables import grid
from calcsheets.errors import ProjectError

PLAIN = "Mode,Period [s],UX [%],UY [%]\n1,1.250,70.5,0\n2,0.4,20,91.25\n"
CSI = """TABLE:  Modal Participating Mass Ratios,,,,,,
Case,Mode,Period,UX,UY,Sum UX,Sum UY
,,sec,,,,
Modal,1,1.25,0.705,0,0.705,0
Modal,2,0.4,0.2,0.9125,0.905,0.9125
"""
FEM_DESIGN = (
    "Eigenfrequencies\nShape\tFrequency\tPeriod\tModal mass\tmx'\tmy'\tmz'\n[-]\t[Hz]\t[s]\t[t]\t[%]\t[%]\t[%]\n"
    "1\t0.800\t1.250\t1.000\t70.500\t0.000\t0.000\n2\t2.500\t0.400\t1.000\t20.000\t91.250\t0.000\n"
)
OLD_ETABS = "Mode,Period,UX,UY,UZ,SumUX,SumUY,SumUZ\n1,1.25,70.5,0,0,70.5,0,0\n2,0.4,20,91.25,0,90.5,91.25,0\n"
NORDIC = PLAIN.replace(",", ";").replace(".", ",")
MODES = [1.25, 0.705, 0, 0.4, 0.2, 0.9125]


@pytest.fixture
def load(tmp_path, read):
    def load(content=None, keys="", name="modes.csv"):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read(modal=f"table = '{name}'\n{keys}")

    return load


def numbers(project):
    return [row[key].si for row in project.inputs.modal.rows for key in "Txy"]


def workbook(path, stray=None, **sheets):
    book = Workbook()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([float(cell) if cell[:1].isdigit() else cell or None for cell in line.split(",")])
    if stray:
        sheet[stray] = 1
    book.save(path)


@pytest.mark.parametrize(
    ("content", "keys", "layout"),
    [
        (PLAIN, "", "plain"),
        (CSI, "", "CSI"),
        (OLD_ETABS, "", "CSI"),
        (OLD_ETABS.replace("\n", "\n,sec\n", 1), "", "CSI"),
        (OLD_ETABS, 'ratios = "percent"', "CSI"),
        ("TABLE: Modal Participating Mass Ratios\n" + OLD_ETABS, "", "CSI"),
        (FEM_DESIGN, "", "FEM-Design"),
        (FEM_DESIGN.replace(".", ",").replace("\n", "\r\n").encode("utf-16"), "", "FEM-Design"),
        ("\n".join('"' + line.replace(",", '"\t"') + '"' for line in PLAIN.splitlines()), "", "plain"),
        (CSI.replace("Modal,2", "MODAL,2"), "", "CSI"),
        (PLAIN.encode("utf-8-sig"), "", "plain"),
        (("Bygg på Sauda, modell 2\n\n" + NORDIC.upper().replace(";", " ; ") + ";;;\n").encode("cp1252"), "", "plain"),
        (NORDIC.replace("1,250", "1 250").replace("0,4", "400").replace("[s]", "(ms)"), "", "plain"),
        (NORDIC.replace("1,250", "1.250").replace("0,4", "400").replace("[s]", "[ms]"), 'decimal = "comma"', "plain"),
        (PLAIN.replace(" [%]", ""), 'ratios = "percent"', "plain"),
        (PLAIN + "Sum,,90.5,91.25\n", "", "plain"),
        (CSI + "Ritz,1,2,0.9,0.9,0.9,0.9\n", 'case = "modal"', "CSI"),
    ],
)
def test_every_form_gives_the_same_modes(load, content, keys, layout):
    project = load(content, keys)
    assert numbers(project) == pytest.approx(MODES)
    assert project.typed_inputs[-1].rows[1][1].message.startswith(layout)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN.replace("1.250", '"1,250"'), 'row 2: .*"1,250" is ambiguous.*decimal = "comma"'),
        (NORDIC.replace("1,250", "1.250"), 'row 2: .*"1.250" is ambiguous.*other numbers have a decimal comma'),
        (PLAIN.replace(" [%]", ""), 'row 1: .*percentages or fractions.*ratios = "percent"'),
        (PLAIN.replace(" [s]", ""), "row 1: the period has no unit"),
        (PLAIN.replace("70.5,0", "0.705,0").replace(",20,", ",0.2,"), 'only 0.905 %.*ratios = "fraction"'),
        (PLAIN.replace(",20,", ",40,"), "row 3: UX adds up to 110.5 %"),
        (PLAIN.replace(",20,", ",−20,"), "row 3: UX is negative"),
        ("\n\n" + PLAIN.replace("0.4", "0"), "row 5: the period 0 is not above 0"),
        (PLAIN.replace("0.4", "nan"), 'row 3: under Period, "nan" is not a number'),
        (PLAIN.replace("0.4", "0,4"), "row 3: the row has 5 cells"),
        (PLAIN.replace("\n2,", "\n1,"), "row 3: mode 1 is in row 2 too"),
        (PLAIN.replace("\n2,", "\n3,"), "row 3: mode 2 is missing"),
        (PLAIN.replace("UY", "UZ"), "row 1: the headers lack UY"),
        (PLAIN.replace("0.4", '"0.4'), "row 3: a quotation mark"),
        (PLAIN + PLAIN, "more than one table fits, with headers at row 1 and row 4"),
        (PLAIN + "3,0.1,0,0\n" * 1000, "more than 1000 modes"),
        (CSI.replace("0.905", "0.95"), "row 5: SumUX is 95 %, but UX adds up to 90.5 %"),
        (CSI.replace("Modal,2", "Ritz,2"), 'row 5: .*several modal cases: Modal, Ritz.*case = "Modal"'),
        (CSI.replace("Participating Mass Ratios", "Direction Factors"), "row 1: .* is not the"),
        ("Mode,Period,UX,UY,SumUX,SumUY\n1,0.5,0.9,0.9,0.9,0.9\n", "row 1: .*percentages or fractions"),
        (CSI.replace(",0.2,", ",0.2%,"), "row 5: UX is 0.2%, but the ratios are read as fractions"),
        ("", "no row of headers"),
        (b"PK\x03\x04 cut short", "the workbook is damaged"),
    ],
    ids=lambda given: str(given)[-30:],
)
def test_mistake_names_the_file_row_and_fix(load, content, message):
    with pytest.raises(ProjectError, match=f"(?s)modes.csv: {message}|modes.csv: row [0-9]+: .*{message}"):
        load(content)


def test_workbook_sheet_is_found_or_asked_for(load, tmp_path):
    factors = CSI.replace("Participating Mass Ratios", "Direction Factors")
    workbook(tmp_path / "all.xlsx", Factors=factors, Ratios=CSI)
    assert numbers(load(name="all.xlsx")) == pytest.approx(MODES)
    workbook(tmp_path / "all.xlsx", Old="\n\n" + PLAIN.replace("0.4", "0.5"), New=PLAIN)
    with pytest.raises(ProjectError, match='(?s)sheet "Old", row 3 and sheet "New", row 1.*sheet = "Old"'):
        load(name="all.xlsx")
    assert numbers(load(keys='sheet = "new"', name="all.xlsx")) == pytest.approx(MODES)


def test_limits(load, tmp_path, monkeypatch):
    workbook(tmp_path / "far.xlsx", stray="XFD5000", Modes=PLAIN)
    with pytest.raises(ProjectError, match="spans more than"):
        load(name="far.xlsx")
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 1_100_000)
    monkeypatch.setattr(grid, "MOST_UNPACKED_MEGABYTES", 1)
    monkeypatch.setattr(files, "MOST_MEGABYTES", 1)
    for content, name, message in [
        (None, "big.xlsx", "unpacks to more than 1 MB"),
        (" " * 1_100_000, "big.csv", "larger than 1 MB"),
        ("\n" * 500_001, "long.csv", "more than 500000 rows"),
    ]:
        with pytest.raises(ProjectError, match=message):
            load(content, name=name)


def test_path_stays_in_the_folder(load, tmp_path, tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside") / "modes.csv"
    outside.write_text(PLAIN)
    (tmp_path / "link.csv").symlink_to(outside)
    for name in (str(outside), f"../{outside.parent.name}/modes.csv", "C:\\modes.csv", "link.csv"):
        with pytest.raises(ProjectError, match="modal.table: .*(not a path within|leads out of) the project's folder"):
            load(name=name)


def test_files_are_kept_and_described(load, tmp_path):
    (tmp_path / "exports").mkdir()
    (tmp_path / "exports/modes.csv").write_bytes(PLAIN.encode())
    project = load(name=".\\exports\\modes.csv")
    assert project.files == {
        "project.toml": (tmp_path / "project.toml").read_bytes(),
        "exports/modes.csv": PLAIN.encode(),
    }
    assert project.typed_inputs[-1].rows[-1][1] == sha256(PLAIN.encode()).hexdigest()


def test_keys_that_do_not_go_together(problems):
    assert "none is named" in problems(modal='ratios = "percent"')["modal.ratios"]
    found = problems(modal='table = "gone.csv"\nmodes = 3\ncombination = "SRSS"')
    assert found.keys() == {"modal.table", "modal.modes", "modal.combination"}
