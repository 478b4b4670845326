"""The quick ways through a formula and a field give what the long ways give, value or refusal."""

import inspect
import math

import numpy as np
import pytest

import ecjoint
from ecjoint import InputError
from ecjoint.calc import Arg
from ecjoint.formulas import registry
from ecjoint.joints import TYPE_NAMES, joint_type
from tests.support.arguments import invalid_arguments, valid_arguments

ODD = [True, None, "", "7", math.nan, math.inf, 1e32, 10**40, 0, -1, 2, 0.5, 2.5, np.float64(2), [], (3.0, 2)]


def edges_of(arg):
    if arg.is_text:
        return [form for name in list(arg.names)[:2] for form in (name, name.lower(), f" {name}", f"{name}q")]
    limits = (arg.low, arg.high, arg.shortest, -arg.shortest)
    numbers = [math.nextafter(each, to) for each in limits for to in (-math.inf, each, math.inf)]
    return numbers + [[each] for each in numbers]


def outcome(call, *arguments):
    try:
        found = call(*arguments)
    except InputError as error:
        return str(error)
    return type(found), np.asarray(found).tolist()


@pytest.mark.parametrize("name", sorted(registry()))
def test_a_formula_by_position_and_by_keyword(name):
    """Keywords always take the long way."""
    formula = registry()[name]
    sets = valid_arguments(formula, 3) + invalid_arguments(formula)
    whole = sets[0]
    sets += [whole[:count] for count in range(1, len(whole))]
    for at, arg in enumerate(formula.args.values()):
        sets += [(*whole[:at], value, *whole[at + 1 :]) for value in ODD + edges_of(arg)]
    for values in sets:
        quick = outcome(formula, *values)
        long = outcome(lambda *each: formula(**dict(zip(formula.args, each, strict=False))), *values)
        assert quick == long, values


def test_an_empty_array_gives_an_empty_array():
    found = ecjoint.k_hole([]), ecjoint.section([], "h"), ecjoint.beta_w("S235", []), ecjoint.rho([])
    assert [each.shape for each in found] == [(0,)] * 4


def test_a_formula_can_be_inspected_as_its_function():
    assert inspect.getfullargspec(ecjoint.ft3rd).args == ["bolts", "Ft_Rd"]


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_a_field_with_and_without_its_quick_look(type_name, monkeypatch):
    fields = joint_type(type_name).fields
    trials = [(field, name, value) for name, field in fields.items() for value in ODD + edges_of(field.arg)]
    quick = [outcome(field.accept, name, value) for field, name, value in trials]
    monkeypatch.setattr(Arg, "clearly_valid", lambda arg, value: None)
    assert quick == [outcome(field.accept, name, value) for field, name, value in trials]
