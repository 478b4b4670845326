"""Load cases, and the worst of each result over them. Few cases run on floats, and many on arrays."""

from dataclasses import replace

import numpy as np
import pytest

from ecjoint.calc import INFINITE
from ecjoint.calc.batch import run_arrays
from ecjoint.joints.batch import greatest_utilisation, stack
from ecjoint.joints.cases import Cases, check_cases, result_or_refusal
from ecjoint.joints.envelope import Worst, envelope, single_numbers
from ecjoint.joints.joint import NO_FORCE
from tests.support.toy_joint import HIGH_SHEAR, TOY, toy

NAN = float("nan")
floats_and_arrays = pytest.mark.parametrize("copies", [1, 8], ids=["floats", "arrays"])


def cases_of(copies=1, **forces):
    arrays = {name: np.array(values * copies, dtype=float) for name, values in forces.items()}
    return Cases([f"C{at}" for at in range(len(next(iter(arrays.values()))))], arrays)


def near(values):
    return pytest.approx(values, nan_ok=True)


@floats_and_arrays
def test_each_case_has_its_own_result(copies):
    cases = cases_of(copies, N_Ed=[20, 100, 30, 50], V_Ed=[0, 10, -60, 25])
    (found,) = check_cases([toy()], [cases])
    assert found.utilisations == near([0.2, 1, 1.2, 0.5] * copies)
    assert found.strengths == near([0.2, 1, 1.2, 0.5] * copies)
    assert found.statuses == ["pass", "pass", "fail", "pass"] * copies
    assert found.governing == ["pull", "pull", "shear", "pull"] * copies
    assert (found.worst, found.errors) == (2, {})
    assert set(found.values) == {"N_Rd", "spare", "V_Ed", "life", "size"}
    assert found.values["spare"] == near([80, 0, 70, 50] * copies)
    assert found.values["life"] == near([INFINITE] * 4 * copies)
    assert found.warned[HIGH_SHEAR].tolist() == [False, False, True, False] * copies


@floats_and_arrays
def test_under_a_broken_rule_the_most_loaded_case_is_the_worst(copies):
    (found,) = check_cases([toy(edge=10)], [cases_of(copies, N_Ed=[0, 70, 40])])
    assert found.utilisations == near([2] * 3 * copies)
    assert found.strengths == near([0, 0.7, 0.4] * copies)
    assert (found.worst, set(found.governing), set(found.statuses)) == (1, {"edge"}, {"fail"})


@floats_and_arrays
def test_a_resistance_governs_when_it_ties_with_a_rule_and_only_if_it_applies(copies):
    (found,) = check_cases([toy(edge=10)], [cases_of(copies, N_Ed=[200])])
    assert set(found.governing) == {"pull"}

    def calculate(c, j):
        c.check("absent", "1", j.N_Ed, j.t, "kN", applies=j.N_Ed > 5)
        c.check("idle", "2", j.V_Ed, j.t, "kN")

    (found,) = check_cases(
        [replace(TOY, calculate=calculate).joint("", {"t": 9})], [cases_of(copies, N_Ed=[1])]
    )
    assert (set(found.governing), set(found.utilisations)) == ({"idle"}, {0})


@floats_and_arrays
def test_a_refused_case_is_an_error_and_the_worst(copies):
    cases = cases_of(copies, N_Ed=[150, -1, 50, -2])
    (found,) = check_cases([toy()], [cases])
    assert found.statuses == ["fail", "error", "pass", "error"] * copies
    assert found.errors == dict.fromkeys(range(1, 4 * copies, 2), "N_Ed: must be a pull")
    assert found.values["spare"] == near([-50, NAN, 50, NAN] * copies)
    assert (found.worst, found.governing[1]) == (1, None)
    (given_up,) = check_cases([toy()], [cases], explain=False)
    assert list(given_up.errors) == [1] and given_up.statuses[0] == "fail"


@floats_and_arrays
def test_joints_keep_their_own_cases_and_the_forces_that_those_leave_out(copies):
    joints = [toy(), toy(N_Ed=90), toy(t=20)]
    cases = [cases_of(copies, N_Ed=[10, 20]), cases_of(copies, V_Ed=[5, 50]), cases_of(copies, N_Ed=[60])]
    found = check_cases(joints, cases)
    for each, expected in zip(found, ([0.1, 0.2], [0.9, 1], [0.3]), strict=True):
        assert each.utilisations == near(expected * copies)
    assert found[2].values["N_Rd"] == near([200] * copies)


def test_a_force_that_a_case_gives_is_not_blank():
    applied = cases_of(N_Ed=[10, 20]).applied(toy(), 1)
    assert (applied.inputs["N_Ed"], applied.blank_loads) == (20, ("V_Ed",))


@floats_and_arrays
@pytest.mark.parametrize(
    ("shears", "expected"), [([0, 0], (NO_FORCE,)), ([0, 10], ()), ([0, 45], (HIGH_SHEAR,))]
)
def test_the_warnings_are_those_of_every_case_but_one_empty_case_is_no_slip(copies, shears, expected):
    joint, cases = toy(), cases_of(copies, V_Ed=shears)
    (found,) = check_cases([joint], [cases])
    assert found.warnings(cases.applied(joint, 0).check(), joint) == expected


def test_the_greatest_utilisation_counts_a_rule_only_when_it_is_broken():
    joints = [toy(N_Ed=30), toy(edge=16), toy(t=20, V_Ed=-70)]
    (run,) = run_arrays(TOY.calculate, stack([each.inputs for each in joints]), 3)
    assert greatest_utilisation(run.calculation, 3) == near([0.3, 1.25, 0.7])


def test_a_refusal_as_a_result():
    result = result_or_refusal(toy(N_Ed=-1))
    assert (result.id, result.type, result.status, result.utilisation) == ("T", "toy", "error", None)
    assert result.error == "N_Ed: must be a pull"


@floats_and_arrays
def test_the_utilisations_of_many_joints(copies):
    joints = [toy(N_Ed=30), toy(N_Ed=-1), toy(), toy(edge=16), toy(t=20, V_Ed=-70)] * copies
    found = check_cases(joints, [Cases([""], {})] * len(joints))
    assert [each.utilisations[0] for each in found] == near([0.3, NAN, 0, 1.25, 0.7] * copies)


@pytest.mark.parametrize(
    ("key", "values", "expected"),
    [
        ("V_Ed", [10, -30, NAN], Worst(-30, "b")),
        ("F_Ed", [NAN, 5, 5], Worst(5, "b")),
        ("a_req", [3, 4, 5], Worst(5, "c")),
        ("a_fs", [3, 6, 5], Worst(6, "b")),
        ("cost", [7, 4, 5], Worst(7, "a")),
        ("N_Rd", [-90, NAN, 80], Worst(80, "c")),
        ("spare", [50, 50, 50], Worst(50, "a")),
        ("margins", [50, 50, 50], Worst(50, "a")),
        ("life", [INFINITE] * 3, Worst(None, "a")),
        ("N_Rd", [100, NAN, 100], None),
        ("size", [20, 20, 20], None),
        ("mode", [1, 1, 1], None),
        ("V_Ed", [NAN] * 3, None),
    ],
)
def test_a_demand_is_worst_when_greatest_and_what_reads_no_force_has_no_worst(key, values, expected):
    assert envelope(replace(TOY), "abc", {key: np.array(values, dtype=float)}).get(key) == expected


def test_only_single_numbers_have_a_worst():
    numbers = {"float": 1.5, "int": 2, "floats": np.ones(2), "ints": np.arange(2)}
    assert list(single_numbers(numbers | {"text": "a", "list": [1.0], "texts": np.array(["a"])})) == [
        *numbers
    ]
