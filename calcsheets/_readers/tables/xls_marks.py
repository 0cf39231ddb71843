"""The marks of an .xls workbook: a stream of records, kept in the sectors of a compound file."""

from collections.abc import Iterator
from struct import iter_unpack, unpack_from

from calcsheets._readers.tables.workbook_marks import Marks

_SHEET, _START, _END, _ROW, _COLUMNS = 0x85, 0x809, 0x0A, 0x208, 0x7D
_FORMULA, _FLAG_OR_ERROR, _NUMBERS, _PASSWORD = 0x06, 0x205, 0xBD, 0x2F
_FILLED_CELLS = (_FORMULA, _FLAG_OR_ERROR, 0x203, 0x204, 0x27E, 0xD6, 0xFD)
_ERROR_RESULT, _EMPTY_RESULT = 2, 3
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
# Higher numbers end a chain, or mark a sector as free.
_LAST_SECTOR = 0xFFFFFFF9
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64


def xls_marks(content: bytes) -> list[Marks]:
    """In the order of the sheets. A damaged file raises whatever comes first."""
    stream = _workbook_stream(content)
    records = list(_records(stream, 0))
    if any(kind == _PASSWORD for kind, _body in records):
        raise ValueError("the workbook has a password")
    return [_marks(stream, unpack_from("<I", body)[0]) for kind, body in records if kind == _SHEET]


def _marks(stream: bytes, start: int) -> Marks:
    marks, empty_formulas, is_calculated = Marks(), [], False
    for kind, body in _records(stream, start):
        if kind == _ROW and body[12] & 0x20:
            number = unpack_from("<H", body)[0] + 1
            marks.hidden_rows.append(range(number, number + 1))
        elif kind == _COLUMNS and body[8] & 1:
            first, last = unpack_from("<HH", body)
            marks.hidden_columns.append(range(first, last + 1))
        elif kind == _NUMBERS:
            marks.reach(unpack_from("<H", body)[0] + 1, unpack_from("<H", body[-2:])[0])
        elif kind in _FILLED_CELLS:
            row, position = unpack_from("<HH", body)
            marks.reach(row + 1, position)
            if kind == _FLAG_OR_ERROR and body[7]:
                marks.faults[row + 1, position] = _ERRORS.get(body[6], "#N/A")
            elif kind == _FORMULA:
                # A result that is no number ends in two full bytes, and starts with its type.
                result = body[6] if body[12:14] == b"\xff\xff" else None
                if result == _ERROR_RESULT:
                    marks.faults[row + 1, position] = _ERRORS.get(body[8], "#N/A")
                empty_formulas += [(row + 1, position)] if result == _EMPTY_RESULT else []
                is_calculated |= result != _EMPTY_RESULT
    # Programs that cannot calculate leave every result empty.
    marks.faults.update(dict.fromkeys(() if is_calculated else empty_formulas, "=…"))
    return marks


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, without the charts in it."""
    depth = 0
    while True:
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _START) - (kind == _END)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    size = 512 if content[30] == 9 else 4096
    sectors = _cut(content[size:], size)
    directory, _, _, small_links, _, more, more_count = unpack_from("<7I", content, 48)
    link_sectors = _numbers(content[76:512])
    for _sector in range(min(more_count, len(sectors))):
        *listed, more = _numbers(sectors[more])
        link_sectors += listed
    links = _numbers(b"".join(sectors[number] for number in dict.fromkeys(link_sectors) if number <= _LAST_SECTOR))
    entries = _cut(_chain(sectors, links, directory), 128)
    names = [entry[: max(entry[64] - 2, 0)].decode("utf-16-le", "replace").casefold() for entry in entries]
    first, length = unpack_from("<II", entries[names.index("workbook" if "workbook" in names else "book")], 116)
    if length >= _SMALL_STREAM:
        return _chain(sectors, links, first)[:length]
    small_sectors = _cut(_chain(sectors, links, unpack_from("<I", entries[0], 116)[0]), _SMALL_SECTOR)
    return _chain(small_sectors, _numbers(_chain(sectors, links, small_links)), first)[:length]


def _chain(sectors: list[bytes], links: list[int], number: int) -> bytes:
    found: dict[int, bytes] = {}
    while number <= _LAST_SECTOR:
        if number in found:
            raise ValueError("the sectors form a loop")
        found[number], number = sectors[number], links[number]
    return b"".join(found.values())


def _cut(content: bytes, size: int) -> list[bytes]:
    return [content[start : start + size] for start in range(0, len(content), size)]


def _numbers(content: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", content)]
