"""A joint as a report takes it, and the words that the summary and its page share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ecjoint.calc import Calculation
from ecjoint.calc.expr import Cell
from ecjoint.calc.operations import is_infinite
from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.calc.trace import trace
from ecjoint.joints.joint import Joint
from ecjoint.joints.result import JointResult
from ecjoint.report.blocks import Tone
from ecjoint.report.mathematics import rounded
from ecjoint.report.words import Words
from ecjoint.sheets.applying import steps_that_apply
from ecjoint.sheets.glossary import glossary_of, values_of
from ecjoint.sheets.layout import layout_of


@dataclass(frozen=True)
class Reported:
    result: JointResult
    joint: Joint | None = None
    """Under the forces of `result`. A joint that is refused has none."""
    case: str | None = None
    case_count: int = 0
    envelope: Mapping[str, tuple[Any, str | None]] = field(default_factory=dict)
    """The worst value of each result that depends on the forces, and its case."""
    cautions: Sequence[str] = ()
    """Warnings beyond those of `result`."""
    remarks: Mapping[str, str] = field(default_factory=dict)
    title_block: Mapping[str, str] = field(default_factory=dict)
    origin: str = ""
    """Where in an analysis model the forces come from."""

    @property
    def is_for_design(self) -> bool:
        return self.result.rules in ("", "EN1993")

    @property
    def verdict(self) -> tuple[str, Tone]:
        if self.result.status != "pass":
            return "FAIL" if self.result.status == "fail" else "NO VERDICT", "fail"
        if not self.is_for_design:
            return "NOT FOR DESIGN", "void"
        return (
            ("PASS, WITH A WARNING", "warning") if self.result.warnings or self.cautions else ("PASS", "pass")
        )


class Worked:
    """A joint with its numbers, its equations and its words."""

    def __init__(self, reported: Reported, joint: Joint, words: Words) -> None:
        self.reported, self.joint, self.words = reported, joint, words
        self.calculation: Calculation = joint.calculate()
        self.layout = layout_of(joint.type.name, joint.inputs.get("rules", ""), words.lang)
        self.traced = trace(joint.type.calculate, joint.inputs, self.calculation.record.decisions)
        self.glossary = glossary_of(self.layout, joint.type, self.traced)
        self.values = values_of(joint, self.calculation)

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """Those that are not blank, in the order of the layout."""
        names = [*(key for block in self.layout.blocks for key in block.keys), *self.joint.inputs]
        return {name: value for name in names if (value := self.joint.inputs.get(name)) not in (None, ())}

    @cached_property
    def steps(self) -> list[Cell]:
        """Those that apply, less the points of a chart."""
        applying = steps_that_apply(self.traced, self.calculation, self.values)
        drawn = {block.scope for block in self.layout.blocks if block.chart}
        return [c for c in self.traced.cells if (c.table, c.key) in applying and c.table not in drawn]

    @cached_property
    def warnings(self) -> list[str]:
        own, cautions = self.reported.result.warnings, self.reported.cautions
        return [*map(self.layout.say, own), *map(self.words.caution, cautions)]


def number(value: float) -> str:
    """To four figures."""
    return "∞" if is_infinite(value) else f"{rounded(value):.12g}".replace("-", "−")


def as_typed(value: Any) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(as_typed, value))
    return value if isinstance(value, str) else f"{value:.7g}".replace("-", "−")


def ratio(value: float) -> str:
    """A ratio that fails never reads 1.000."""
    return "∞" if is_infinite(value) else f"{max(value, 1.001) if value > PASS_LIMIT else value:.3f}"
