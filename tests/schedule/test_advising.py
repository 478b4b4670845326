"""The single change that helps a joint most."""

from dataclasses import replace

import pytest

from ecjoint.joints.advice import increases
from ecjoint.schedule.advising import OWN_FORCES, Advice, best_changes
from tests.support.toy_joint import TOY, toy


def advised(*joints):
    return best_changes([(joint, OWN_FORCES, joint.check()) for joint in joints])


def test_the_best_change_of_each_joint():
    assert advised(toy(N_Ed=108), toy(N_Ed=10, edge=15), toy()) == [
        Advice("t = 12", pytest.approx(0.9)),
        Advice("edge = 20", pytest.approx(0.1)),
        None,
    ]


def test_parts_that_still_clash_are_no_better():
    assert advised(toy(N_Ed=10, edge=10)) == [None]


def test_a_change_that_is_refused_is_not_advised():
    kind = replace(TOY, remedies=(increases(N_Ed=-200),))
    assert advised(kind.joint("", {"t": 10, "N_Ed": 120})) == [None]


def test_a_later_change_must_beat_the_best_so_far():
    kind = replace(TOY, remedies=(increases(t=10), increases(t=2)))
    assert advised(kind.joint("", {"t": 10, "N_Ed": 120})) == [Advice("t = 20", 0.6)]


@pytest.mark.parametrize(("t", "is_worthwhile"), [(350, True), (450, False)])
def test_a_gain_of_under_half_a_percent_is_not_worth_saying(t, is_worthwhile):
    assert (advised(toy(t=t, N_Ed=10 * t)) != [None]) == is_worthwhile
