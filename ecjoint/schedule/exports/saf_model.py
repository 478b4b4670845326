"""The structure in a SAF workbook: its nodes, members, axes, releases and supports."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ecjoint.errors import FileError, InputError
from ecjoint.joints.cases import Floats
from ecjoint.schedule import units
from ecjoint.schedule.cells import Decimals, is_blank, number_of, text_of
from ecjoint.schedule.columns import key_of
from ecjoint.schedule.exports.blocks import blocks_of
from ecjoint.schedule.exports.ends import END, START, UPRIGHT, top_of
from ecjoint.schedule.grid import Grid

_METRIC = {"length": "m", "force": "kN", "moment": "kNm", "stiffness": "MNm/rad", "angle": "deg"}
_IMPERIAL = {"length": "ft", "force": "kip", "moment": "kipft", "stiffness": "kipft/rad", "angle": "deg"}


class Record(NamedTuple):
    """A row of one of the model's sheets, by the keys of its headers."""

    cells: dict[str, object]
    units: dict[str, str]
    system: dict[str, str]
    place: str

    def text(self, key: str) -> str:
        return text_of(self.cells.get(key, ""))

    def word(self, key: str) -> str:
        return key_of(self.text(key))

    def names(self, key: str) -> list[str]:
        return [name.strip() for name in self.text(key).split(";") if name.strip()]

    def number(self, key: str, unit: str) -> float:
        if is_blank(cell := self.cells.get(key, "")):
            raise InputError(self.place, f"{key} is blank")
        given = self.units[key] or self.system[str(units.quantity(unit))]
        return number_of(cell, f"{self.place}, {key}", unit, given, Decimals(True, True))

    def point(self) -> Floats:
        return np.array([self.number(f"coordinate{axis}", "m") for axis in "xyz"])


@dataclass(eq=False)
class Member:
    name: str
    record: Record
    nodes: tuple[str, str]
    inner_nodes: list[str]
    length: float
    is_straight: bool
    axes: Floats
    """The local x, y and z, as rows. An I-section's web lies along z."""
    up: Floats
    releases: dict[str, Record] = field(default_factory=dict)
    """By START and END."""

    @property
    def is_vertical(self) -> bool:
        return bool(abs(self.axes[0] @ self.up) > UPRIGHT)

    @property
    def turn(self) -> float:
        """Degrees about its axis, from having its local z upward."""
        return math.degrees(math.atan2(self.axes[1] @ self.up, self.axes[2] @ self.up))

    @property
    def top(self) -> int:
        return 0 if self.is_vertical or not self.is_straight else top_of(self.turn)

    def end_at(self, node: str) -> str | None:
        return (START, END)[self.nodes.index(node)] if node in self.nodes else None

    def away_from(self, node: str) -> Floats:
        """Its direction from that end."""
        return self.axes[0] if node == self.nodes[0] else -self.axes[0]


class Model:
    def __init__(self, grids: Sequence[Grid]) -> None:
        self._grids = {key_of(grid.name): grid for grid in grids}
        self.label = grids[0].file_label
        rows = self._grids["model"].rows if "model" in self._grids else []
        settings = {key_of(text_of(row[0])): text_of(row[1]) for row in rows if len(row) > 1}
        self.units = _IMPERIAL if "imperial" in settings.get("systemofunits", "").lower() else _METRIC
        if key_of(section_axes := settings.get("lcsofcrosssection") or "ZYX") != "zyx":
            raise FileError(
                f"{self.label}: its 'LCS of cross-section' is {section_axes}, and only ZYX is read, in which "
                "a web lies along the local z"
            )
        vertical = key_of(given := settings.get("globalcoordinatesystem") or "Z vertical")
        axis = vertical.removeprefix("minus").removesuffix("vertical")
        if axis not in ("x", "y", "z"):
            raise FileError(f"{self.label}: its 'Global coordinate system', {given!r}, is not one of SAF's")
        self.up: Floats = np.eye(3)["xyz".index(axis)] * (-1 if vertical.startswith("minus") else 1)
        self.faults: dict[str, str] = {}
        """Why each member that is not among `members` could not be read."""

    def records(self, sheet: str) -> Iterator[Record]:
        grid = self._grids.get(key_of(sheet))
        for block in blocks_of(grid, lambda keys: "name" in keys) if grid else ():
            columns = [block.cells(key, block.indexes) for key in block.columns]
            for index, *cells in zip(block.indexes, *columns, strict=True):
                named = dict(zip(block.columns, cells, strict=True))
                if not is_blank(named["name"]):
                    yield Record(named, block.units, self.units, block.place(index))

    def named(self, sheet: str) -> dict[str, Record]:
        return {each.text("name"): each for each in self.records(sheet)}

    @cached_property
    def members(self) -> dict[str, Member]:
        nodes, members = self.named("StructuralPointConnection"), {}
        for name, record in self.named("StructuralCurveMember").items():
            try:
                members[name] = self._member(name, record, nodes)
            except InputError as error:
                self.faults[name] = str(error)
        for release in self.records("RelConnectsStructuralMember"):
            position = release.word("position")
            if member := members.get(release.text("member")):
                ends = {"begin": [START], "end": [END]}.get(position, [START, END])
                member.releases |= dict.fromkeys(ends, release)
        return members

    @cached_property
    def meeting(self) -> dict[str, list[Member]]:
        """By node, the members that end there or pass through it."""
        found: dict[str, list[Member]] = {}
        for member in self.members.values():
            for node in dict.fromkeys((*member.nodes, *member.inner_nodes)):
                found.setdefault(node, []).append(member)
        return found

    def _member(self, name: str, record: Record, nodes: dict[str, Record]) -> Member:
        chain = record.names("nodes") or [record.text("beginnode"), record.text("endnode")]
        if lost := [each for each in chain if each not in nodes]:
            raise InputError(record.place, f"the model has no node {lost[0]!r}")
        first, last = nodes[chain[0]].point(), nodes[chain[-1]].point()
        length, is_straight = math.dist(first, last), len(chain) == 2
        if length < 1e-6:
            raise InputError(record.place, "its two ends are at one point")
        axes = _axes(record, first, (last - first) / length)
        length = length if is_straight else record.number("length", "m")
        inner = [*chain[1:-1], *record.names("internalnodes")]
        return Member(name, record, (chain[0], chain[-1]), inner, length, is_straight, axes, self.up)


def _axes(record: Record, origin: Floats, x: Floats) -> Floats:
    rule = record.word("lcs")
    if rule not in ("ybyvector", "zbyvector", "ybypoint", "zbypoint"):
        raise InputError(record.place, f"its LCS, {record.text('lcs')!r}, is not one of SAF's")
    toward = record.point() - (origin if rule.endswith("point") else 0)
    square = toward - (toward @ x) * x
    if (size := math.hypot(*square)) <= 1e-6 * math.hypot(*toward):
        raise InputError(record.place, "its LCS gives no direction across the member")
    z = square / size if rule.startswith("z") else np.cross(x, square / size)
    y = np.cross(z, x)
    turn = math.radians(record.number("lcsrotation", "deg")) if record.text("lcsrotation") else 0.0
    cos, sin = math.cos(turn), math.sin(turn)
    return np.array([x, cos * y + sin * z, cos * z - sin * y])
