"""Robot's table of member forces. Compression and sagging are positive."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ecjoint.errors import InputError
from ecjoint.joints.cases import Floats
from ecjoint.schedule.columns import key_of
from ecjoint.schedule.exports.blocks import Block, blocks_of, forces_of
from ecjoint.schedule.exports.ends import (
    END,
    START,
    UNFACTORED,
    UNITS,
    End,
    Export,
    absent,
    kind_by_name,
    require_every_case,
)
from ecjoint.schedule.grid import Grid

_FORCES = dict(zip(("my", "fz", "fx", "fy", "mx", "mz"), UNITS, strict=True))
_SIGNS = {START: (-1, 1, -1, 1, 1, 1), END: (-1, -1, -1, 1, 1, 1)}
_FIRST_COLUMN = re.compile(
    r"(member|bar|barra|barre|stab|pręt)\w*(node|n[oóœ]|nud|knoten|węzeł|p[ou]\w+t)\w*(cas|fall|przyp)\w*"
)
_NAMED_END = re.compile(r"([^\W\d]+)\s*\((\w+)\)")
_STARTS, _ENDS = ("orig", "start", "iníc", "inic", "anfang", "pocz"), ("end", "fi", "extr", "koniec")
_CASE = re.compile(r"(.*?)([+-]?)((?:\s*\([A-Z]+\))*)")
_EXTREMES = "extremes"
_NOISE = 0.05
"""In kN or kNm: what the table's rounding may make of 0."""
_SWAPPED = (
    "By statics member {} starts at node {}, which the table lists second, and it is read so. Confirm that."
)
_UNCONFIRMED = (
    "Member {} is taken to start at node {}, which the table lists first. Statics cannot confirm it, and in "
    "a sorted table it may be wrong: export the table by points, with origin and end."
)


class _Line(NamedTuple):
    block: Block
    row: int
    point: str
    case: str
    bound: str


def read(grids: Sequence[Grid]) -> Export | None:
    def is_header(keys: Collection[str]) -> bool:
        return any(map(_FIRST_COLUMN.fullmatch, keys)) and not _FORCES.keys().isdisjoint(keys)

    blocks = [each for grid in grids for each in blocks_of(grid, is_header)]
    return _Robot(blocks) if blocks else None


@lru_cache(maxsize=4096)
def _case_of(text: str) -> tuple[str, str, str]:
    """Its name, its kind and, of an envelope such as `ULS+`, its sign. (C) marks a combination."""
    found = _CASE.fullmatch(" ".join(text.split()))
    assert found
    name, bound, marks = found.groups()
    return name, UNFACTORED if name.isdigit() and not (marks or bound) else kind_by_name(name), bound


def _forces(lines: Sequence[_Line]) -> tuple[Floats, list[tuple[str, int]]]:
    runs = groupby(lines, lambda each: each.block)
    return forces_of([(block, [each.row for each in run]) for block, run in runs], _FORCES)


def _starts_first(first: Floats, second: Floats) -> bool | None:
    """Whether a member starts at the first of two nodes, by the forces at each in the same cases.

    FZ is the slope of MY, so where it has one sign at both ends, MY changes that way from start to end.
    Failing that, a load that is downward in every case makes FZ fall. None if neither tells.
    """
    rise, shears = second[:, 0] - first[:, 0], np.array([first[:, 1], second[:, 1]])
    slope = np.where(abs(shears) > _NOISE, np.sign(shears), 0).sum(axis=0)
    votes = set((slope * rise > 0)[(slope != 0) & (abs(rise) > _NOISE)].tolist())
    if votes:
        return votes.pop() if len(votes) == 1 else None
    fall = shears[0] - shears[1]
    return True if (fall > _NOISE).any() and (fall > -_NOISE).all() else None


class _Robot(Export):
    program = "Robot"

    def __init__(self, blocks: Sequence[Block]) -> None:
        self.kinds = {}
        self.envelopes: set[str] = set()
        self.lines: dict[str, list[_Line]] = {}
        self.by_nodes = True
        self._orders: dict[str, tuple[list[str], list[str]]] = {}
        for block in blocks:
            # Robot writes the kilogram-force as kG.
            block.units = {key: re.sub("^kG(?!f)", "kgf", unit) for key, unit in block.units.items()}
            block.require_units(_FORCES)
            key = next(filter(_FIRST_COLUMN.fullmatch, block.columns))
            self.by_nodes &= not re.search(r"p[ou]\w+t", key)
            marked = self._take_marks(block)
            for row, text in zip(block.indexes, block.cells(key, block.indexes), strict=True):
                parts = str(text).replace("+/-", "±").split("/", 2)
                if parts[0].isalpha() and _FIRST_COLUMN.fullmatch(key_of(str(text))):
                    continue
                if len(parts) == 3:
                    self._take(block, row, parts, row in marked)
                elif any(block.texts(each, [row])[0] for each in _FORCES):
                    raise block.refusal(
                        f"{text!r} is not member/node/case, in {block.place(row)}; keep that column as text"
                    )

    def _take(self, block: Block, row: int, parts: Sequence[str], is_extreme: bool) -> None:
        member, point, case = parts
        name, kind, bound = (_EXTREMES, "", "") if is_extreme else _case_of(case)
        self.kinds[name] = kind
        if bound or is_extreme:
            self.envelopes.add(name)
        self.lines.setdefault(member.strip(), []).append(_Line(block, row, point.strip(), name, bound))

    @staticmethod
    def _take_marks(block: Block) -> set[int]:
        """An envelope of a member lists only the rows with an extreme, which it marks with >> or <<."""
        marked = set()
        for key in _FORCES:
            for row, cell in zip(block.indexes, block.cells(key, block.indexes), strict=True):
                if type(cell) is str and (">>" in cell or "<<" in cell):
                    cells = block.grid.rows[row] = list(block.grid.rows[row])
                    cells[block.columns[key]] = cell.strip("<> ")
                    marked.add(row)
        return marked

    def _listed(self, member: str) -> list[str]:
        return list(dict.fromkeys(each.point for each in self.lines[member] if each.case != _EXTREMES))

    def _order(self, member: str) -> tuple[list[str], list[str]]:
        """Its two nodes from start to end, and any warning. Only the order of the rows states it."""
        if member not in self._orders:
            nodes, lines = self._listed(member), self.lines[member]
            first, second = (
                {(each.case, each.bound): each for each in lines if each.point == node} for node in nodes
            )
            both = [key for key in first if key in second]
            ends = [_forces([end[key] for key in both])[0] for end in (first, second) if both]
            concurrent = [at for at, (case, _) in enumerate(both) if case not in self.envelopes]
            is_right = _starts_first(ends[0][concurrent], ends[1][concurrent]) if concurrent else None
            warnings = []
            if is_right is False:
                nodes.reverse()
                warnings = [_SWAPPED.format(member, nodes[0])]
            elif is_right is None and not (ends and np.allclose(ends[0], ends[1], 0.01, _NOISE)):
                warnings = [_UNCONFIRMED.format(member, nodes[0])]
            self._orders[member] = nodes, warnings
        return self._orders[member]

    def _points(self, member: str) -> dict[str, tuple[str, str]]:
        """By START and END, the point as the table writes it, and its node."""
        points = self._listed(member)
        if self.by_nodes:
            nodes = self._order(member)[0] if len(points) == 2 else ()
            return {end: (node, node) for end, node in zip((START, END), nodes, strict=False)}
        return {
            end: (named[0], named[2])
            for named in filter(None, map(_NAMED_END.fullmatch, points))
            for end, words in ((START, _STARTS), (END, _ENDS))
            if named[1].lower().startswith(words)
        }

    def nodes(self, member: str) -> Sequence[str]:
        points = self._points(member) if member in self.lines else {}
        return [points[START][1], points[END][1]] if len(points) == 2 else ()

    def end(self, member: str, end: str) -> End:
        if member not in self.lines:
            raise absent("member", member, self.lines)
        lines, (point, node) = self.lines[member], self._points(member).get(end, ("", ""))
        if not point and any(each.case != _EXTREMES for each in lines):
            raise InputError(
                "end", f"the table does not show the {end} of {member!r}; export both of its ends"
            )
        # The extremes of the whole member are bounds for either end.
        chosen = [each for each in lines if each.point == point or each.case == _EXTREMES]
        cases = [each.case for each in chosen]
        require_every_case([each.case for each in lines], cases, end)
        bounds = {(each.case, each.bound) for each in chosen if each.bound}
        for name, _ in sorted(bounds):
            if not self.kinds[name] and not {(name, "+"), (name, "-")} <= bounds:
                raise InputError("case", f"the envelope {name!r} needs both {name}+ and {name}-")
        forces, rows = _forces(chosen)
        where = f"member {member}, {end}" + f" (node {node})" * bool(node)
        warnings = self._order(member)[1] if self.by_nodes and point else []
        return End(where, cases, forces * _SIGNS[end], rows, self.envelopes, warnings=warnings)

    def base(self, node: str) -> End:
        near = [each for each in self.lines if not self.by_nodes or node in self._listed(each)]
        return self.only_member_at(node, near)
