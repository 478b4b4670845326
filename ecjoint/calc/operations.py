"""The few helpers that equations use besides arithmetic. Each works on all three kinds of value."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, TypeAlias

from ecjoint.calc.expr import Expr
from ecjoint.calc.guards import evaluate_unless
from ecjoint.catalogue.table import Table

Num: TypeAlias = Any
"""A float, a NumPy array or a cell expression."""

PI = math.pi
ROOT2 = math.sqrt(2)
ROOT3 = math.sqrt(3)

INFINITE = 1e30
"""Stands for infinity, which no spreadsheet has. Sheets show it as ∞."""

ROUNDING = 1e-9

_PLAIN = frozenset((float, int, bool))


def is_infinite(value: float) -> bool:
    """True of INFINITE, and of what ordinary arithmetic makes of it."""
    return abs(value) >= 1e20


def _combine(op: str, ufunc: str, values: Sequence[Num]) -> Num:
    for value in values:
        if isinstance(value, Expr):
            return values[0] if len(values) == 1 else Expr(op, *values)
    import numpy

    return reduce(getattr(numpy, ufunc), values)


def minimum(first: Num, *others: Num) -> Num:
    if type(first) is not float and type(first) not in _PLAIN:
        return _combine("MIN", "minimum", (first, *others))
    found = first
    for value in others:
        if type(value) is float:  # Python is quickest at a comparison that only ever sees floats.
            if value < found:
                found = value
        elif type(value) not in _PLAIN:
            return _combine("MIN", "minimum", (first, *others))
        elif value < found:
            found = value
    return found


def maximum(first: Num, *others: Num) -> Num:
    if type(first) is not float and type(first) not in _PLAIN:
        return _combine("MAX", "maximum", (first, *others))
    found = first
    for value in others:
        if type(value) is float:
            if value > found:
                found = value
        elif type(value) not in _PLAIN:
            return _combine("MAX", "maximum", (first, *others))
        elif value > found:
            found = value
    return found


def all_of(*conditions: Num) -> Num:
    holds = True
    for condition in conditions:
        if condition is False:
            holds = False
        elif condition is not True:
            return _combine("AND", "logical_and", conditions)
    return holds


def any_of(*conditions: Num) -> Num:
    holds = False
    for condition in conditions:
        if condition is True:
            holds = True
        elif condition is not False:
            return _combine("OR", "logical_or", conditions)
    return holds


def negate(condition: Num) -> Num:
    if type(condition) is bool:
        return not condition
    return Expr("NOT", condition) if isinstance(condition, Expr) else ~condition


def count_true(*conditions: Num) -> Num:
    return sum(conditions)


def at_most(value: Num, limit: Num) -> Num:
    """value ≤ limit, where the two may be the same number reached by different arithmetic."""
    return value <= limit + ROUNDING


def _function(op: str, on_float: Callable[[float], float], ufunc: str) -> Callable[[Num], Num]:
    def apply(value: Num) -> Num:
        if type(value) is float or type(value) in _PLAIN:
            return on_float(value)
        if isinstance(value, Expr):
            return Expr(op, value)
        import numpy

        return getattr(numpy, ufunc)(value)

    return apply


sqrt = _function("SQRT", math.sqrt, "sqrt")
sin = _function("SIN", math.sin, "sin")
cos = _function("COS", math.cos, "cos")
atan = _function("ATAN", math.atan, "arctan")
ln = _function("LN", math.log, "log")
floor = _function("INT", math.floor, "floor")


def when(condition: Num, then: Num, otherwise: Num) -> Num:
    """A sheet's IF. Pass a branch as a lambda if it cannot be evaluated where it is not taken."""
    if condition is True:
        return then() if callable(then) else then
    if condition is False:
        return otherwise() if callable(otherwise) else otherwise
    if not isinstance(condition, Expr) and (condition.all() or not condition.any()):
        return when(bool(condition.all()), then, otherwise)
    if callable(then):
        then = evaluate_unless(negate(condition), then)
    otherwise = evaluate_unless(condition, otherwise)
    if isinstance(condition, Expr):
        return Expr("IF", condition, then, otherwise)
    from ecjoint.calc import arrays

    return arrays.where(condition, then, otherwise)


def given(value: Num, default: Num) -> Num:
    """An optional input, or `default` (which may be a lambda) when it is left blank."""
    if value is None:
        return default() if callable(default) else default
    if isinstance(value, Expr):
        return Expr("given", value, evaluate_unless(is_given(value), default))
    return value


def is_given(value: Num) -> Num:
    return value is not None and (value != "" if isinstance(value, Expr) else True)


def name_of_least(*named: tuple[Num, Num]) -> Num:
    """The name of the first (name, value) pair whose value is least. Arrays get no names, for speed."""
    least = minimum(*(value for _, value in named))
    if type(least) in _PLAIN:
        return next(name for name, value in named if value == least)
    return name_of(least, *named)


def name_of(least: Num, *named: tuple[Num, Num]) -> Num:
    """The name of the first pair whose value does not exceed `least`, or else the last pair's."""
    if type(least) in _PLAIN:
        for name, value in named:
            if value <= least:
                return name
    elif not isinstance(least, Expr):
        return ""
    result = named[-1][0]
    for name, value in reversed(named[:-1]):
        result = when(value <= least, name, result)
    return result


def sum_over(term: Callable[..., Num], *series: Any) -> Num:
    """Σ term(a, b, …) over series arguments of one length."""
    if isinstance(series[0], Expr):
        return Expr("SUMPRODUCT", term(*series))
    return sum(map(term, *series))


def lookup(table: Table, name: Num, column: Num, offset: Num = 0) -> Num:
    """The number in a named row of a table, `offset` columns to the right of a named column."""
    if isinstance(name, Expr) or isinstance(column, Expr) or isinstance(offset, Expr):
        return Expr("lookup", table, name, column, offset)
    if type(name) is str and type(column) is str and type(offset) in _PLAIN:
        return table.row(name)[table.column_index(column) + int(offset)]
    from ecjoint.calc import arrays

    return arrays.lookup(table, name, column, offset)
