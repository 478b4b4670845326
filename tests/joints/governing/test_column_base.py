"""Each check and rule of `column-base` governs, with figures derived separately."""

from math import hypot, pi, sqrt

import pytest

from ecjoint.joints import make_joint
from tests.support.governing import Case, assert_governs

COMMON = {"steel": "S275", "bolt_class": "8.8", "fck": 30, "N_Ed": 0}
FIXED = COMMON | {"column": "I 300x300x10x20x0", "hp": 560, "bp": 400, "tp": 35, "af": 8, "aw": 6}
FIXED |= {"bolt": "M27", "p1": 430, "p2": 260}
PINNED = FIXED | {"hp": 400, "bolt": "M20", "p1": 100, "p2": 140}
STRONG = FIXED | {"tp": 70, "bolt": "M36", "bolt_class": "10.9", "n2": 4, "p2": 95, "af": 16, "kj": 3}
# The column's area, plastic modulus and shear area, which in a welded section is its web.
A, WPL, AV = 14600, 300 * 20 * 280 + 10 * 260**2 / 4, 10 * 260
C = 35 * sqrt(275 / 40)
M_X = 65 - 6.4 * sqrt(2)
ANCHOR, ACROSS, ALONG = 0.85 * 0.9 * 0.8 * 459 / 1.25, 0.43 / (sqrt(2) * 1.0625), 0.43 / (sqrt(3) * 1.0625)

# Far from every edge, unless a case brings one near.
ANCHORED = FIXED | {"foundation_h": 4000, "foundation_b": 4000, "foundation_depth": 1000}
ANCHORED |= {"hef": 400, "anchor_head": 100, "As_split": 2000, "anchor_shear": "yes", "grout": 10}
ANCHORED |= {"grout_fck": 30}
DEEP = ANCHORED | {"hef": 2000, "foundation_b": 7000}
BLOW_OUT = 8.7 * 100 * sqrt(pi * (45**2 - 27**2) / 4 * 30) / 1500


def cone(hef, k=8.9):
    return k * sqrt(30) * hef**1.5 / 1500


def edge(c1, lf=300):
    return 1.7 * 27 ** (0.1 * sqrt(lf / c1)) * lf ** (0.1 * (27 / c1) ** 0.2) * sqrt(30) * c1**1.5 / 1500


END = {"foundation_h": 830}
END_CONE, END_EDGE = cone(400) * 800 * 1460 / 1200**2 * 0.8, edge(200) * 860 / 600
SMALL_HEAD = 7.5 * pi * (41**2 - 27**2) / 4 * 30 / 1500

CASES = [
    Case(
        "Concrete and plate, axial compression",
        FIXED | {"N_Ed": -2600},
        2600,
        40 / 3e3 * (2 * 400 * (20 + 2 * C) + (260 - 2 * C) * (10 + 2 * C)),
    ),
    Case(
        "Concrete and plate under a flange",
        FIXED | {"N_Ed": -1800, "M_Ed": 70},
        1150,
        40 / 3e3 * 400 * (20 + 2 * C),
    ),
    Case("Column flange in compression", STRONG | {"N_Ed": -3200, "M_Ed": 70}, 1850, WPL * 0.275 / 280),
    Case(
        "Column flange in tension", STRONG | {"column": "I 300x200x20x12x0", "p2": 95, "N_Ed": 1400}, 700, 660
    ),
    Case("Column web in tension", PINNED | {"tp": 40, "aw": 10, "bolt": "M27", "N_Ed": 740}, 370, 130 * 2.75),
    Case("Plate in bending, tension side", FIXED | {"tp": 20, "M_Ed": 71}, 200, 2 * 200 * 100 * 0.275 / M_X),
    Case("Anchors in tension, and punching", FIXED | {"N_Ed": 700, "M_Ed": 51.6}, 470, 2 * ANCHOR),
    Case("Column under axial force", STRONG | {"N_Ed": -4100}, 4100, A * 0.275),
    Case("Column in bending", STRONG | {"M_Ed": -520}, 520, WPL * 275e-6),
    Case(
        "Column under N and M",
        STRONG | {"N_Ed": -1000, "M_Ed": 430},
        1000 / (A * 0.275) + (1 - 1300 / A) * 430 / (WPL * 275e-6),
        1,
    ),
    Case(
        "Column web in shear",
        FIXED | {"N_Ed": -1500, "V_Ed": 460, "friction": 0.6},
        460,
        AV * 0.275 / sqrt(3),
    ),
    Case(
        "Shear, by friction and anchors",
        PINNED | {"N_Ed": -100, "V_Ed": -190, "anchor_shear": "yes"},
        190,
        20 + 4 * 0.248 * 0.8 * 245 / 1.25,
    ),
    Case("Flange weld in tension", STRONG | {"af": 3, "N_Ed": 1100}, 550, 3 * 590 * ACROSS * 410 / 430),
    Case("Web weld", FIXED | {"aw": 3, "N_Ed": -1500, "V_Ed": 380, "friction": 0.6}, 380, 6 * 260 * ALONG),
    Case(
        "Web weld",
        PINNED | {"aw": 3, "N_Ed": 440, "V_Ed": 70, "anchor_shear": "yes", "bolt": "M24"},
        hypot(220 / (6 * 130 * ACROSS), 70 / (6 * 260 * ALONG)),
        1,
    ),
    Case(
        "Tension weld, at Mj,Rd",
        FIXED | {"af": 3, "M_Ed": 10, "tp": 40, "kj": 3},
        2 * ANCHOR * 355 / 280,
        3 * 590 * ACROSS,
    ),
    Case("Tension weld, at Mj,Rd", PINNED | {"aw": 3, "M_Ed": 1}, 2 * ANCHOR * 245 / 459, 6 * 130 * ACROSS),
    Case("Thickness of the grout", FIXED | {"grout": 90}, 90, 80),
    Case("Thickness of the grout", PINNED | {"grout": 90, "bp": 500}, 90, 80),
    Case("Strength of the grout", FIXED | {"grout": 50, "grout_fck": 5}, 6, 5),
    Case("Strength of the grout", FIXED | {"grout": 51, "grout_fck": 25}, 30, 25),
    Case("End distance in the plate", FIXED | {"hp": 490}, 36, 30),
    Case("Edge distance in the plate", FIXED | {"bp": 320}, 36, 30),
    Case("Spacing in a row", FIXED | {"p2": 70}, 72, 70),
    Case("Distance between the rows", PINNED | {"p1": 45}, 48.4, 45),
    Case("Washer beside the flange welds", PINNED | {"p1": 210}, 18.5, 25 - 8 * sqrt(2)),
    Case("Washer beside the flange welds", FIXED | {"p1": 360}, 25, 30 - 8 * sqrt(2)),
    Case("Washer beside the web weld", PINNED | {"p2": 56}, 18.5, 23 - 6 * sqrt(2)),
    Case(
        "Washer beside the column's root",
        PINNED | {"column": "I 300x300x10x20x60", "p1": 196, "p2": 66},
        18.5,
        60 - hypot(28, 32),
    ),
    Case("Flange weld on the plate", PINNED | {"hp": 320}, 8 * sqrt(2), 10),
    Case("Least throat", PINNED | {"af": 2.5}, 3, 2.5),
    Case("Least throat", PINNED | {"aw": 2.5}, 3, 2.5),
    Case("Least thickness of the plate", PINNED | {"tp": 3}, 4, 3),
    Case("Anchor's steel, EN 1992-4", ANCHORED | {"bolt_class": "4.6", "N_Ed": 380}, 95, 459 * 0.4 / 2),
    Case(
        "Anchor's steel, EN 1992-4",
        ANCHORED
        | {
            "bolt": "M16",
            "bolt_class": "10.9",
            "anchor_shear": "no",
            "en1090_threads": "yes",
            "hef": 500,
            "N_Ed": 450,
        },
        112.5,
        157 / 1.4,
    ),
    Case("Pull-out", ANCHORED | {"anchor_head": None, "M_Ed": 85.2}, 120, SMALL_HEAD),
    Case("Pull-out", ANCHORED | {"anchor_head": None, "cracked": "no", "M_Ed": 113.6}, 160, 1.4 * SMALL_HEAD),
    Case("Concrete cone, one row", ANCHORED | END | {"M_Ed": 71}, 200, END_CONE),
    Case(
        "Concrete cone, one row",
        ANCHORED | {"hef": 80, "cracked": "no", "M_Ed": 35.5},
        100,
        2 * 0.9 * cone(80, 12.7),
    ),
    # Three edges, and then four, are within reach: the farthest of them gives the depth.
    Case(
        "Concrete cone, one row",
        ANCHORED | {"foundation_h": 1030, "foundation_b": 1160, "M_Ed": 71},
        200,
        cone(300) * 750 * 1160 / 900**2 * 0.9,
    ),
    Case(
        "Concrete cone, one row",
        ANCHORED | {"foundation_h": 770, "foundation_b": 860, "hef": 420, "anchor_head": 200, "M_Ed": 71},
        200,
        cone(400) * 770 * 860 / 1200**2 * 0.785,
    ),
    Case(
        "Concrete cone, both rows",
        ANCHORED | {"N_Ed": 450, "M_Ed": 9},
        450,
        cone(400) * 1630 * 1460 / 1200**2 / (1 + 40 / 1200),
    ),
    Case(
        "Concrete cone, both rows",
        ANCHORED | {"foundation_h": 730, "foundation_b": 560, "hef": 280, "N_Ed": 150},
        150,
        cone(430 / 3) * 730 * 560 / 430**2 * (0.7 + 0.3 * 150 / 215),
    ),
    Case(
        "Blow-out",
        DEEP | {"foundation_h": 630, "foundation_depth": 2100, "anchor_head": 45, "M_Ed": 56.8},
        80,
        BLOW_OUT * 660 * 300 / 400**2 * (sqrt(2) + (1 - sqrt(2)) * 0.65) / 2,
    ),
    Case("Bars against splitting", ANCHORED | {"As_split": 200, "N_Ed": 200}, 100e3 * 1.15 / 500, 200),
    Case("Pry-out", ANCHORED | {"hef": 60, "V_Ed": 100}, 100, 2 * 4 * 0.8 * cone(60)),
    Case("Concrete edge", ANCHORED | END | {"V_Ed": -100, "N_Ed": -100}, 100, END_EDGE),
    Case(
        "Concrete edge",
        ANCHORED | {"foundation_b": 460, "foundation_depth": 3000, "anchor_head": 60, "V_Ed": 60},
        60,
        edge(1785) * 460 * 2677.5 / (4.5 * 1785**2) * (0.7 + 0.3 * 100 / 2677.5),
    ),
    Case(
        "Concrete, tension with shear",
        ANCHORED | END | {"M_Ed": 35.5, "V_Ed": 38},
        (100 / END_CONE) ** 1.5 + (38 / END_EDGE) ** 1.5,
        1,
    ),
    Case("Cover under the anchors' heads", ANCHORED | {"hef": 950}, 950 + 17 + 40, 1000),
    Case("Cover under the anchors' heads", ANCHORED | {"hef": 950, "anchor_head": 147}, 950 + 20 + 40, 1000),
    Case("Cover beside the anchors' heads", ANCHORED | {"foundation_b": 420}, 90, 80),
    Case("Cover beside the anchors' heads", ANCHORED | {"foundation_h": 590}, 90, 80),
    Case("Room between the anchors' heads", ANCHORED | {"p2": 90}, 100, 90),
    Case("Room between the anchors' heads", ANCHORED | {"p1": 90, "p2": 140}, 100, 90),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.check)
def test_it_governs(case):
    assert_governs("column-base", case, rel=1e-9)


def result(inputs):
    return make_joint(inputs | {"type": "column-base"}).check()


FC = 40 / 3e3 * 400 * (20 + 2 * C)
FLANGE_WELD, WEB_WELD = 3 * 590 * ACROSS, 6 * 130 * ACROSS


@pytest.mark.parametrize(
    ("inputs", "key", "expected"),
    [
        (FIXED, "Mj_Rd", 2 * ANCHOR * 0.355),
        (FIXED | {"N_Ed": -1500}, "MN_Rd", (2 * FC - 1500) * 0.14),
        (STRONG | {"N_Ed": -2000}, "MN_Rd", (2 * WPL * 0.275 / 280 - 2000) * 0.14),
        (FIXED | {"af": 3}, "Mj_Rd", FLANGE_WELD / (0.5 + 215 / 280) * 0.355),
        (
            PINNED
            | {"af": 3, "aw": 20, "tp": 40, "kj": 3, "bolt": "M30", "column": "I 300x150x20x20x0", "hp": 500},
            "Mj_Rd",
            3 * 280 * ACROSS / (0.5 + 50 / 280) * 0.19,
        ),
        (FIXED | {"N_Ed": 1}, "N_Rd", 4 * ANCHOR),
        (FIXED | {"N_Ed": 0.5, "af": 3, "bolt": "M36"}, "N_Rd", 2 * FLANGE_WELD),
        (PINNED | {"N_Ed": 1, "aw": 3}, "N_Rd", 2 * WEB_WELD),
        (STRONG | {"N_Ed": 1}, "N_Rd", 2 * 1650),
        (STRONG | {"N_Ed": -1}, "N_Rd", A * 0.275),
        (FIXED | {"N_Ed": -1000}, "V_Rd", 200),
        (FIXED | {"N_Ed": -1000, "friction": 0.6}, "V_Rd", AV * 0.275 / sqrt(3)),
        (
            PINNED | {"N_Ed": 400, "aw": 3, "bolt": "M36", "anchor_shear": "yes"},
            "V_Rd",
            6 * 260 * ALONG * sqrt(1 - (200 / WEB_WELD) ** 2),
        ),
    ],
)
def test_the_reported_resistances(inputs, key, expected):
    assert result(inputs).values[key] == pytest.approx(expected)


def test_the_other_form_of_the_interaction_serves_when_one_force_is_small():
    found = {each.name: each.demand for each in result(ANCHORED | END | {"M_Ed": 56.8, "V_Ed": 5}).checks}
    assert found["Concrete, tension with shear"] == pytest.approx((160 / END_CONE + 5 / END_EDGE) / 1.2)


def test_the_concrete_takes_the_prying_of_a_thin_plate():
    found = {
        each.name: each.demand for each in result(ANCHORED | {"tp": 20, "N_Ed": 200, "M_Ed": -4.3}).checks
    }
    prying = 1 + M_X / 130
    names = ("Anchor's steel, EN 1992-4", "Pull-out", "Concrete cone, one row", "Concrete cone, both rows")
    assert [found[name] for name in names] == pytest.approx([55, 55 * prying, 110 * prying, 200 * prying])


@pytest.mark.parametrize(
    ("more", "named"),
    [
        ({"N_Ed": 10, "V_Ed": 10}, []),
        ({"N_Ed": 1, "As_split": None}, ["As_split"]),
        ({"N_Ed": 1, "cracked": "no"}, ["As_split"]),
        ({"N_Ed": -10, "As_split": None, "grout": 30}, []),
        ({"V_Ed": 0.5, "grout": 14}, ["see grout"]),
        ({"V_Ed": 10, "grout": 13.5}, []),
        ({"V_Ed": 10, "grout_fck": 29}, ["see grout"]),
        ({"V_Ed": 10, "grout_fck": None}, ["see grout"]),
        ({"V_Ed": 10, "grout_fck": None, "grout": 0}, []),
        ({"V_Ed": 10, "grout": 30, "N_Ed": -50}, []),
        ({"kj": 1 + 1000 / 560, "N_Ed": -1}, []),
        ({"kj": 2.8, "N_Ed": -1}, ["kj"]),
        ({"V_Ed": 10, "grout": 30, "hef": 178.5}, []),
        ({"V_Ed": 10, "grout": 30, "hef": 179}, ["see grout"]),
        ({"V_Ed": 10, "grout": 30, "hef": 100, "foundation_b": 3500}, []),
        ({"V_Ed": 10, "grout": 30, "hef": 100, "foundation_b": 3499}, ["see grout"]),
    ],
)
def test_what_the_anchorage_cannot_settle_is_a_warning(more, named):
    warnings = result(ANCHORED | more).warnings
    assert len(warnings) == len(named)
    assert all(name in text for name, text in zip(named, warnings, strict=True))


@pytest.mark.parametrize(("length", "applies"), [(830, True), (831, False)])
def test_blow_out_counts_within_half_of_the_depth(length, applies):
    found = result(ANCHORED | {"foundation_h": length, "N_Ed": 10})
    assert ("Blow-out" in [each.name for each in found.checks]) == applies


def test_a_column_of_class_3_gains_nothing_from_its_web():
    checks = result(STRONG | {"column": "I 300x300x10x12x0", "N_Ed": -1000, "M_Ed": 100}).checks
    elastic = (300**4 - 290 * 276**3) / (6 * 300)
    found = {each.name: each.demand for each in checks}["Column under N and M"]
    assert found == pytest.approx(1000 / (9960 * 0.275) + 100 / (elastic * 275e-6))


def test_blow_out_in_a_corner():
    pier = {"foundation_h": 630, "foundation_b": 560, "anchor_head": 45, "N_Ed": 10}
    found = {each.name: each.resistance for each in result(ANCHORED | pier).checks}["Blow-out"]
    group = 560 / 400 * (0.7 + 0.3 * 150 / 200) * (sqrt(2) + (1 - sqrt(2)) * 0.65)
    side = 1.5 * BLOW_OUT * 630 / 600 * 0.8 * (sqrt(2) + (1 - sqrt(2)) * 430 / 600)
    assert found == pytest.approx(min(BLOW_OUT * group, side) / 2)
