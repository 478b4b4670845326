"""The bolts, plates, welds and stiffening in stock that suit a beam and a column."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ecjoint.calc import ROOT2, Calculation, Steps
from ecjoint.catalogue.bolts import BOLT_CLASSES, BOLTS
from ecjoint.formulas.look_ups import annex
from ecjoint.formulas.moment_joints import t_ductile
from ecjoint.formulas.welds import a_full_strength
from ecjoint.joints.fields import LONGEST
from ecjoint.joints.shared.design.stiffening import doublers, least_throat, thinnest_stiffener, web_plates
from ecjoint.joints.shared.end_plate.detailing import NUT_HEIGHT
from ecjoint.joints.shared.end_plate.outline import Outline, outline
from ecjoint.joints.shared.parts import partial_factors
from ecjoint.search.family import Columns, as_columns, at_least, choices, rounded_up, up_to
from ecjoint.search.stock import Stock
from ecjoint.search.task import Task

GAUGES, WIDTHS, PITCHES, FLANGE_THROATS = 3, 2, 2, 5
"""How many of each are tried."""
CLEARANCE = 2.0
"""Between a washer and a weld's toe, in mm."""

_NAMES = (
    *("bolt", "bolt_class", "tp", "w", "bp", "pitch", "is_first_pitch", "inset", "outset", "end"),
    *("doubler_sides", "doubler_weld"),
)


class Stiffening(NamedTuple):
    stiffeners: str
    doubler: float


def has_column(task: Task) -> bool:
    return "column" in task.inputs


@lru_cache(maxsize=256)
def outline_of(task: Task) -> Outline:
    """With a plate that is wide enough for any haunch."""
    c, j = Calculation(), Steps.of(task.inputs | {"bp": LONGEST})
    partial_factors(c, j)
    return outline(c, j, task.section("beam"))


def is_plain(task: Task) -> bool:
    return has_column(task) and outline_of(task).is_square


class Parts:
    """A group's parts suit the largest of each of its members' dimensions."""

    def __init__(self, tasks: Sequence[Task], stock: Stock, fixed: Mapping[str, Any]) -> None:
        self.stock, self.fixed = stock, fixed
        beams, shapes = [task.section("beam") for task in tasks], [outline_of(task) for task in tasks]
        self.columns = [task.section("column") for task in tasks if has_column(task)]
        self.flanges = flanges = [flange for shape in shapes for flange in (shape.top, shape.bottom)]
        self.tf, self.tw = max(each.tf for each in flanges), max(each.tw for each in flanges)
        sloping = [flange for shape in shapes if not shape.is_square for flange in (shape.top, shape.bottom)]
        self.lean, skew = (
            max((abs(each.tan) for each in sloping), default=0),
            max((each.skew for each in sloping), default=1),
        )
        # From each outer face to the centre of a beam's own bottom flange, where a haunch lies below it.
        haunched = [shape for shape in shapes if shape.haunch]
        self.middles = {
            "top": sorted(shape.middle for shape in haunched),
            "bottom": sorted(shape.depth - shape.middle for shape in haunched),
        }
        # A plate of a weaker steel than the beam's weakens the welds.
        weakest = [min(task.section("beam"), task.plate_steel, key=lambda part: part.fu) for task in tasks]
        per_mm = max(a_full_strength(1, b.fy, w.fu, w.beta_w) for b, w in zip(beams, weakest, strict=True))
        # The flange's inner fillets stop at the web and its roots, and the web's carry shear as well.
        least = least_throat(tasks, stock)
        flange = up_to(stock.throats, max(1.2 * per_mm * skew * self.tf, least))[-FLANGE_THROATS:]
        web = up_to(stock.throats, max(1.2 * per_mm * self.tw, least))[-3:]
        pairs = list(product(choices(fixed, "af", flange), choices(fixed, "aw", web)))
        self.welds = as_columns(("af", "aw"), pairs)
        self.af = max(self.welds["af"].max(), *(task.stated.get("af_bottom", 0) for task in tasks))
        self.clearance = max(annex(task.inputs["annex"], "clearance_M12") for task in tasks)
        self.dw = max(task.stated.get("dw", 0) for task in tasks)
        self.overhang = rounded_up(ROOT2 * self.af + 5)
        stiffener = max([self.tf, *map(thinnest_stiffener, filter(has_column, tasks))])
        self.ts = fixed.get("ts", up_to(stock.thicknesses, stiffener)[-1])
        self.a_s = fixed.get("a_s", up_to(stock.throats, max(0.4 * self.ts, least))[-1])
        self.t_rib = fixed.get("t_rib", up_to(stock.thicknesses, self.tw)[-1])
        is_pin = all(case["M_Ed"] == 0 for task in tasks for case in task.cases)
        self.pinned_fy = max(task.plate_steel.fy for task in tasks) if is_pin else None
        self._details: dict[Stiffening, Columns] = {}

    def stiffenings(self, sides: tuple[str, str]) -> Iterator[Stiffening]:
        """`sides` are the tension and compression flanges."""
        if not self.columns:
            yield Stiffening("none", 0.0)
            return
        for stiffeners in choices(self.fixed, "stiffeners", ("none", sides[1], "both")):
            yield from (
                Stiffening(stiffeners, each) for each in doublers(self.columns, self.stock, self.fixed)
            )

    def insets(self, details: Columns, side: str, count: int) -> list[Any]:
        """The inner rows' distances from a flange's outer face. They step past a haunch's middle flange."""
        # Rounding may move a row 5 mm further from its flange.
        found, inset, clear = [], details["inset"], details["inset"] - self.tf / 2
        for _ in range(count):
            for middle in self.middles[side]:
                is_in_the_way = (inset > middle - clear - 5) & (inset < middle + clear)
                inset = np.where(is_in_the_way, np.ceil((middle + clear) / 5) * 5, inset)
            found.append(inset)
            inset = inset + details["pitch"]
        return found

    def details(self, stiffening: Stiffening) -> Columns:
        """Everything but the rows and the welds. It is empty if no bolt fits."""
        if stiffening not in self._details:
            records = list(self._records(stiffening))
            details = as_columns(_NAMES, records) if records else {}
            if details:
                details["is_first_pitch"] = details["is_first_pitch"].astype(np.bool_)
                details |= stiffening._asdict()
                if stiffening.stiffeners != "none":
                    details |= {"ts": self.ts, "a_s": self.a_s}
                if not stiffening.doubler:
                    del details["doubler_sides"], details["doubler_weld"]
            self._details[stiffening] = details
        return self._details[stiffening]

    def _records(self, stiffening: Stiffening) -> Iterator[tuple[Any, ...]]:
        stock, fixed = self.stock, self.fixed
        on_web = web_plates(fixed) if stiffening.doubler else [(1.0, "fillet")]
        toe = ROOT2 * self.af
        if stiffening.stiffeners != "none":
            toe = max(toe, (self.ts - min(each.tf for each in self.flanges)) / 2 + ROOT2 * self.a_s)
        for bolt in choices(fixed, "bolt", stock.bolts):
            d, d0, washer = (BOLTS.value(bolt, name) for name in ("d", "d0", "dw"))
            d0, washer = max(d0, d + self.clearance), max(washer, self.dw)
            clear = max(toe, NUT_HEIGHT * d * self.lean) + washer / 2 + CLEARANCE
            offsets = rounded_up(self.tf + clear), rounded_up(clear), rounded_up(1.5 * d0)
            # From half of the bolt's diameter to the first size past it: thicker gains next to nothing.
            plates = up_to(stock.thicknesses, 1.2 * d)
            thicknesses = [t for t in plates if t >= d / 2] or plates[-1:]
            pitches = at_least(stock.pitches, 2.7 * d0, 3)[::2][:PITCHES] or [float(stock.pitches[-1])]
            plated = [
                (grade, tp)
                for grade in choices(fixed, "bolt_class", stock.bolt_classes)
                for tp in choices(fixed, "tp", self._able_to_turn(thicknesses, d, grade))
            ]
            for (bolt_class, tp), (w, bp), pitch, web_plate in product(
                plated,
                self._across(d0, washer, stiffening.doubler),
                pitches,
                on_web,
            ):
                yield bolt, bolt_class, tp, w, bp, pitch, pitch == pitches[0], *offsets, *web_plate

    def _able_to_turn(self, thicknesses: list[float], d: float, grade: str) -> list[float]:
        """A joint that never has a moment stands for a pin, so its plate must be as thin as 6.4.2(2) asks."""
        if not self.pinned_fy:
            return thicknesses
        limit = t_ductile(d, BOLT_CLASSES.value(grade, "fub"), self.pinned_fy)
        return [t for t in thicknesses if t <= limit] or thicknesses[:1]

    def _across(self, d0: float, washer: float, doubler: float) -> Iterator[tuple[float, float]]:
        """The narrowest gauges that clear the webs, each with the narrowest plates that cover the beam."""
        stock, fixed = self.stock, self.fixed
        beam_web = self.tw + 2 * ROOT2 * self.welds["aw"].max()
        column_web = max((column.tw + 2 * max(0.8 * column.r, doubler) for column in self.columns), default=0)
        least = max(max(beam_web, column_web) + washer, 2.4 * d0)
        narrowest = min((column.b for column in self.columns), default=np.inf)
        widest = min(fixed.get("bp", np.inf), narrowest) - 2.4 * d0
        gauges = [w for w in at_least(stock.gauges, least, GAUGES) if w <= widest + 1e-9]
        for w in choices(fixed, "w", gauges):
            cover = max(w + 2.4 * d0, *(each.b + 10 for each in self.flanges))
            widths = at_least(stock.widths, cover, WIDTHS)
            # A plate stands past the column's flange only if nothing narrower covers the beam.
            within = [bp for bp in widths if bp <= narrowest]
            yield from ((w, bp) for bp in choices(fixed, "bp", within or widths[:1]))
