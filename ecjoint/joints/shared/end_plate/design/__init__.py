"""The end plates that are offered. These are a detailer's proposals: the joint's own checks judge them.

The near flange is the one that the greatest moment puts in tension, and the far flange is the other.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ecjoint.joints.shared.end_plate.design.bill import bill, words
from ecjoint.joints.shared.end_plate.design.ceiling import Resistance, may_suffice
from ecjoint.joints.shared.end_plate.design.parts import Parts, Stiffening, is_plain, outline_of
from ecjoint.search.bill import priced
from ecjoint.search.family import Columns, Designer, Family, Mask
from ecjoint.search.stock import Stock
from ecjoint.search.task import Task, fixed_values

PLATE_FIELDS = (
    *("bolt", "bolt_class", "bp", "tp", "w", "rows", "shear_rows", "top", "bottom", "af", "aw"),
    *("rib", "t_rib"),
)
MOST_INNER_ROWS, MOST_WITH_HAUNCH = 5, 8
MOST_FAR_ROWS = 4
SHALLOW = 140
"""A beam less deep than this, in mm, may do without a row by its far flange."""
LOW_END = 40
"""A column that ends this near above the beam, in mm, has no room for a row there."""

_MENDED_BY_FAR_ROWS = (
    *("Bolts in shear and bearing", "Moment with axial force", "Punching", "Web weld in shear"),
    *("Rows in axial tension", "Greatest spacing, exposed steel", "Greatest edge distance, exposed steel"),
    "Tying",
)


class Layout(NamedTuple):
    is_extended: bool
    inner_rows: int
    """Between the flanges, counted from the near one."""
    is_extended_far: bool
    rib: str
    stiffening: Stiffening


def _families(
    fields: tuple[str, ...], resistance: Resistance, tasks: Sequence[Task], stock: Stock
) -> Iterator[Family]:
    plates = _Plates(fields, resistance, tasks, stock)
    inner = range(1, 2 if "rows" in plates.fixed else plates.most_inner_rows + 1)
    for stiffening, (near, far, rib) in product(plates.parts.stiffenings(plates.sides), plates.shapes()):
        for count in inner if plates.parts.details(stiffening) else ():
            family = plates.family(Layout(near, count, far, rib, stiffening), plates.fewest_far_rows)
            if not family.fits.any():
                break
            yield family


class _Plates:
    def __init__(
        self, fields: tuple[str, ...], resistance: Resistance, tasks: Sequence[Task], stock: Stock
    ) -> None:
        self.names, self.resistance, self.tasks = fields, resistance, tasks
        self.fixed = fixed = fixed_values(tasks, fields)
        self.parts = Parts(tasks, stock, fixed)
        self.most_inner_rows = MOST_WITH_HAUNCH if self.parts.middles["top"] else MOST_INNER_ROWS
        self.price = priced(bill, stock.rates)
        self.depth = min(outline_of(task).depth for task in tasks)
        moments = [case["M_Ed"] for task in tasks for case in task.cases]
        self.is_sagging = max(moments, key=abs) < 0
        self.reverses = min(moments) < 0 <= max(moments)
        has_far_row = self.depth < SHALLOW
        if "rows" in fixed:
            self.is_sagging = fixed["rows"][0] > self.depth / 2
            has_far_row |= not self.is_sagging and fixed["rows"][-1] > 0.7 * self.depth
        self.fewest_far_rows = 0 if has_far_row else 1
        self._ceilings: dict[Layout, Mask] = {}
        self.sides = ("bottom", "top") if self.is_sagging else ("top", "bottom")

    def shapes(self) -> list[tuple[bool, bool, str]]:
        """Whether the plate is extended at the near flange and at the far one, and its ribs."""
        fixed, (near, far) = self.fixed, self.sides
        rib = fixed.get("rib", "none")
        if "rows" in fixed:
            return [(False, False, rib)]
        shapes = [(False, False, rib)]
        # The row in an extension needs a column's flange behind it.
        ends = [task.inputs.get("column_end") for task in self.tasks]
        has_room = {"top": all(end is None or end > LOW_END for end in ends), "bottom": True}
        if has_room[near]:
            shapes.append((True, False, rib))
            if "rib" not in fixed and not all(map(is_plain, self.tasks)):
                shapes.append((True, False, near))
        if self.reverses and "shear_rows" not in fixed and has_room[far]:
            shapes.append((has_room[near], True, rib))
        return shapes

    def family(self, layout: Layout, far_rows: int) -> Family:
        details, fixed = self.parts.details(layout.stiffening), self.fixed
        near = self.parts.insets(details, self.sides[0], layout.inner_rows)
        far = self.parts.insets(details, self.sides[1], far_rows)
        # One row has no pitch to vary, so any further rows at the far flange take the first.
        fits = details["is_first_pitch"] | (layout.inner_rows > 1)
        if "rows" not in fixed:
            fits &= (near[-1] <= self.depth / 2) | (layout.inner_rows == 1)
            if far and "shear_rows" not in fixed:
                fits &= near[-1] + far[-1] + details["end"] < self.depth
        has_sequel = far_rows < MOST_FAR_ROWS and "shear_rows" not in fixed
        is_free = not fixed.keys() & {"rows", "shear_rows"}
        return Family(
            str(layout),
            self.tasks,
            [self._fields(task, layout, near, far) for task in self.tasks],
            fits,
            self.parts.welds,
            self.price,
            partial(self._promising, layout) if is_free else None,
            partial(self.family, layout, far_rows + 1) if has_sequel else None,
            self._may_mend if is_free else lambda case, check: True,
        )

    def _promising(self, layout: Layout) -> Mask:
        """One run serves for every number of inner rows."""
        key = layout._replace(inner_rows=0)
        if key not in self._ceilings:
            details = self.parts.details(layout.stiffening)
            insets = self.parts.insets(details, self.sides[0], self.most_inner_rows)
            near = insets[:1]
            for inset in insets[1:]:
                is_offered = inset <= self.depth / 2
                if is_offered.any():
                    # A row that is not offered only holds a place, so it is kept as close as it can be.
                    near.append(np.where(is_offered, inset, near[-1] + details["end"]))
            task = max(self.tasks, key=lambda task: abs(task.cases[0]["M_Ed"]))
            fields = self._fields(task, layout, near, [])
            self._ceilings[key] = may_suffice(self.resistance, task, fields, self.parts.welds)
        return self._ceilings[key][layout.is_extended + layout.inner_rows - 1]

    def _may_mend(self, case: Mapping[str, float], check: str) -> bool:
        """Rows by the far flange add nothing to the moment or the stiffness until the moment reverses."""
        return (case["M_Ed"] < 0) != self.is_sagging or check in _MENDED_BY_FAR_ROWS

    def _fields(self, task: Task, layout: Layout, near: list[Any], far: list[Any]) -> Columns:
        """`near` and `far` are the inner rows' distances from each flange's outer face."""
        h, fixed, details = outline_of(task).depth, self.fixed, self.parts.details(layout.stiffening)
        near = [-details["outset"]] * layout.is_extended + near
        far = [-details["outset"]] * layout.is_extended_far + far
        upper, lower = (far, near) if self.is_sagging else (near, far)
        # Depths are whole multiples of 5 mm, whatever the beam's: a row moves away from its flange.
        lower = [np.where(each > 0, np.floor((h - each) / 5), np.ceil((h - each) / 5)) * 5 for each in lower]
        rows, shear_rows = (lower[::-1], upper) if self.is_sagging else (upper, lower[::-1])
        rows, shear_rows = fixed.get("rows", tuple(rows)), fixed.get("shear_rows", tuple(shear_rows))
        highest, lowest = (
            np.minimum(rows[0], (shear_rows or rows)[0]),
            np.maximum(rows[-1], (shear_rows or rows)[-1]),
        )
        top = np.where(highest < 0, details["end"] - highest, self.parts.overhang)
        foot = np.where(lowest > h, lowest + details["end"], h + self.parts.overhang)
        # The plate's whole length is round, too.
        top = fixed.get("top", top)
        bottom = np.round(np.ceil((top + foot) / 5 - 1e-9) * 5 - top - h, 1 if task.inputs["slope"] else 6)
        placed = {"rows": rows, "shear_rows": shear_rows, "top": top, "bottom": fixed.get("bottom", bottom)}
        if layout.rib != "none":
            placed |= {"rib": layout.rib, "t_rib": self.parts.t_rib}
        return {name: value for name, value in (details | placed).items() if name in self.names}


def designer(fields: tuple[str, ...], resistance: Resistance) -> Designer:
    """`resistance` is the type's own calculation, as far as Mj,Rd."""
    return Designer(fields, partial(_families, fields, resistance), bill, words)
