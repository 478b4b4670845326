"""The joint types, and checking one joint."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any

from ecjoint.errors import InputError, nearest
from ecjoint.joints.joint import Joint, JointType
from ecjoint.joints.result import JointResult

TYPE_NAMES = (
    "end-plate",
    "fin-plate",
    "web-cleats",
    "partial-end-plate",
    "gusset-bolted",
    "gusset-welded",
    "gusset-tube",
    "welded",
    "flange-cleats",
    "splice-end-plate",
    "column-base",
    "tube-flange",
    "splice-bolted",
    "splice-welded",
    "splice-butt",
    "fillet-weld",
    "butt-weld",
    "weld-group",
    "bolt-group",
)
"""Each has a folder of that name in `types`, whose package defines `TYPE`."""


def package_of(type_name: str) -> str:
    return f"{__name__}.types.{type_name.replace('-', '_')}"


@cache
def joint_type(name: str) -> JointType:
    key = "-".join(name.lower().replace("_", " ").replace("-", " ").split())
    for known in TYPE_NAMES:
        if key in (known, known.replace("-", "")):
            return import_module(package_of(known)).TYPE
    hint = ", ".join(nearest(key, TYPE_NAMES) or TYPE_NAMES)
    raise InputError("type", f"unknown joint type {name!r}; try {hint}")


def make_joint(fields: Mapping[str, Any]) -> Joint:
    """A joint from a schedule's row: `type`, `id`, and the type's fields. None means blank."""
    values = dict(fields)
    name = values.pop("type", None)
    if name is None:
        raise InputError("type", f"is missing; it is one of {', '.join(TYPE_NAMES)}")
    id = values.pop("id", None)
    return joint_type(str(name)).joint("" if id is None else str(id), values)


def as_row(fields: Any) -> dict[str, Any]:
    """A mapping, or a DataFrame's row, whose NaNs are blank cells. In a mapping a NaN is bad input."""
    if isinstance(fields, dict):
        return dict(fields)
    if getattr(fields, "ndim", None) == 1 and hasattr(fields, "dropna"):
        return dict(fields.dropna().to_dict())
    if not isinstance(fields, Mapping | None):
        raise TypeError(
            f"a joint is a mapping, a DataFrame's row or keywords, not {type(fields).__name__}; "
            "ecjoint.check and ecjoint.design take whole schedules"
        )
    return dict(fields or {})


def check_joint(fields: Mapping[str, Any] | None = None, /, **more: Any) -> JointResult:
    """Check one joint, given by a schedule's columns as a mapping, a DataFrame's row or keywords.

    Input that is missing, unknown, out of range or impossible raises an InputError.
    """
    return make_joint(as_row(fields) | more).check()
