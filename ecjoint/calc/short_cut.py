"""A formula's quick way: plain values that are all in range go straight to its body.

A joint's check calls some 150 formulas, and a loop over their arguments would cost more than their
arithmetic. So each formula's test is written out once, as Python. The short cut refuses nothing: whatever it
does not recognise, or cannot evaluate, takes the long way, which gives every error.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any

from ecjoint.calc.arguments import Arg

_SOURCE = """
def call(*values, **named):
    if named or len(values) != {count}:
        if named or len(values) not in left_out:
            return long_way(values, named)
        {names}, = values + left_out[len(values)]
    else:
        {names}, = values
{tests}
    try:
        result = body({names})
        if type(result) is float and isfinite(result) or type(result) is str:
            return result
        if type(result) is int:
            return float(result)
    except (ArithmeticError, ValueError):
        pass
    return long_way(values, named)
"""
_TEST = """
    if not ({}):
        return long_way(values, named)"""
"""A statement for each argument: Python compares floats more slowly in one long condition."""


def short_cut(
    body: Callable[..., Any],
    args: Sequence[Arg],
    long_way: Callable[[tuple[Any, ...], dict[str, Any]], Any],
) -> Callable[..., Any]:
    """A function of `body`'s arguments, which hands them to `long_way` unless they are plainly valid."""
    by_name = {f"x{at}": arg for at, arg in enumerate(args)}
    defaults = body.__defaults__ or ()
    tests = [_test(name, arg) for name, arg in by_name.items()]
    if lengths := [f"len({name})" for name, arg in by_name.items() if arg.many]:
        tests.append(" == ".join(lengths))
    elif any(arg.table for arg in args):
        # A job looks up the same few sections, steels and bolts again and again.
        body = lru_cache(maxsize=4096)(body)
    scope: dict[str, Any] = {f"{name}_names": set(arg.names) for name, arg in by_name.items()}
    left_out = {len(args) - len(defaults) + at: defaults[at:] for at in range(len(defaults))}
    scope.update(body=body, long_way=long_way, is_series=_is_series, isfinite=isfinite, left_out=left_out)
    steps = "".join(map(_TEST.format, tests))
    exec(_SOURCE.format(count=len(args), names=", ".join(by_name), tests=steps), scope)
    return scope["call"]


def _test(name: str, arg: Arg) -> str:
    """Python that is true only of a value that `arg` would accept as it stands."""
    least, most = float(arg.least), float(arg.high)
    if arg.is_text:
        return f"type({name}) is str and {name} in {name}_names"
    if arg.shortest or (arg.many and arg.whole):
        return "False"
    if arg.many:
        return f"is_series({name}, {least!r}, {most!r})"
    is_number = f"(type({name}) is float or type({name}) is int)"
    in_range = f"{is_number} and {name} >= {least!r} and {name} <= {most!r}"
    return f"{in_range} and {name} % 1 == 0" if arg.whole else in_range


def _is_series(values: Any, least: float, most: float) -> bool:
    if type(values) is not list and type(values) is not tuple:
        return False
    for value in values:
        if type(value) is not float or not least <= value <= most:
            return False
    return bool(values)
