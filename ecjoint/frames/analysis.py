"""One analysis of a frame whose joints have given stiffnesses, and the checks of its members."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ecjoint.calc import INFINITE, Calculation, Steps
from ecjoint.calc.batch import counted_utilisation
from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.errors import InputError
from ecjoint.frames import loads
from ecjoint.frames.members import calculation_of
from ecjoint.frames.model import Frame, role_of
from ecjoint.frames.solver import Array, Loading, Solution, Structure
from ecjoint.frames.stability import LEAST_ALPHA, design_loads

ALONG = np.linspace(0, 1, 41)
"""The points of a member at which deflections are sought and diagrams drawn."""

REACTION_OFFSET = 0.1
"""A pinned beam's reaction acts this far, in m, from the column's face."""


class Finding(NamedTuple):
    """A check, at the member and under the case that it is worst for."""

    part: str
    name: str
    clause: str
    demand: float
    resistance: float
    utilisation: float
    unit: str
    where: str
    case: str

    @property
    def passes(self) -> bool:
        return self.utilisation <= PASS_LIMIT


class RoleChecks(NamedTuple):
    """Of the members of one group or role. `inputs` are those of the worst, under its worst case."""

    findings: list[Finding]
    by_member: Array
    worst: Finding
    inputs: dict[str, Any]
    group: str


class Springs(NamedTuple):
    """By site, in kNm/rad: for vertical and horizontal design loads, and for the two checks in service."""

    vertical: Mapping[str, float]
    swaying: Mapping[str, float]
    deflecting: Mapping[str, float]
    drifting: Mapping[str, float]


class Solved(NamedTuple):
    names: list[str]
    structure: Structure
    solution: Solution


class Analysis:
    """While a design `is_sizing`, αcr below 3 fails, unless the file asks for second order."""

    def __init__(self, frame: Frame, springs: Springs | Mapping[str, float], is_sizing: bool = False) -> None:
        self.frame = frame
        self._springs = springs = springs if isinstance(springs, Springs) else Springs(*[springs] * 4)
        self.springs, self.swaying = dict(springs.vertical), dict(springs.swaying)
        self._structures: dict[Any, Structure] = {}
        self.structure, self._swaying = self._with(self.springs), self._with(self.swaying)
        self.names, plain, self.loading, self.stability = design_loads(frame, self._swaying)
        self.least_alpha = min(each.for_sway for each in self.stability)
        self.needs_second_order = frame.second_order or (self.least_alpha < LEAST_ALPHA and not is_sizing)
        is_stable = all(each.by_eigenvalue > 1 for each in self.stability)
        second = (
            self._swaying.second_order(self._solve(plain)) if self.needs_second_order and is_stable else None
        )
        self.is_second_order = second is not None
        if second is not None:
            self.loading, self.stability = plain, [each._replace(amplifier=1.0) for each in self.stability]
        self.solution = second or self._solve(self.loading)
        self.ultimate = Solved(self.names, self.structure, self.solution)
        self.shears = self.structure.end_shears(self.solution)
        self.peaks = self.structure.peaks(self.solution)
        self.moments = abs(self.peaks).max(axis=2)

    def _with(self, springs: Mapping[str, float]) -> Structure:
        key = tuple(springs.items())
        if key not in self._structures:
            self._structures[key] = Structure(self.frame, springs)
        return self._structures[key]

    def _solve(self, loading: Loading) -> Solution:
        """Inner joints that are softer in sway pass more of it to the outer joints, and to the bases."""
        if self._swaying is self.structure:
            return self.structure.solve(loading)
        vertical = self.structure.solve(loading._replace(H=0 * loading.H))
        horizontal = self._swaying.solve(Loading(0 * loading.q, loading.H, 0 * loading.P))
        return Solution(*map(np.add, vertical, horizontal))

    def members(self, role: str) -> Array:
        return np.flatnonzero(self.structure.roles == role)

    def place(self, member: int) -> str:
        """Column lines are lettered from the left and floors numbered, so that a beam is `A1-B1`."""
        ends = (divmod(int(node), self.structure.shape[1]) for node in self.structure.ends[member])
        return "-".join(f"{line_name(line)}{level}" for level, line in ends)

    @cached_property
    def reactions(self) -> Array:
        """[(N, V, M), case, line]."""
        return self.structure.reactions(self.solution, self.is_second_order).round(9) + 0.0

    @cached_property
    def findings(self) -> list[Finding]:
        """The `part` of each is a group of members, or `frame`."""
        of_members = [finding for checks in self._group_checks.values() for finding in checks.findings]
        return [*of_members, *self._stability_findings(), *self._service_findings()]

    @cached_property
    def _group_checks(self) -> dict[str, RoleChecks]:
        return {group: self._check(group) for group in self.frame.sections}

    @cached_property
    def role_checks(self) -> dict[str, RoleChecks]:
        by_member, found = np.zeros(len(self.structure.L)), {}
        for group, checks in self._group_checks.items():
            by_member[self.structure.groups == group] = checks.by_member
        for role in self.frame.roles:
            groups = [checks for group, checks in self._group_checks.items() if role_of(group) == role]
            found[role] = max(groups, key=lambda checks: checks.worst.utilisation)._replace(
                findings=by_role(each for checks in groups for each in checks.findings),
                by_member=by_member[self.members(role)],
            )
        return found

    def in_service(self, combination: loads.Combination) -> Solved:
        """Under each pattern, with the joints' stiffness in service."""
        given, structure = self.frame.loads, self._with(self._springs.deflecting)
        assert given is not None
        patterns = loads.patterns(self.frame, given.pattern)
        loading = self._actions.combined(combination, np.array(list(patterns.values())))
        return Solved([combination.name + ending for ending in patterns], structure, structure.solve(loading))

    @cached_property
    def _actions(self) -> loads.Actions:
        assert self.frame.loads is not None
        return loads.actions(self.frame, self.frame.loads)

    @cached_property
    def service(self) -> Solved | None:
        """The cases for the beams' deflection, if the frame has characteristic loads."""
        return self.in_service(loads.for_deflection(self.frame.loads)) if self.frame.loads else None

    @cached_property
    def drift(self) -> Solved:
        """Vertical loads meet the joints' stiffness for deflection, and the wind that for drift."""
        assert self.frame.loads is not None
        combinations, structure = loads.for_drift(self.frame.loads), self._with(self._springs.deflecting)
        vertical = loads.joined([self._actions.combined(each, np.ones((1, 1, 1))) for each in combinations])
        lines, wind = structure.shape[1], self._actions.W[None]
        H = np.concatenate(
            [loads.at_side(each.side * each.W * wind, lines, each.side) for each in combinations]
        )
        horizontal = self._with(self._springs.drifting).solve(Loading(0 * vertical.q, H, 0 * H))
        solution = Solution(*map(np.add, structure.solve(vertical), horizontal))
        return Solved([each.name for each in combinations], structure, solution)

    def _check(self, group: str) -> RoleChecks:
        members, frame, role = np.flatnonzero(self.structure.groups == group), self.frame, role_of(group)
        given = self._forces(role, members)
        shape = np.broadcast_shapes(
            (1, len(self.names), len(members)), *(each.shape for each in given.values())
        )
        forces = {name: np.broadcast_to(each, shape).ravel() for name, each in given.items()}
        fixed = {"section": frame.sections[group], "steel": frame.steel, "annex": frame.annex}
        if "M_LT" in forces or ("M_1" in forces and frame.column_axis == "major"):
            fixed["ltb_method"] = frame.ltb_method
        if role.endswith("column"):
            fixed["braced"] = "yes" if frame.braced_bays else "no"
        inputs, calculation = Steps.of(fixed | forces), Calculation()
        try:
            calculation_of(frame, group)(calculation, inputs)
        except InputError as error:
            raise InputError(role, f"{frame.sections[group]} cannot be checked: {error}") from None
        zero = np.zeros(shape).ravel()
        found, overall = [], zero
        for comparison in calculation.record.comparisons:
            ratios = counted_utilisation(comparison) + zero
            overall = np.maximum(overall, ratios)
            at = int(ratios.round(9).argmax())
            if ratios[at] > 0 or not comparison.is_detailing:
                _, case, member = map(int, np.unravel_index(at, shape))
                values = (
                    float((each + zero)[at]) for each in (comparison.demand, comparison.resistance, ratios)
                )
                demand, resistance, ratio = values
                place = (comparison.unit, self.place(members[member]), self.names[case])
                found.append((Finding(group, *comparison[:2], demand, resistance, ratio, *place), at))
        worst, at = max(found, key=lambda each: each[0].utilisation)
        governing = fixed | {name: float(values[at]) for name, values in forces.items()}
        by_member = overall.reshape(shape).max(axis=(0, 1))
        return RoleChecks([each for each, _ in found], by_member, worst, governing, group)

    def _forces(self, role: str, members: Array) -> dict[str, Array]:
        solution = self.solution
        forces = {"L": self.structure.L[members], "N_Ed": solution.N[:, members].round(9)}
        if role == "brace":
            return forces
        forces["V_Ed"] = self.structure.greatest_shears(solution)[:, members]
        if role == "beam":
            lateral = self._between_restraints() if self.frame.restraint_spacing else {}
            return forces | {
                name: each[..., members] for name, each in {"M_Ed": self.moments, **lateral}.items()
            }
        foot, head = self.nominal_moments
        # After a second-order analysis, 5.2.2(7)b allows the storey's height as the buckling length.
        factors = [
            INFINITE if self.is_second_order else min(each.by_eigenvalue, INFINITE) for each in self.stability
        ]
        return forces | {
            "M_1": -(solution.Ma[:, members] + foot[:, members]),
            "M_2": solution.Mb[:, members] + head[:, members],
            "alpha_cr": np.array(factors)[:, None],
        }

    def _between_restraints(self) -> dict[str, Array]:
        """[(left end, right end, span), case, member]: the stretches in which a flange can buckle sideways.

        Under downward loads, hogging lies within the straight line between a stretch's ends.
        """
        structure, solution = self.structure, self.solution
        length = np.minimum(structure.L, self.frame.restraint_spacing or 0)
        x = (length / structure.L)[:, None]
        hogging = -structure.moments(solution, np.concatenate([0 * x, 0 * x + 1, x, 1 - x], axis=1))
        ends, inward = np.split(np.moveaxis(hogging.clip(0), 2, 0), 2)
        psi = (inward / np.maximum(ends, 1e-9)).clip(0, 1)
        is_lifted = (solution.q < 0) | np.any(solution.F < 0, axis=1, keepdims=True)
        span = np.maximum(
            is_lifted * -self.peaks.min(axis=2), (not self.frame.top_flange_held) * self.peaks.max(axis=2)
        ).clip(0)
        return {"L_LT": length, "M_LT": np.stack([*ends, span]), "psi_LT": np.stack([*psi, 1 + 0 * span])}

    @cached_property
    def compresses_a_bottom_flange(self) -> bool:
        """By hogging, or by an axial force that outweighs the greatest sagging."""
        beams, frame = self.structure.beams, self.frame
        cores = {
            group: frame.value(group, "Wel_y") / frame.value(group, "A") / 1e3
            for group in frame.sections
            if role_of(group) == "beam"
        }
        by_thrust = -self.solution.N[:, beams] * [cores[group] for group in self.structure.groups[beams]]
        peaks = self.peaks[:, beams]
        return bool((peaks.min(axis=2) < -1e-3).any() or (by_thrust > peaks.max(axis=2) + 1e-3).any())

    @cached_property
    def nominal_moments(self) -> tuple[Array, Array]:
        """At the columns' feet and heads, from pinned beams, which the analysis joins on their axes."""
        count, (levels, lines), beams = len(self.names), self.structure.shape, self.structure.beams
        is_pinned, depth = (
            self.structure.springs[beams].T == 0,
            "tw" if self.frame.column_axis == "minor" else "h",
        )
        left, right = (
            (each[:, beams] * pins).reshape(count, levels - 1, lines - 1)
            for each, pins in zip(self.shears, is_pinned, strict=True)
        )
        at_nodes = np.zeros((count, levels, lines))
        at_nodes[:, 1:, :-1] -= left
        at_nodes[:, 1:, 1:] += right
        depths = np.array(
            [[self.frame.value(group, depth) for group in floor] for floor in self.frame.columns]
        )
        at_nodes[:, 1:] *= depths / 2e3 + REACTION_OFFSET
        at_nodes[:, :-1] /= 2
        if self.frame.bases == "fixed" and not self.frame.braced_bays:
            # Half carries over to the base, where the moment from sway is greatest.
            at_nodes[:, 0] = at_nodes[:, 1] / 2
        return at_nodes[:, :-1].reshape(count, -1), at_nodes[:, 1:].reshape(count, -1)

    def _stability_findings(self) -> Iterable[Finding]:
        worst = min(self.stability, key=lambda each: each.for_sway)
        least = {("Sway stability: αcr of 3 or more", "EN 1993-1-1 5.2.2(5)B"): LEAST_ALPHA}
        if self.is_second_order:
            least = {("Sway stability: αcr above 1", "EN 1993-1-1 5.2.2(3)"): 1.0}
        if self.frame.alpha_cr_target:
            least["Sway stability: the target αcr", "EN 1993-1-1 5.2.1"] = self.frame.alpha_cr_target
        alpha = min(worst.for_sway, INFINITE)
        for words, demand in least.items():
            yield Finding("frame", *words, demand, alpha, demand / alpha, "", "", worst.name)

    def _service_findings(self) -> Iterable[Finding]:
        given, groups = self.frame.loads, self.structure.groups
        if given is None or self.service is None:
            return
        limits = {"Deflection": (self.service, given.deflection_limit)}
        if self._actions.has_imposed:
            imposed = self.in_service(loads.IMPOSED_ALONE)
            limits["Deflection under imposed load"] = (imposed, given.imposed_limit)
        for name, ((names, structure, solution), limit) in limits.items():
            sags = abs(structure.deflections(solution, ALONG)).max(axis=2)
            for group in dict.fromkeys(groups[structure.beams].tolist()):
                words = (group, name, "EN 1993-1-1 7.2.1")
                yield self._movement(words, sags, np.flatnonzero(groups == group), limit, names)
        drifts = abs(np.diff(self.drift.solution.u[:, :, :, 0], axis=1)).reshape(2, -1)
        words, columns = ("frame", "Drift of a storey", "EN 1993-1-1 7.2.2"), np.arange(drifts.shape[1])
        yield self._movement(words, drifts, columns, given.drift_limit, self.drift.names)

    def _movement(
        self, words: tuple[str, str, str], movements: Array, members: Array, limit: float, names: list[str]
    ) -> Finding:
        allowed = self.structure.L[members] * 1e3 / limit
        ratios = movements[:, members] * 1e3 / allowed
        case, at = divmod(int(ratios.round(9).argmax()), len(allowed))
        ratio, most = float(ratios[case, at]), float(allowed[at])
        return Finding(*words, ratio * most, most, ratio, "mm", self.place(members[at]), names[case])


def by_role(findings: Iterable[Finding]) -> list[Finding]:
    """Each check once for a role, at its worst group."""
    worst: dict[tuple[str, str], Finding] = {}
    for each in findings:
        key = (role_of(each.part), each.name)
        if key not in worst or each.utilisation > worst[key].utilisation:
            worst[key] = each._replace(part=key[0])
    return list(worst.values())


def line_name(line: int) -> str:
    return (line_name(line // 26 - 1) if line >= 26 else "") + chr(ord("A") + line % 26)
