"""Counts of boundary bars, against layouts that were drawn and counted."""

from types import SimpleNamespace

import pytest

from calcsheets._gathering import wall_bars
from calcsheets._record.value import Value


def given(**members):
    return SimpleNamespace(**{name: it if isinstance(it, list) else it and Value(it) for name, it in members.items()})


def explicit(rows, gaps, row_spacing=0.1, core_width=0.228):
    """The bars of an end row span 200 mm."""
    listed = [given(count=count, spacing=spacing) for count, spacing in gaps]
    sizes = dict(row_spacing=row_spacing, core_width=core_width, hoop_diameter=0.008, bar_diameter=0.02)
    return given(bars_along=None, bars_per_row=rows, engaged_bar_spacings=listed, **sizes)


@pytest.mark.parametrize(
    ("along", "across", "tied", "free"),
    [(6, 3, "all", 0), (6, 3, "alternate", 1), (2, 2, "alternate", 0), (6, 3, "corners", 4), (3, 2, "corners", 1)],
)
def test_free_bars_of_a_plain_layout(along, across, tied, free):
    assert wall_bars.most_free_bars(given(bars_along=along, bars_across=across, tied=tied)) == free


@pytest.mark.parametrize(
    ("boundary", "free"),
    [
        # Ten bars, all held. The two long gaps are the ends.
        (explicit((2, 2, 2, 2, 2), [(8, 0.1), (2, 0.2)]), 0),
        # A third long gap must lie along a face, past one bar.
        (explicit((2, 2, 2, 2, 2), [(6, 0.1), (3, 0.2)]), 1),
        (explicit((2, 2, 2, 2, 2, 2, 2), [(4, 0.3), (2, 0.2)]), 2),
        # Ten gaps, but there are as many rows as that on each face alone.
        (explicit((2,) * 10, [(10, 0.1)]), 1),
        (explicit((2,) * 11, [(10, 0.1)]), 2),
        # Three rows far apart leave the gaps short, so only the count shows a free bar.
        (explicit((2, 2, 2), [(6, 0.2)], row_spacing=0.2), 0),
        (explicit((3, 2, 2), [(6, 0.2)], row_spacing=0.2), 1),
    ],
)
def test_free_bars_of_an_explicit_layout(boundary, free):
    assert wall_bars.most_free_bars(boundary) == free


def test_a_third_gap_that_would_fit_across_an_end_does_not_once_both_ends_are_taken():
    assert wall_bars.most_free_bars(explicit((2,) * 5, [(3, 0.2), (8, 0.05)], row_spacing=0.05)) == 3


def test_rows_and_held_bars_of_a_plain_layout():
    boundary = given(bars_along=6, bars_across=3, tied="alternate")
    assert wall_bars.bars_per_row(boundary) == [3, 2, 2, 2, 2, 3]
    assert wall_bars.tied_bars(boundary) == {"tied_along": [1, 3, 5], "tied_across": [1]}
