"""Candidates through the joint's own calculation on arrays, under every case."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ecjoint.calc.batch import CHUNK, Indexes, Run, counted_utilisation, run_arrays
from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.search.family import Family, Mask

PLOTTED = ("Mj_Rd", "Sj_ini", "V_Rd")


class Verdicts(NamedTuple):
    passes: Mask
    may_mend: Mask
    """Fails, but only where the family's sequel could pass."""
    warned: Mask
    results: dict[str, NDArray[np.float64]]
    """Those of PLOTTED that the type has, for the group's first joint under its first case."""


def sift(family: Family, candidates: Indexes) -> Verdicts:
    """A candidate is dropped at the first case that leaves it no hope."""
    passes = np.ones(len(candidates), dtype=bool)
    has_hope, warned = passes.copy(), ~passes
    results: dict[str, NDArray[np.float64]] = {}
    for member, task in enumerate(family.tasks):
        done = 0
        while done < len(task.cases) and has_hope.any():
            left = np.flatnonzero(has_hope)
            cases = _next_cases(task.cases, done, len(left))
            is_valid = np.zeros(len(left) * len(cases), dtype=bool)
            for run in runs(family, member, candidates[left], cases):
                places = left[run.indexes % len(left)]
                is_valid[run.indexes[run.valid]] = True
                record = run.calculation.record
                limit = PASS_LIMIT * task.max_utilisation
                verdicts = [(each.name, counted_utilisation(each) <= limit) for each in record.comparisons]
                is_sound, is_mendable = np.ones((2, len(places)), dtype=bool)
                for name, verdict in (*verdicts, *task.targets.met(record.outputs).items()):
                    mends = family.sequel is not None and family.may_mend(cases[0], name)
                    target = is_mendable if mends else is_sound
                    target &= verdict
                has_hope[places[~is_sound]] = False
                passes[places[~is_mendable]] = False
                for applies in record.warnings.values():
                    warned[places[run.valid & applies]] = True
                for key in PLOTTED if member == done == 0 else ():
                    if key in record.outputs:
                        results.setdefault(key, np.zeros(len(candidates)))[places] = record.outputs[key]
            refused = left[np.flatnonzero(~is_valid) % len(left)]
            passes[refused] = False
            has_hope[refused] &= family.sequel is not None and family.may_mend(cases[0], "")
            done += len(cases)
    return Verdicts(passes & has_hope, ~passes & has_hope, warned, results)


def _next_cases(cases: Sequence[Mapping[str, float]], done: int, size: int) -> Sequence[Mapping[str, float]]:
    """The first case goes alone, as it removes most. Others of one sign share an array."""
    end = done + 1
    while done and end < min(len(cases), done + CHUNK // size) and _sags(cases[end]) == _sags(cases[done]):
        end += 1
    return cases[done:end]


def _sags(case: Mapping[str, float]) -> bool:
    return case.get("M_Ed", 0) < 0


def runs(
    family: Family, member: int, candidates: Indexes, cases: Sequence[Mapping[str, float]]
) -> Iterator[Run]:
    """Every candidate under the first case, then every candidate under the next, and so on."""
    task = family.tasks[member]
    forces: Mapping[str, Any] = cases[0]
    if len(cases) > 1:
        forces = {name: np.repeat([case[name] for case in cases], len(candidates)) for name in cases[0]}
    inputs = {**task.inputs, **family.columns(member, np.tile(candidates, len(cases))), **forces}
    return run_arrays(task.type.calculate, inputs, len(candidates) * len(cases))
