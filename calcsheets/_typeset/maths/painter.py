"""Turns boxes into PDF operators."""

from itertools import groupby
from operator import itemgetter
from typing import Any

import pydyf

from calcsheets._typeset.maths.boxes import Box, Ink, Run, letters
from calcsheets._typeset.maths.embedding import EmbeddedFont
from calcsheets._typeset.maths.faces import SANS

# An anchor, or "#name" for an argument of a formula; and left, bottom, right and top.
Link = tuple[str, tuple[float, float, float, float]]


class Painter:
    """One for each PDF. It collects the characters that the fonts must hold."""

    def __init__(self) -> None:
        self._fonts: dict[str, EmbeddedFont] = {}
        self._links: list[Link] = []
        self.page_numbers: dict[str, str] = {}

    def paint(self, box: Box, x: float, y: float) -> str:
        """Operators that show the box with the left end of its baseline at (x, y)."""
        runs: list[tuple[float, float, Run, str]] = []
        inks: list[str] = []

        def gather(box: Box, x: float, y: float, colour: str) -> None:
            colour = box.colour or colour
            if box.link:
                self._links.append((box.link, (x, y - box.depth, x + box.width, y + box.height)))
            for right, up, item in box.content:
                if isinstance(item, Box):
                    gather(item, x + right, y + up, colour)
                elif isinstance(item, Run):
                    runs.append((x + right, y + up, item, colour))
                elif isinstance(item, Ink):
                    pen = f"{colour} rg {colour} RG " if colour else ""
                    inks.append(f"q 1 0 0 1 {x + right:.2f} {y + up:.2f} cm {pen}{item.operators} Q")
                else:
                    number = letters(self.page_numbers[item.anchor], SANS, item.size)
                    gather(number, x + right - number.width, y + up, colour)

        gather(box, x, y, "")
        texts = ((colour, self._text([run[:3] for run in group])) for colour, group in groupby(runs, itemgetter(3)))
        return "\n".join([*inks, *(f"q {colour} rg {text} Q" if colour else text for colour, text in texts)])

    def take_links(self) -> list[Link]:
        """Those in what has been painted since it was last asked."""
        links, self._links = self._links, []
        return links

    def _text(self, runs: list[tuple[float, float, Run]]) -> str:
        """Runs that follow each other in one face are shown as one string, so that readers keep words whole."""
        operators: list[str] = []
        setting, pen = None, 0.0
        for x, y, run in runs:
            if run.face not in self._fonts:
                self._fonts[run.face] = EmbeddedFont(run.face)
            kern = round(1000 * (pen - x) / run.size)
            if setting != (run.face, run.size, run.hidden, y) or abs(kern) > 300:
                operators.append("] TJ\n" if setting else "BT\n")
                mode = 3 if run.hidden else 0
                operators.append(f"/{run.face} {run.size:.2f} Tf {mode} Tr 1 0 0 1 {x:.2f} {y:.2f} Tm [")
                setting = (run.face, run.size, run.hidden, y)
            elif kern:
                operators.append(f" {kern} ")
            operators.append(f"<{self._fonts[run.face].encode(run.text, run.copied or run.text)}>")
            pen = x + run.advance
        return "".join(operators).replace("><", "") + "] TJ\nET" if runs else ""

    @property
    def missing_letters(self) -> set[str]:
        return {letter for font in self._fonts.values() for letter in font.missing}

    def embed_fonts(self, pdf: Any, resources: Any) -> None:
        fonts = resources.setdefault("Font", pydyf.Dictionary())
        if not isinstance(fonts, dict):
            fonts = resolved(pdf, fonts)
        for face, font in self._fonts.items():
            fonts[face] = font.add_to(pdf)


def resolved(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]
