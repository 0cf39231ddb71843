"""Parts a record's file into its heading and its rows of numbers, however they are spelt."""

import csv
import re
from decimal import Decimal
from typing import NamedTuple

from calcsheets._readers.accelerograms.limits import FETCH_AGAIN, RecordMistake

_MOST_HEADING_LINES = 1000
_LONGEST_HEADING_LINE = 1000
_PEER_HEADING_LINES = 10

_PLAIN = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[ed][+-]?[0-9]{1,3})?"
_NUMBER = re.compile(_PLAIN, re.I)
_MEANT_AS_NUMBER = re.compile(r"[+-]?(?:nan|inf(?:inity)?)|(?=.*[0-9])(?:[0-9.+-]|(?<=[0-9.])[ed](?=[0-9+-]))+", re.I)
_DATE = re.compile(r"[0-9]{4}([-./])[0-9]{1,2}\1[0-9]{1,2}\b|[0-9]{1,2}([-./])[0-9]{1,2}\2[0-9]{4}\b(?![.,])")
# What a spreadsheet leaves in a cell that has no value, in any language. It is no comment.
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-ZÆØÅ]{1,3}/[A-Z0]!?|[A-ZÆØÅ]{3,8}[!?])(?=$|[\s;,\"])")
_NO_VALUE = re.compile(r"n/?a|null|none|-|\?+", re.I)
_END = re.compile(r"\W*(?:end|eof)\b[^0-9]*", re.I)


class Line(NamedTuple):
    number: int
    text: str


class Row(NamedTuple):
    line: int
    # With decimal points, whatever the file has.
    cells: list[str]


def heading_and_rows(lines: list[str]) -> tuple[list[Line], list[Row]]:
    """A line of comment belongs to the heading, wherever it stands."""
    filled = [Line(n, text) for n, text in enumerate(lines, start=1) if text.strip(' \t\f\xa0;,"')]
    # A PEER heading runs to its line of sizes, even if a title above that is a number.
    top = filled[:_PEER_HEADING_LINES]
    peer = next((n for n, text in top if "NPTS" in text.upper() and not _is_numbers(text) and "#" not in text), 0)
    first = next((n for n, text in filled if n > peer and _is_numbers(text)), 0)
    if not first:
        for number, text in filled:
            if number > peer and _NUMBER.match(text.lstrip(' "')):
                fix = "Keep the accelerations alone, or the times and the accelerations, with no text beside them."
                raise RecordMistake(number, "no line holds numbers alone", fix)
        raise RecordMistake(len(lines), "the file ends before any line of numbers", FETCH_AGAIN)
    if filled[-1].number > first and _END.fullmatch(filled[-1].text):
        filled.pop()
    heading, body = [], []
    for line in filled:
        if line.number < first or _is_comment(line.text):
            heading.append(Line(line.number, line.text[:_LONGEST_HEADING_LINE].strip()))
        else:
            body.append(Line(line.number, _without_comment(line.text).rstrip()))
    if len(heading) > _MOST_HEADING_LINES:
        what = f"there are over {_MOST_HEADING_LINES} lines of text"
        raise RecordMistake(heading[_MOST_HEADING_LINES].number, what, "Keep the heading and the numbers alone.")
    return heading, _rows(body)


def _is_comment(text: str) -> bool:
    bare = text.strip(' \t"')
    return bare.startswith("#") and not _SPREADSHEET_ERROR.match(bare) and not re.fullmatch("#{4,16}", bare)


def _without_comment(text: str) -> str:
    before, mark, after = text.partition("#")
    return before if after.strip('#" \t;,') and not _SPREADSHEET_ERROR.match(mark + after) else text


def _loose_cells(text: str) -> list[str]:
    """Of one line by itself, before the file's decimal mark is known."""
    return re.findall(r'[^\s;,"]+', text if "." in text else re.sub(",(?=[0-9])", ".", text))


def _is_numbers(text: str) -> bool:
    cells = _loose_cells(_without_comment(text))
    return bool(cells) and not _DATE.match(cells[0]) and all(map(_MEANT_AS_NUMBER.fullmatch, cells))


def _rows(body: list[Line]) -> list[Row]:
    """Commas part the cells if the lines that have them have points too. Otherwise they mark the decimals."""
    body = [Line(n, _unquoted(text)) for n, text in body]
    with_commas = [text for _, text in body if "," in text]
    commas_part = 2 * sum("." in text for text in with_commas) > len(with_commas)
    rows = []
    for number, text in body:
        if commas_part:
            is_mixed = bool(re.search("[0-9],[0-9]", text) and re.search(r"[0-9][\s;]+[-+.0-9]", text))
        else:
            is_mixed = bool(with_commas) and "." in text
        if is_mixed:
            what = "the numbers have both points and commas in them"
            raise RecordMistake(number, what, "Use one decimal mark throughout, and no mark between the thousands.")
        rows.append(Row(number, _cells(text.replace(",", " " if commas_part else "."))))
    return rows


def _unquoted(text: str) -> str:
    if '"' in text and not re.search(r'[;\t]|"\s+"', text) and len(text) < csv.field_size_limit():
        return ";".join(next(csv.reader([text], skipinitialspace=True)))
    return text.replace('"', " ")


def _cells(text: str) -> list[str]:
    # Fortran drops the E when it is short of room, and lets a sign take the place of the space.
    spaced = re.sub(r"(\.[0-9]+)([+-][0-9]{2,3})(?![0-9.eEdD])", r"\1E\2", text)
    cells = re.findall(r"[^\s;]+", re.sub(r"(?<=[0-9.])(?=[+-])", " ", spaced))
    return (_fixed_fields(text) or cells) if any(cell.count(".") > 1 for cell in cells) else cells


def _fixed_fields(text: str) -> list[str] | None:
    """Numbers that fill their fields run together, but their points are still a field's width apart."""
    points = [found.start() for found in re.finditer(r"\.", text)]
    widths = {after - before for before, after in zip(points, points[1:], strict=False)}
    if len(widths) != 1 or len(text) != (width := widths.pop()) * len(points):
        return None
    fields = [text[at : at + width].strip() for at in range(0, len(text), width)]
    return fields if all(_NUMBER.fullmatch(field) and "." in field for field in fields) else None


def check_first_row_is_whole(unread: list[Line], first: Row) -> None:
    """`unread` are the heading's lines that state nothing. One that looks like a row may be a damaged one."""
    has_comments = any(_is_comment(text) for _, text in unread)
    for number, text in unread:
        if _is_comment(text) or _DATE.match(text) or (has_comments and not text.strip("#")):
            continue
        if _looks_like_row(text, first):
            what = f'"{text[:40]}" is neither a heading nor a row of numbers'
            raise RecordMistake(number, what, 'Mend the row. If it is a heading, put "# " before it.')


def _looks_like_row(text: str, first: Row) -> bool:
    cells = _loose_cells(text) or [text]
    if any(map(_SPREADSHEET_ERROR.match, cells)) or all(map(_NO_VALUE.fullmatch, cells)):
        return True
    # A number too wide for its field, unless it is a rule across the page.
    if re.fullmatch(r"\*{4,16}|#{4,16}", text):
        return len(first.cells) == 1
    if _NUMBER.fullmatch(cells[0]) and len(cells) <= len(first.cells) and not re.fullmatch("[1-9][0-9]*", cells[0]):
        return True
    if len(cells) <= len(first.cells) + 1 and not re.search("[:=]", text):
        usual = {decimals(cell) for cell in first.cells} - {0, 1}
        if any(_NUMBER.fullmatch(cell) and (decimals(cell) in usual or decimals(cell) > 4) for cell in cells):
            return True
    strays = len(re.sub(r'[0-9\s.,;"+-]|(?<=[0-9])[edED](?=[0-9+-])', "", text))
    return strays <= 2 and bool(re.search("[.,].?[0-9]|[0-9][.,]", text)) and sum(map(str.isdigit, text)) > 2 * strays


def decimals(cell: str) -> int:
    """As written, before any exponent."""
    found = re.search(r"\.([0-9]*)", cell)
    return len(found[1]) if found else 0


def number_in(cell: str, line: int) -> float:
    if not _NUMBER.fullmatch(cell) or abs(number := float(cell.lower().replace("d", "e"))) > 1e100:
        raise RecordMistake(line, f'"{cell[:40]}" is not a number', "Every sample needs one. Mend the record.")
    return number


def rounding_of(cell: str) -> float:
    """Half of the last digit's worth."""
    return 0.5 * 10.0 ** min(int(Decimal(cell.lower().replace("d", "e")).as_tuple().exponent), 100)
