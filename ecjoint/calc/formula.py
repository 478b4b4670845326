"""A formula: one equation of the standard, with its clause, symbol, units and valid ranges."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property, update_wrapper
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Generic, ParamSpec, cast

from ecjoint.calc.arguments import Arg
from ecjoint.calc.expr import Expr
from ecjoint.calc.guards import require
from ecjoint.calc.operations import Num
from ecjoint.calc.short_cut import short_cut
from ecjoint.errors import InputError

TEXT = "text"
"""The unit of a formula whose result is a word."""

P = ParamSpec("P")
_SINGLE = frozenset((str, float))
_NUMBERS = frozenset((int, float))

REGISTRY: dict[str, Formula] = {}
"""By cell name. `ecjoint.formulas.registry()` gives it with every module loaded."""


class Formula:
    """Checks its arguments, then evaluates on floats or arrays, or becomes a call in a cell expression.

    Add-in calls are slow in Excel. So for simple arithmetic a joint may use `inline`, or `body`, the bare
    function, where its own guards already keep the arguments in range.
    """

    def __init__(
        self, body: Callable[..., Num], symbol: str, unit: str, clause: str, args: dict[str, Arg]
    ) -> None:
        names = body.__code__.co_varnames[: body.__code__.co_argcount]
        if set(names) != set(args):
            raise TypeError(f"{body.__name__}: describe exactly these arguments: {', '.join(names)}")
        defaults = body.__defaults__ or ()
        self.body = body
        self.name = body.__name__.upper()
        self.symbol = symbol
        self.unit = unit
        self.clause = clause
        self.description = " ".join((body.__doc__ or "").split())
        self.subject = body.__module__.rpartition(".")[2]
        self.args = {name: args[name] for name in names}
        self.required = len(names) - len(defaults)
        self.defaults = dict(zip(names[self.required :], defaults, strict=True))
        plain = not any(arg.is_text or arg.many or arg.whole for arg in args.values())
        self._bounds = [(arg.least, arg.high) for arg in self.args.values()] if plain else []
        update_wrapper(self, body)
        self.__doc__ = self._help()

    def _help(self) -> str:
        unit = f" in {self.unit}" if self.unit not in ("", TEXT) else ""
        lines = [f"{self.name.lower()}({self.signature})", "", self.description, ""]
        for name, arg in self.args.items():
            default = self.defaults.get(name)
            facts = (
                arg.unit,
                arg.limits,
                "" if default is None else f"{default if arg.is_text else format(default, 'g')} if left out",
            )
            lines.append(f"{name}: {arg.help}" + f" ({'; '.join(filter(None, facts))})" * any(facts))
        return "\n".join([*lines, "", f"Gives {self.symbol or 'the value'}{unit}. Source: {self.clause}."])

    @property
    def signature(self) -> str:
        return ", ".join(f"[{name}]" if name in self.defaults else name for name in self.args)

    @property
    def __signature__(self) -> Any:
        """For `inspect`, which cannot read it from `__call__`."""
        import inspect

        return inspect.signature(self.body)

    def __repr__(self) -> str:
        return f"<formula {self.name}({self.signature})>"

    if TYPE_CHECKING:

        def __call__(self, *values: Any, **named: Any) -> Num: ...

    else:
        # As a method, it would add a frame to every call.
        __call__ = property(attrgetter("_call"))

    @cached_property
    def _call(self) -> Callable[..., Num]:
        """Made at the first call, so that importing a formula stays quick."""
        return short_cut(self.body, list(self.args.values()), self._long_way)

    def _long_way(self, values: tuple[Any, ...], named: dict[str, Any]) -> Num:
        is_counted = not named and self.required <= len(values) <= len(self._bounds)
        has_arrays = is_counted and not _NUMBERS.issuperset(map(type, values))
        if has_arrays and all(map(_is_within, values, self._bounds)):
            return self._evaluate_arrays(values)
        return self._apply("call", values, named)

    def inline(self, *values: Any) -> Num:
        """The same result, but a sheet spells the arithmetic out instead of calling the add-in."""
        for value in values:
            if isinstance(value, Expr):
                return self._apply("inline", values, {})
        return self._call(*values)

    def _apply(self, op: str, values: tuple[Any, ...], named: dict[str, Any]) -> Num:
        accepted = self._accept(values, named)
        items = [item for value in accepted for item in (value if type(value) is tuple else (value,))]
        if any(isinstance(item, Expr) for item in items):
            return Expr(op, self, *accepted)
        if _SINGLE.issuperset(map(type, items)):
            return self._evaluate(accepted)
        return self._evaluate_arrays(accepted) if all(map(_has_items, items)) else _nothing(items)

    def _accept(self, values: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
        if len(values) > len(self.args):
            raise InputError(self.name, f"takes at most {len(self.args)} arguments, not {len(values)}")
        supplied = dict(zip(self.args, values, strict=False))
        for name in named:
            if name not in self.args or name in supplied:
                raise TypeError(f"{self.name.lower()}() got an unknown or repeated argument {name!r}")
        supplied.update(named)
        last = max(index for index, name in enumerate(self.args) if name in supplied or index < self.required)
        accepted = tuple(
            arg.accept(name, supplied.get(name, self.defaults.get(name)))
            for name, arg in list(self.args.items())[: last + 1]
        )
        lengths = {name: len(each) for name, each in zip(self.args, accepted) if type(each) is tuple}  # noqa: B905
        if len(set(lengths.values())) > 1:
            raise InputError(" and ".join(lengths), "must have the same number of values")
        return accepted

    def _evaluate(self, values: tuple[Any, ...]) -> float | str:
        try:
            result = self.body(*values)
            if type(result) is str:
                return result
            if math.isfinite(result):
                return float(result)
        except InputError:
            raise
        except (ArithmeticError, ValueError):
            pass
        raise InputError(self.name, "has no finite value for these arguments")

    def _evaluate_arrays(self, values: tuple[Any, ...]) -> Num:
        import numpy as np

        with np.errstate(all="ignore"):
            result = self.body(*values)
        if self.unit != TEXT and not math.isfinite(np.add.reduce(result, axis=None)):
            require(np.isfinite(result), self.name, "has no finite value for these arguments")
        return result


def _has_items(value: Any) -> bool:
    return type(value) in _SINGLE or len(value) > 0


def _nothing(items: list[Any]) -> Num:
    """The answer for an empty array, where a body's `when` would pick one branch and give a number."""
    import numpy as np

    return np.empty(np.broadcast_shapes(*map(np.shape, items)))


def _is_within(value: Any, bounds: tuple[float, float]) -> bool:
    """True of a number or a plain row of floats in range. argmin is quicker than min, and finds a NaN too."""
    least, most = bounds
    if type(value) is float or type(value) is int:
        return least <= value <= most
    if type(value).__name__ != "ndarray" or value.ndim != 1 or value.dtype.char != "d" or not len(value):
        return False
    return value[value.argmin()] >= least and value[value.argmax()] <= most


class Typed(Formula, Generic[P]):
    """A formula as a type checker sees it: with the signature of its function."""

    if TYPE_CHECKING:
        body: Callable[P, Any]

        def __call__(self, *values: P.args, **named: P.kwargs) -> Any: ...
        def inline(self, *values: P.args, **named: P.kwargs) -> Any: ...


def formula(symbol: str, unit: str, clause: str, /, **args: Arg) -> Callable[[Callable[P, Any]], Typed[P]]:
    """Register a function as a cell function, named as it is in capitals. Its docstring is its help."""

    def register(body: Callable[P, Any]) -> Typed[P]:
        made = Formula(body, symbol, unit, clause, args)
        if made.name in REGISTRY:
            raise TypeError(f"{made.name} is defined twice")
        REGISTRY[made.name] = made
        return cast("Typed[P]", made)

    return register
