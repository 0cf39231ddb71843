"""The warning that a PDF shows boxes in place of letters."""

from collections.abc import Sequence

_MOST_NAMED = 10


class MissingLetters(UserWarning):
    def __init__(self, letters: Sequence[str]) -> None:
        super().__init__(letters)
        self.letters = letters

    def __str__(self) -> str:
        named = [f"{letter if letter.isprintable() else ''} (U+{ord(letter):04X})".strip() for letter in self.letters]
        if len(named) > _MOST_NAMED:
            named[_MOST_NAMED:] = [f"and {len(named) - _MOST_NAMED} more"]
        return (
            f"the PDF shows a box in place of {', '.join(named)}, for want of a font. Use other letters, or install a"
            " font that has these. The figures that calcsheets draws use only its own fonts."
        )
