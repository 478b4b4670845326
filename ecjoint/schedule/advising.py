"""Which single change would help a joint most, found by trying each."""

from collections.abc import Sequence
from typing import NamedTuple

from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.joints.cases import Cases, check_cases
from ecjoint.joints.joint import Joint
from ecjoint.joints.result import JointResult

WORTHWHILE = 0.995
"""A change must bring the utilisation below this fraction of what it was."""

OWN_FORCES = Cases([""], {})


class Advice(NamedTuple):
    change: str
    utilisation: float


def best_changes(checked: Sequence[tuple[Joint, Cases, JointResult]]) -> list[Advice | None]:
    """Each change is tried under all of the joint's cases, since another may then govern."""
    trials = [
        (index, text, Joint(joint.id, joint.type, {**joint.inputs, **values}))
        for index, (joint, _, _) in enumerate(checked)
        for text, values in joint.type.changes(joint.inputs)
    ]
    cases = [checked[index][1] for index, _, _ in trials]
    found = check_cases([joint for _, _, joint in trials], cases, explain=False)
    best: list[Advice | None] = [None] * len(checked)
    to_beat = [_worth_advising(result) for _, _, result in checked]
    for (index, text, _), results in zip(trials, found, strict=True):
        if (after := float(results.utilisations.max())) < to_beat[index]:
            best[index], to_beat[index] = Advice(text, after), after
    return best


def _worth_advising(result: JointResult) -> float:
    """Parts that clash are no better for clashing less."""
    is_misfit = any(each.name == result.governing and each.unit == "mm" for each in result.detailing)
    return PASS_LIMIT if is_misfit else WORTHWHILE * (result.utilisation or 0.0)
