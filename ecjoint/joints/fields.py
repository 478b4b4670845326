"""A joint's input fields, and the groups of them that many types share."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ecjoint.calc import Arg, choice, number
from ecjoint.errors import InputError
from ecjoint.formulas import look_ups
from ecjoint.formulas.quantities import FU, FUB, FY, partial_factor
from ecjoint.formulas.sections import DIMENSIONS

LONGEST = 10_000
"""No dimension of a joint, in mm, may be greater."""
SHORTEST = 1.0
"""Nor may one be less, unless it is 0."""

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_BETWEEN_NUMBERS = re.compile(r"\s*;\s*|,?\s+")
_OWN_SECTION = re.compile(r"I\s*[\d.]+(\s*[x×*]\s*[\d.]+){3,4}", re.IGNORECASE)


class Field(NamedTuple):
    """A schedule's column and a sheet's input. An optional field with no default may stay blank (None)."""

    arg: Arg
    default: Any = None
    is_required: bool = False
    is_load: bool = False
    is_drawn: bool = True

    def accept(self, name: str, value: Any) -> Any:
        """As the Arg does, but a number may be written as plain text, and a list with spaces between."""
        accepted = self.arg.clearly_valid(value)
        if accepted is None:
            accepted = self._read(name, value)
        return tuple(sorted(accepted)) if type(accepted) is tuple else accepted

    def _read(self, name: str, value: Any) -> Any:
        arg = self.arg
        if isinstance(value, str):
            words = value.split()
            if arg.is_text:
                value = value.strip()
            elif arg.many:
                value = [_number(word) for word in _BETWEEN_NUMBERS.split(value.strip())]
            elif len(words) == 1:
                value = _number(words[0])
        elif hasattr(value, "__len__") and (not arg.many or any(isinstance(v, list | tuple) for v in value)):
            raise InputError(name, f"must be a single value, not {value!r}")
        elif arg.many and isinstance(value, list | tuple) and not value and not self.is_required:
            return self.default
        return arg.accept(name, value)


def _number(word: str) -> float | str:
    return float(word) if _NUMBER.fullmatch(word) else word


def _bounded(arg: Arg) -> Arg:
    if arg.unit != "mm":
        return arg
    return arg._replace(high=min(arg.high, LONGEST), shortest=arg.shortest or SHORTEST)


def long(arg: Arg) -> Arg:
    """A length that may run to metres, so that even 1.2 or 2.5 can only be a slip of units."""
    return arg._replace(shortest=10.0)


def required(arg: Arg) -> Field:
    return Field(_bounded(arg), is_required=True)


def optional(arg: Arg, default: float | str | tuple[()] | None = None, drawn: bool = True) -> Field:
    """`drawn` is False for an input that the sketch does not show, so that editing it keeps the sketch."""
    return Field(_bounded(arg), float(default) if isinstance(default, int) else default, is_drawn=drawn)


def load(symbol: str, unit: str, help: str, is_required: bool = False, low: float = -1e6) -> Field:
    """A design force, which a table of load cases may set. If not required, it defaults to 0."""
    default = None if is_required else 0.0
    return Field(number(symbol, unit, help, low, 1e6), default, is_required, is_load=True, is_drawn=False)


def require_zero(name: str, value: Any, type_name: str) -> None:
    """A force that a type does not carry may be given as 0, as a schedule of mixed types often does."""
    if load(name, "", "").accept(name, value) != 0:
        raise InputError(name, f"is not checked for the type {type_name}, so it must be 0 or blank")


def common_fields(*factors: str, rules: tuple[str, ...] = ("EN1993",)) -> dict[str, Field]:
    """The rules, the annex, the grade of all parts, and overrides of the named partial factors."""
    fields = {
        "rules": optional(choice("rules", "The set of rules", *rules), "EN1993", drawn=False),
        "annex": optional(look_ups.ANNEX, "EN", drawn=False),
        "steel": optional(look_ups.GRADE._replace(help="Steel grade of all parts"), drawn=False),
    }
    for name in factors:
        symbol = "γ_" + name.removeprefix("gamma_").replace("_", ",")
        fields[name] = optional(partial_factor(symbol, "Overrides the annex's partial factor"), drawn=False)
    return fields


def steel_fields(part: str) -> dict[str, Field]:
    """`plate_steel`, `plate_fy` and `plate_fu`, for the part `plate`."""
    overrides = {"steel": look_ups.GRADE, "fy": FY, "fu": FU}
    return {
        f"{part}_{name}": optional(arg._replace(help=f"Overrides the {part}'s {name}"), drawn=False)
        for name, arg in overrides.items()
    }


def section_fields(part: str) -> dict[str, Field]:
    """An I-section by name (`beam`) or by its dimensions (`beam_h` and so on), with its steel."""
    fields = {part: optional(look_ups.SECTION._replace(help=f"Section of the {part}"))}
    for name, arg in DIMENSIONS.items():
        fields[f"{part}_{name}"] = optional(arg._replace(help=f"Overrides the {part}'s {name}"))
    return fields | steel_fields(part)


def bolt_fields() -> dict[str, Field]:
    return {
        "bolt": required(look_ups.BOLT),
        "bolt_class": required(look_ups.BOLT_CLASS),
        "fub": optional(FUB._replace(help="Overrides the bolt's ultimate strength"), drawn=False),
    }


def expand_own_sections(values: Mapping[str, Any], fields: Mapping[str, Field]) -> Mapping[str, Any]:
    """`beam = "I 400x200x8x13x21"` is short for the five dimensions h, b, tw, tf and r. r may be left off."""
    for part, value in list(values.items()):
        if isinstance(value, str) and f"{part}_tw" in fields and _OWN_SECTION.fullmatch(value.strip()):
            numbers = [*re.findall(r"[\d.]+", value), "0"]
            own = {f"{part}_{name}": number for name, number in zip(DIMENSIONS, numbers, strict=False)}
            stated = {name: each for name, each in values.items() if each not in (None, "") and name != part}
            values = own | stated
    return values
