"""The three forms of workbook, and what may hide in them."""

import io
import zipfile

import openpyxl
import pytest
import xlwt

from calcsheets._readers.tables.grid import TableMistake, read_grids
from calcsheets.errors import ProjectError

STOREYS = [["storey", "height [m]", "mass [t]"], [2, 3.125, 200], [1, 4, 250]]
MODES = [["Mode", "Period [s]", "UX [%]", "UY [%]"], [1, 0.5, 95, 95]]
FORMULA, ERROR = "=1+1", "#DIV/0!"


def xlsx(sheets, hidden=(), row=None, column=None, merged=False, far=False):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for cells in rows:
            sheet.append(cells)
    if row:
        sheet.row_dimensions[row].hidden = sheet.column_dimensions["ABC"[column]].hidden = True
    if merged:
        sheet.merge_cells("C2:C3")
    if far:
        sheet["XFD1048576"].number_format = "0.00"
    book.save(content := io.BytesIO())
    return content.getvalue()


def xls(sheets, hidden=(), row=None, column=None, merged=False, far=False):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name in hidden)
        for number, cells in enumerate(rows):
            for position, cell in enumerate(cells):
                if cell == ERROR:
                    sheet.row(number).set_cell_error(position, cell)
                else:
                    sheet.write(number, position, xlwt.Formula(cell[1:]) if cell == FORMULA else cell)
    if row:
        sheet.row(row - 1).hidden = sheet.col(column).hidden = True
    if merged:
        sheet.merged_ranges.append((1, 2, 2, 2))
    if far:
        sheet.write(65535, 255, None, xlwt.easyxf("font: bold on"))
    book.save(content := io.BytesIO())
    return content.getvalue()


def ods(sheets, hidden=(), row=None, column=None, merged=False, far=False):
    def cell(content, is_merged):
        start = "<table:table-cell" + (' table:number-rows-spanned="2"' if is_merged else "")
        if content == FORMULA:
            return f'{start} table:formula="of:{content}"/>'
        kind = 'office:value-type="string"'
        if content == ERROR:
            kind += ' table:formula="of:=1/0" office:string-value=""'
        elif not isinstance(content, str):
            kind = f'office:value-type="float" office:value="{content}"'
        return f"{start} {kind}><text:p>{content}</text:p></table:table-cell>"

    body = ""
    for name, rows in sheets.items():
        body += f'<table:table table:name="{name}" table:style-name="{"false" if name in hidden else "true"}">'
        if row:
            body += f'<table:table-column table:number-columns-repeated="{column}"/>'
            body += '<table:table-column table:visibility="collapse"/>'
        for number, cells in enumerate(rows, start=1):
            body += f'<table:table-row table:visibility="{"filter" if number == row else "visible"}">'
            body += "".join(cell(each, merged and (number, at) == (2, 2)) for at, each in enumerate(cells))
            body += "</table:table-row>"
        if far:
            body += '<table:table-row table:number-rows-repeated="1048573">'
            body += '<table:table-cell table:style-name="a" table:number-columns-repeated="16384"/></table:table-row>'
        body += "</table:table>"
    styles = "".join(
        f'<style:style style:name="{shown}" style:family="table">'
        f'<style:table-properties table:display="{shown}"/></style:style>'
        for shown in ("true", "false")
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


pytestmark = pytest.mark.parametrize("form", [xlsx, xls, ods])


@pytest.fixture
def load(tmp_path, read):
    def load(content, keys="", section="spreadsheets.storeys"):
        (tmp_path / "book").write_bytes(content)
        return read(**{section: f'table = "book"\n{keys}'})

    return load


def heights(project):
    return [storey.height.si for storey in project.inputs.storeys]


@pytest.mark.parametrize("far", [False, True])
def test_is_read_with_or_without_a_far_formatted_cell(load, form, far):
    project = load(form({"A": STOREYS}, far=far))
    assert heights(project) == [4, 3.125] and not project.notices


@pytest.mark.parametrize(("rows", "section"), [(STOREYS, "spreadsheets.storeys"), (MODES, "modal")])
def test_a_hidden_sheet_is_read_only_by_name(load, form, rows, section):
    for others in ([["Notes"]], rows):
        content = form({"Storeys": rows, "New": others}, hidden=["Storeys"])
        with pytest.raises(ProjectError, match='"Storeys" fits best, but it is hidden|hidden sheet "Storeys"'):
            load(content, section=section)
    assert not load(content, 'sheet = "New"', section).notices
    assert [notice.key for notice in load(content, 'sheet = "Storeys"', section).notices] == [
        f"input.{section}.hidden_sheet"
    ]


def test_hidden_rows_and_columns_are_read_and_named(load, form):
    project = load(form({"A": STOREYS}, row=2, column=2))
    rows, columns = (notice.text.arguments for notice in project.notices)
    assert heights(project) == [4, 3.125] and (rows["rows"], columns["columns"]) == ("2", "mass [t]")


@pytest.mark.parametrize(
    ("cell", "merged", "said"),
    [(ERROR, False, "#DIV/0!"), (FORMULA, False, "not been calculated"), (1, True, "merged")],
)
def test_a_cell_that_would_be_read_as_empty_is_refused(load, form, cell, merged, said):
    with pytest.raises(ProjectError, match=rf'row 3, column "mass \[t\]": .*{said}'):
        load(form({"A": [*STOREYS[:2], [1, 4, cell]]}, merged=merged))


def test_a_file_cut_short_is_refused(form):
    content = form({"A": STOREYS})
    for size in (8, 600, len(content) // 2):
        with pytest.raises(TableMistake, match="damaged"):
            read_grids(content[:size])
