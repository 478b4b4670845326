"""Telling that a sheet is out of date: its calculation is intact, but this release's is another."""

import hashlib
import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.operations import is_infinite
from ecjoint.calc.trace import Trace, trace
from ecjoint.joints.joint import Joint
from ecjoint.joints.result import JointResult
from ecjoint.sheets.applying import signature, steps_that_apply
from ecjoint.sheets.glossary import values_of
from ecjoint.sheets.reading import first_named
from ecjoint.xlsx import Package

EDITION = "ecjoint_edition"
SHOWN = "ecjoint_shown"
"""Names the record of what applied when the sheet was laid out. The rest is folded away."""


def edition(joint: Joint, decisions: list[bool]) -> str:
    """What a sheet records: a digest of its steps, checks and conditions, then its layout's decisions."""
    traced = trace(joint.type.calculate, joint.inputs, decisions)
    return f"{_digest(traced)}/{''.join('ny'[bool(each)] for each in decisions)}"


def recorded(package: Package, sheet: str) -> str:
    return str(first_named(package, sheet, EDITION))


def is_current(record: str, joint: Joint) -> bool:
    """Whether this release, asked for the recorded layout, would write the same calculation."""
    try:
        return record == edition(joint, [each == "y" for each in record.partition("/")[2]])
    except Exception:  # Another release's decisions may mean nothing to this one.
        return False


def shows_what_applies(package: Package, sheet: str, joint: Joint) -> bool:
    """Whether the sheet has this joint's layout, and folds away nothing that applies to it."""
    calculation = joint.calculate()
    if recorded(package, sheet) != edition(joint, calculation.record.decisions):
        return False
    traced = trace(joint.type.calculate, joint.inputs, calculation.record.decisions)
    now = signature(traced, calculation, steps_that_apply(traced, calculation, values_of(joint, calculation)))
    then = str(first_named(package, sheet, SHOWN))
    return ("n", "y") not in zip(then, now, strict=False)


def difference(shown: Mapping[str, Any], result: JointResult) -> tuple[str, str] | None:
    """The first of a sheet's results that is not Python's, by its key, with both values in words."""
    if shown.get("status") not in ("pass", "fail"):
        return None
    if result.status == "error":
        return "status", f"the sheet shows {_verdict(shown)}, but the joint is refused"
    verdict = {"status": result.status, "utilisation": result.utilisation}
    for key, value in (verdict | dict(result.values)).items():
        old = shown.get(key)
        if key in verdict and not _agree(old, value):
            return (
                "utilisation",
                f"the sheet shows {_verdict(shown)}, and this release gives {_verdict(verdict)}",
            )
        if isinstance(old, float) and isinstance(value, float) and not _agree(old, value):
            return key, f"the sheet shows {key} = {old:.6g}, and this release gives {value:.6g}"
    return None


def _agree(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-9) or (is_infinite(old) and is_infinite(new))
    return bool(old == new)


def _verdict(results: Mapping[str, Any]) -> str:
    ratio = results.get("utilisation")
    return str(results["status"]).upper() + (f" {ratio:.4g}" if isinstance(ratio, float) else "")


@lru_cache(maxsize=64)
def _digest(traced: Trace) -> str:
    known: dict[Expr, str] = {}

    def text(value: Any) -> str:
        if isinstance(value, Cell):
            return f"{value.table}.{value.row}.{value.key}"
        if isinstance(value, Expr):
            if value not in known:
                known[value] = hashlib.blake2b(
                    text((value.op, *value.args)).encode(), digest_size=8
                ).hexdigest()
            return known[value]
        if isinstance(value, tuple | list):
            return f"({','.join(map(text, value))})"
        if isinstance(value, float):
            return f"{value:.12g}"
        return str(value if isinstance(value, str | int | None) else getattr(value, "name", ""))

    record = traced.record
    steps = [(cell, cell.definition) for cell in traced.cells]
    guards = [guard.holds for guard in traced.guards]
    warnings, outputs = list(record.warnings.items()), list(record.outputs.items())
    return text(Expr("", steps, guards, record.comparisons, warnings, outputs))
