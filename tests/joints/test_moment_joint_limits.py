"""Where the moment joints refuse an input, add a note or advise a change, on both sides of each limit."""

import math

import pytest

from ecjoint import InputError
from ecjoint.joints import joint_type
from tests.support.joints import templates
from tests.support.moment_joints import checker

PLATE, SPLICE, WELDED, CLEATS = "end-plate", "splice-end-plate", "welded", "flange-cleats"
STIFF = {"stiffeners": "both", "ts": 15, "a_s": 6}
WEB_CLEATS = {"cleat": "L90x90x10", "n1": 3, "p1": 70, "e1": 40, "e1b": 110}
HAUNCH = {"haunch_depth": 200, "haunch_length": 1000}
RIB = {"rib": "top", "t_rib": 10}
HINGE = 0.8 * math.sqrt(2)
NO_BEARING = 1.7 / 2.8
"""In hole diameters: the edge distance at which k1 of Table 3.4 is 0."""

# The type, the other changes, the input, its limit, the side that is refused, and the refusal's words.
REFUSALS = [
    (PLATE, {}, "w", 11 + 1.6 * 27, -1, "column's root"),
    (PLATE, {"bp": 400}, "w", 300 - 2 * NO_BEARING * 26, 1, "edge"),
    (PLATE, {"column_tw": 40, "column_r": 0}, "w", 66, -1, "in a web"),
    (SPLICE, {"beam_tw": 30, "aw": 3}, "w", 56, -1, "in a web"),
    (SPLICE, {"aw": 20, "alpha": 8, "bp": 90}, "w", 8.6 + 2 * HINGE * 20, -1, "web weld"),
    (SPLICE, {}, "bp", 100 + 2 * NO_BEARING * 26, -1, "too narrow"),
    (SPLICE, {"alpha": 4}, "bp", 100 + 6.4 * (45.7 - HINGE * 5), 1, "Figure 6.11"),
    (SPLICE, {}, "dw", 26, -1, "cover the hole"),
    (PLATE, {}, "top", 45 + 13, -1, "top of the plate"),
    (PLATE, {"shear_rows": "390 495"}, "bottom", 45 + 13, -1, "plate's foot"),
    (PLATE, {}, "column_end", 45 + 13, -1, "column's end"),
    (PLATE, {}, "rows", -13, 1, "top flange"),
    (PLATE, {"af": 20}, "rows", 14.6 + HINGE * 20, -1, "top flange"),
    (PLATE, {}, "shear_rows", 450 - 14.6 - 13, 1, "bottom flange"),
    (PLATE, HAUNCH, "shear_rows", 450 + 13, -1, "bottom flange"),
    (PLATE, HAUNCH, "shear_rows", 650 - 14.6 * 1.04**0.5 - 13, 1, "haunch's flange"),
    (PLATE, RIB, "a_rib", 50 / HINGE, 1, "under the bolts"),
    (PLATE, {}, "shear_rows", 150 + 26, -1, "overlaps"),
    (PLATE, STIFF, "ts", 2 * (45 + 7.3 - 13), 1, "top stiffener"),
    (PLATE, STIFF | {"stiffeners": "bottom"}, "a_s", (60 - 7.3 - 7.5) / HINGE, 1, "bottom stiffener"),
    (PLATE, STIFF, "bs", 144.5, 1, "past the tips"),
    (WELDED, STIFF | {"bs": 110}, "column_r", 110, 1, "root radius"),
    (WELDED, {}, "doubler", 144.5, 1, "past the tips"),
    (WELDED, {}, "sigma_com", 275, 1, "yield strength"),
    (CLEATS, {}, "gc", 15 + 12, -1, "angle's root"),
    (CLEATS, {"bolt": "M24"}, "gc", 15 + 13, -1, "angle's root"),
    (CLEATS, STIFF | {"ts": 40}, "gc", 27.5 + 11, -1, "stiffener"),
    (CLEATS, STIFF | {"a_s": 20}, "gc", 15 + HINGE * 20, -1, "stiffener"),
    (CLEATS, {}, "gb", 15 + 11, -1, "angle's root"),
    (CLEATS, {"beam_tw": 20}, "wb", 42, -1, "in a web"),
    (CLEATS, {}, "column_end", 100, -1, "past the column's end"),
    (CLEATS, WEB_CLEATS, "e2b", 80 - NO_BEARING * 22, 1, "edge"),
]


@pytest.mark.parametrize(("type_name", "changes", "name", "limit", "side", "words"), REFUSALS)
def test_a_refusal_starts_at_its_limit(type_name, changes, name, limit, side, words):
    check = checker(type_name)
    with pytest.raises(InputError, match=words):
        check(**changes | {name: limit + 0.01 * side})
    try:
        check(**changes | {name: limit - 0.01 * side})
    except InputError as other:
        assert words not in str(other)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"rows": "-45 60 86"}, "do not overlap"),
        ({"rows": "495", "shear_rows": None, "bottom": 90}, "no row on the tension side"),
        ({"beam": "IPE600", "rows": list(range(60, 450, 30)), "shear_rows": None}, "more than 12 rows"),
        ({"rows": "-100", "shear_rows": "-45 390", "top": 150}, "two rows in the extension"),
        ({"haunch_length": 1000}, "haunch_depth: is missing"),
        ({"haunch": "IPE500"}, "haunch_depth: is missing"),
        ({"haunch_depth": 200}, "haunch_length: is missing"),
        ({"haunch_depth": 200, "haunch_length": 2.4}, "mm"),
        (HAUNCH | {"haunch_steel": "S235"}, "haunch: is missing"),
        (HAUNCH | {"beam": "IPE100", "haunch_depth": 38, "haunch": "I 900x600x20x38x120"}, "leave no web"),
        ({"rib": "top"}, "t_rib: is missing"),
        *(({"rules": "resende2009"} | each, "of 2009") for each in (HAUNCH, RIB, {"slope": 1}, {"N_tie": 1})),
        ({"beam": "HEB1000", "shear_rows": list(range(200, 740, 30))}, "exceed 20 rows"),
        ({"stiffeners": "top", "ts": 15}, "a_s: is missing"),
        ({"w": 1.1}, "mm"),
        ({"bp": 2.5}, "mm"),
    ],
)
def test_other_refusals(changes, words):
    with pytest.raises(InputError, match=words):
        checker(PLATE)(**changes)


@pytest.mark.parametrize(
    ("type_name", "words", "with_note", "without"),
    [
        *((name, "β = 1", {}, {"beta": 0.9}) for name in (PLATE, WELDED, CLEATS)),
        (PLATE, "kwc = 1", {}, {"sigma_com": 1}),
        (PLATE, "column continues", {}, {"column_end": 200}),
        (PLATE, "built up", {"column_r": 0}, {"column_r": 1}),
        (PLATE, "web plate", {"doubler": 1}, {}),
        (PLATE, "beam_doubler", {"beam_doubler": 1}, {}),
        (PLATE, "Kb/Kc", {}, {"span": None}),
        (PLATE, "whichever list", {"M_Ed": -1}, {"M_Ed": 0}),
        (PLATE, "in pairs", STIFF, {}),
        (PLATE, "corrosion", {}, {"exposed": "yes"}),
        (SPLICE, "taken as a pin", {"M_Ed": 0, "tp": 30}, {"M_Ed": 1, "tp": 30}),
        (SPLICE, "taken as a pin", {"M_Ed": 0, "tp": 30}, {"M_Ed": 0, "tp": 10}),
        (CLEATS, "no wider on site", {"gap": 6}, {"gap": 6.1}),
        (CLEATS, "in line with the angles", STIFF, {}),
        (WELDED, "full penetration", {"flange_weld": "butt"}, {}),
    ],
)
def test_a_note_stands_only_where_it_applies(type_name, words, with_note, without):
    notes = [" ".join(checker(type_name)(**changes).notes) for changes in (with_note, without)]
    assert [words in each for each in notes] == [True, False]


@pytest.mark.parametrize("type_name", [PLATE, SPLICE, WELDED, CLEATS])
def test_no_template_has_a_warning_and_unpublished_types_say_so(type_name):
    for joint in templates(type_name):
        result = joint.check()
        assert not result.warnings
        assert ("No published example" in " ".join(result.notes)) == (
            type_name in (WELDED, CLEATS) or bool(joint.inputs["slope"])
        )


@pytest.mark.parametrize(
    ("type_name", "changes", "offered", "not_offered"),
    [
        (PLATE, {}, [{"tp": 25}, {"af": 10, "aw": 7}, {"doubler": 15}, STIFF, {"column": "HEB320"}], []),
        (PLATE, {"column_b": 401, "column_tw": 9}, [STIFF | {"ts": 25}, {"doubler": 10}], []),
        (PLATE, {"stiffeners": "top", "ts": 20, "a_s": 8}, [STIFF | {"ts": 20, "a_s": 8}], []),
        (PLATE, STIFF | {"doubler": 12}, [], [STIFF, {"doubler": 15}]),
        (PLATE, {"rules": "resende2009"}, [], [{"tp": 25}]),
        (WELDED, {}, [{"flange_weld": "butt"}, {"af": 10}, {"aw": 7}, {"beam": "IPE450"}], []),
        (WELDED, {"flange_weld": "butt"}, [], [{"flange_weld": "butt"}]),
        (WELDED, {"flange_weld": "butt", "af": None}, [{"aw": 7}], [{"af": 10}]),
        (CLEATS, {}, [{"angle": "L200x100x16"}, {"ba": 220}], []),
    ],
)
def test_the_changes_that_are_tried(type_name, changes, offered, not_offered):
    kind = joint_type(type_name)
    tried = [
        values for _, values in kind.changes(kind.joint("J", kind.templates[type_name] | changes).inputs)
    ]
    assert [each in tried for each in offered + not_offered] == [True] * len(offered) + [False] * len(
        not_offered
    )
