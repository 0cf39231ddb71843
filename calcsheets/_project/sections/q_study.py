"""[q_study]: the behaviour factors to compare."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy

from calcsheets._project.fields import Given, Key, Number
from calcsheets._project.place import Section
from calcsheets._project.written import Override, quoted
from calcsheets._record.text import _
from calcsheets._refusal import Refusal

_Q = Number(_("Behaviour factor"), limits=(1, 8))
MOST_FACTORS = 30


@dataclass(frozen=True)
class _Factors(Key):
    def content(self, written: Any) -> numpy.ndarray:
        if isinstance(written, Override):
            written = written.strip("[]").split(",")
        if not isinstance(written, list):
            raise Refusal(f"{quoted(written)} is not a list", f"Write {self.form()}.")
        factors = sorted({_Q.content(member) for member in written})
        if not 2 <= len(factors) <= MOST_FACTORS:
            raise Refusal(f"it needs from 2 to {MOST_FACTORS} different factors", f"Write {self.form()}.")
        return numpy.array(factors)

    def form(self) -> str:
        return "numbers in square brackets, [1.5, 2, 3]"


class QStudy(Section):
    caption = _("Study of the behaviour factor")

    q: Annotated[
        Given, _Factors(_("Behaviour factors compared"), "q", default=[1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6])
    ] = None


SECTIONS = {"q_study": QStudy}
