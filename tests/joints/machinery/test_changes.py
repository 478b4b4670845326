"""The kinds of change that a type may list."""

from dataclasses import replace

import pytest

from ecjoint.joints.advice import heavier, increases, stronger_bolts, switch, together
from tests.support.toy_joint import TOY, toy


def test_only_an_input_that_the_joint_has_is_increased():
    inputs = {"t": 10.0, "e": 30.0, "a": None}
    assert increases(t=2.5, a=1, b=1, e=5)(inputs) == [("t = 12.5", {"t": 12.5}), ("e = 35", {"e": 35})]
    assert list(together(t=2.5, a=1, e=5)(inputs)) == [("t = 12.5, e = 35", {"t": 12.5, "e": 35})]


def test_a_switch_that_is_already_made_is_no_change():
    butt = switch("weld", "butt")
    assert (butt({"weld": "fillet"}), butt({"weld": "butt"})) == ([("weld = butt", {"weld": "butt"})], [])


@pytest.mark.parametrize(("t", "tried"), [(9998, ["t = 10000", "edge = 45"]), (9999, ["edge = 45"])])
def test_no_change_leaves_the_range_of_its_field(t, tried):
    kind = replace(TOY, remedies=(increases(t=2, edge=5),))
    assert [words for words, _ in kind.changes(toy(t=t).inputs)] == tried


@pytest.mark.parametrize(
    ("bolt", "grade", "expected"),
    [("M20", "4.6", ["M24", "8.8"]), ("M22", "8.8", ["M24", "10.9"]), ("M36", "10.9", [])],
)
def test_the_next_usual_bolt_and_class(bolt, grade, expected):
    changes = stronger_bolts({"bolt": bolt, "bolt_class": grade})
    assert [value for _, values in changes for value in values.values()] == expected


@pytest.mark.parametrize(("beam", "expected"), [("HEB200", ["HEB220"]), ("HEB1000", []), (None, [])])
def test_the_next_section_of_the_family(beam, expected):
    assert list(heavier("beam")({"beam": beam})) == [(f"beam = {n}", {"beam": n}) for n in expected]
