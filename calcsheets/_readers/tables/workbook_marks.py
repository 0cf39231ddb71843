"""What calamine does not tell of a sheet. Each form of workbook has a file that finds it."""

from dataclasses import dataclass, field

# A row's number from 1, and a column's position from 0.
Address = tuple[int, int]


@dataclass
class Marks:
    # Of the rectangle from A1 that holds every filled cell. Formats alone do not count.
    height: int = 0
    width: int = 0
    # Cells that calamine reads as empty or as zero: "#DIV/0!" or "=A1*2", as a text file would have them.
    faults: dict[Address, str] = field(default_factory=dict)
    # The corners of each range of merged cells in .ods. Calamine gives those of the other forms.
    merged: list[tuple[Address, Address]] = field(default_factory=list)
    # Rows hidden by a filter too.
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)

    def reach(self, number: int, position: int) -> None:
        self.height, self.width = max(self.height, number), max(self.width, position + 1)
