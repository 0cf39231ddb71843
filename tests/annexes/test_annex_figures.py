"""The annexes' figures, typed a second time in the shape of their sources' tables. All are in SI units."""

import pytest

from calcsheets.annexes import load_annex

FRAMED = "frame dual_frame dual_wall coupled_walls"
MATERIALS = "concrete steel composite timber masonry"
TERRAINS = "0 I II III IV"

# The key, with {} for each of the words; then a figure for each word.
EVERYWHERE = [
    ("q_0.DCM.{}", f"{FRAMED} uncoupled_walls large_lightly_reinforced_walls", [3] * 6),
    ("q_0.DCH.{}", f"{FRAMED} uncoupled_walls", [4.5] * 4 + [4]),
    ("q_0.{}.torsionally_flexible", "DCM DCH", [2, 3]),
    ("q_0.{}.inverted_pendulum", "DCM DCH", [1.5, 2]),
    ("q_top.{}.DCM", MATERIALS, [4.5, 4, 4, 2.5, 3]),
    ("q_top.{}.DCH", MATERIALS, [6.75, 8, 8, 5, 3]),
    ("ductility.{}", "masonry_limit", [0.2 * 9.81]),
    ("alpha_u_alpha_1.{}", "one_storey_frame one_bay_frame frame", [1.1, 1.2, 1.3]),
    ("alpha_u_alpha_1.{}_walls", "two uncoupled coupled", [1, 1.1, 1.2]),
    ("C_t.{}", "steel_frame concrete_frame eccentric_bracing other", [0.085, 0.075, 0.075, 0.05]),
    ("psi_2.{}", "A B C D E F G H snow_high", [0.3, 0.3, 0.6, 0.6, 0.8, 0.6, 0.3, 0, 0.2]),
    ("nu.{}", "I II IV", [0.5, 0.5, 0.4]),
    ("drift_limit.{}", "brittle ductile none", [0.005, 0.0075, 0.010]),
    ("{}", "alpha_ct theta_0", [1, 1 / 200]),
    ("shear.{}", "C_Rd k_1 k_min cot_min cot_max k_nu f_nu", [0.18, 0.15, 0.035, 1, 2.5, 0.6, 250e6]),
    ("wall.{}", "rho_v_min rho_max rho_h_min k_h", [0.002, 0.04, 0.001, 0.25]),
    ("gamma_{}", "c.DCH s.DCM s.DCH", [1.5, 1.15, 1.15]),
    ("terrain.{}.z_0", TERRAINS, [0.003, 0.01, 0.05, 0.3, 1]),
    ("wind.{}", "k_I rho gamma_Q", [1, 1.25, 1.5]),
]
RECOMMENDED = [
    ("phi.{}", "roof correlated independent storage", [1, 0.8, 0.5, 1]),
    ("nu.{}", "III", [0.4]),
    ("terrain.{}.z_min", TERRAINS, [1, 1, 2, 5, 10]),
]
NORWAY = [
    ("phi.{}", "roof correlated independent storage", [1] * 4),
    ("terrain.{}.k_r", TERRAINS, [0.16, 0.17, 0.19, 0.22, 0.24]),
    ("terrain.{}.z_min", TERRAINS, [2, 2, 4, 8, 16]),
]
VERTICAL_1 = ("vertical.{}", "ratio T_B T_C T_D", [0.9, 0.05, 0.15, 1])
VERTICAL_2 = ("vertical.{}", "ratio T_B T_C T_D", [0.45, 0.05, 0.15, 1])


@pytest.mark.parametrize(
    ("name", "spectrum_type", "rows"),
    [
        ("EN", 1, [*RECOMMENDED, VERTICAL_1]),
        ("EN", 2, [*RECOMMENDED, VERTICAL_2]),
        ("IS:2010", None, [*RECOMMENDED, VERTICAL_1]),
        ("NO:2008", None, [*NORWAY, ("exclusion.gamma_{}", "w imp", [1.5, 1.05])]),
        ("NO:2021", None, [*NORWAY, ("nu.{}", "IIIa IIIb", [0.4, 0.4])]),
    ],
)
def test_figures(name, spectrum_type, rows):
    annex = load_annex(name, spectrum_type)
    expected = {
        key.format(word): figure
        for key, words, figures in (*EVERYWHERE, *rows)
        for word, figure in zip(words.split(), figures, strict=True)
    }
    assert {key: annex.value(key).si for key in expected} == pytest.approx(expected, rel=1e-12)
