"""Which steps apply to a joint: those that its results and its checks rest on as the inputs stand."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ecjoint.calc import Calculation, any_of, when
from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.reading import read
from ecjoint.calc.terms import Term, Values, evaluate
from ecjoint.calc.trace import Trace

Step = tuple[str, str]
"""A step's table and key. It stands for all the rows of that table, which apply together."""


class _Uses(NamedTuple):
    """The steps that an expression always reads, and the choices on which the others depend."""

    steps: frozenset[Step]
    choices: tuple[_Choice, ...]


class _Choice(NamedTuple):
    condition: Expr
    term: Term
    then: _Uses
    otherwise: _Uses


class _Graph(NamedTuple):
    steps: dict[Step, _Uses]
    results: _Uses
    checks: list[_Uses]


def steps_that_apply(traced: Trace, calculation: Calculation, values: Values) -> frozenset[Step]:
    """A step that is there only to be seen applies if all that it reads does."""
    graph = _graph(traced)
    found = _reached(graph, _roots(graph, calculation), values)
    for step in _only_seen(traced):
        if all(each in found or each == step for each in _read(graph.steps[step], values)):
            found.add(step)
    return frozenset(found)


def signature(traced: Trace, calculation: Calculation, applying: Collection[Step]) -> str:
    """A letter for each step, check and assumption: y if it applies."""
    record = calculation.record
    flags = [step in applying for step in _graph(traced).steps]
    flags += [*(each.applies for each in record.comparisons), *record.notes.values()]
    return "".join("ny"[bool(each)] for each in flags)


def alarms(
    traced: Trace, calculation: Calculation, applying: frozenset[Step], folded: frozenset[Step]
) -> Any:
    """The conditions, all false now, under which a `folded` step comes to be read by what applies."""
    checks = tuple(bool(each.applies) for each in calculation.record.comparisons)
    return _alarms(traced, checks, applying, folded)


@lru_cache(maxsize=128)
def _alarms(
    traced: Trace, checks: tuple[bool, ...], applying: frozenset[Step], folded: frozenset[Step]
) -> list[Any]:
    graph, seen = _graph(traced), _only_seen(traced)
    readers = [uses for step, uses in graph.steps.items() if step in applying and step not in seen]
    readers += [graph.results, *(uses for uses, applies in zip(graph.checks, checks, strict=True) if applies)]
    found = dict(_alarm(choice, folded) for uses in readers for choice in uses.choices)
    return [condition for condition in found.values() if condition is not False]


def _alarm(choice: _Choice, folded: Collection[Step]) -> tuple[object, Any]:
    """The condition, after a key by which its repeats are known."""
    keys, sides = list[object](), []
    for uses in (choice.then, choice.otherwise):
        inner = {True: True} if any(step in folded for step in uses.steps) else {}
        inner = inner or dict(_alarm(each, folded) for each in uses.choices)  # type: ignore[misc]
        inner = {key: each for key, each in inner.items() if each is not False}
        keys.append(tuple(inner))
        sides.append(any_of(*inner.values()) if inner else False)
    if not any(keys):
        return None, False
    return (choice.term, *keys), when(choice.condition, *sides)


def _roots(graph: _Graph, calculation: Calculation) -> list[_Uses]:
    pairs = zip(graph.checks, calculation.record.comparisons, strict=True)
    return [graph.results, *(uses for uses, check in pairs if check.applies)]


def _reached(graph: _Graph, roots: Iterable[_Uses], values: Values | None) -> set[Step]:
    found, pending = set[Step](), list(roots)
    while pending:
        for step in _read(pending.pop(), values):
            if step not in found:
                found.add(step)
                pending.append(graph.steps[step])
    return found


def _read(uses: _Uses, values: Values | None) -> Iterator[Step]:
    """In the branches that these values take, or with no values in all."""
    yield from uses.steps
    for choice in uses.choices:
        branches = [choice.then, choice.otherwise]
        try:
            taken = [branches[not evaluate(choice.term, values)]] if values else branches
        except (ArithmeticError, TypeError, ValueError):
            taken = branches
        for branch in taken:
            yield from _read(branch, values)


@lru_cache(maxsize=64)
def _only_seen(traced: Trace) -> dict[Step, None]:
    graph = _graph(traced)
    counted = _reached(graph, [graph.results, *graph.checks], None)
    return {step: None for step in graph.steps if step not in counted}


@lru_cache(maxsize=64)
def _graph(traced: Trace) -> _Graph:
    definitions: dict[Step, list[Any]] = {}
    for cell in traced.cells:
        definitions.setdefault((cell.table, cell.key), []).append(cell.definition)
    return _Graph(
        {step: _uses(each) for step, each in definitions.items()},
        _uses(list(traced.record.outputs.values())),
        [_uses([each.demand, each.resistance]) for each in traced.record.comparisons],
    )


def _uses(expression: Any) -> _Uses:
    steps, choices, seen, pending = set[Step](), [], set[Expr](), [expression]
    while pending:
        value = pending.pop()
        if isinstance(value, Cell):
            if value.definition is not None:
                steps.add((value.table, value.key))
        elif isinstance(value, tuple | list):
            pending += value
        elif isinstance(value, Expr) and value not in seen:
            seen.add(value)
            if value.op not in ("IF", "given"):
                pending += value.args
                continue
            first, *rest = value.args
            condition, *branches = (first, *rest) if value.op == "IF" else (first == "", rest[0], first)
            pending.append(condition)
            then, otherwise = map(_uses, branches)
            if any((*then, *otherwise)):
                choices.append(_Choice(condition, read(condition), then, otherwise))
    return _Uses(frozenset(steps), tuple(choices))
