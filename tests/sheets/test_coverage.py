"""The summary's list of what is not covered, and how a built-in sheet takes a matter off it."""

import pytest
from support.buildings import Results, write_building

from calcsheets._record.language import Language
from calcsheets.errors import ClauseError

WHOLE_LINE = "Vertical seismic action, non-structural elements and pounding"


@pytest.fixture
def not_covered(tmp_path):
    def run(*matters, sheet="snow"):
        """A file named like a built-in sheet takes its place, and so stands in for a new one."""
        (tmp_path / "sheets").mkdir()
        source = f'# Sheet\nText.\n{{% do share("covers", {list(matters)}) %}}'
        (tmp_path / "sheets" / f"{sheet}.jinja").write_text(source, encoding="utf-8")
        return [Language().plain(line) for line in Results(write_building(tmp_path, sheet)).record.not_covered]

    return run


def test_a_line_stays_whole_while_none_of_its_matters_is_covered(not_covered):
    assert not_covered() == [
        "Seismic forces and displacements",
        "Resistance and detailing of members, floors and connections",
        "Foundations, liquefaction, slopes and topographic amplification",
        WHOLE_LINE,
        "Wind and other design situations",
    ]


def test_the_other_matters_of_a_line_stay_listed(not_covered):
    assert not_covered("pounding")[3:-1] == ["Vertical seismic action", "Non-structural elements"]


def test_a_line_goes_when_all_its_matters_are_covered(not_covered):
    assert not_covered("vertical_action", "non_structural", "pounding")[3:] == ["Wind and other design situations"]


def test_an_own_sheet_takes_nothing_off(not_covered):
    assert WHOLE_LINE in not_covered("pounding", sheet="mine")


def test_an_unknown_matter_is_refused(not_covered):
    with pytest.raises(ClauseError, match="snow covers 'ponding', but the matters are .*pounding"):
        not_covered("ponding")
