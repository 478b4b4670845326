"""The keys, plates and anchorages that a base's designer tries, in a fabricator's sizes."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import product
from math import hypot
from typing import Any

from ecjoint.calc import ROOT2, ROOT3, Steps
from ecjoint.catalogue.bolts import BOLTS
from ecjoint.catalogue.sections import SECTIONS
from ecjoint.formulas.look_ups import annex
from ecjoint.joints.types.column_base import tube
from ecjoint.joints.types.column_base.key import POCKET
from ecjoint.search.family import at_least, rounded_up, up_to
from ecjoint.search.listing import Brief
from ecjoint.search.stock import Stock
from ecjoint.search.task import Task

Detail = dict[str, Any]

ANCHORS = ("M20", "M24", "M30", "M36", "M42")
THICK_PLATES = (45, 50, 60, 70, 80)
"""Offered beside the default stock, which is one of end plates."""
PROJECTIONS = (25, 50, 75, 100, 150, 200, 300)
DEPTHS = (250, 300, 350, 400, 450, 500, 600, 700, 800, 1000, 1200, 1500)
GROWTHS = (0, 200, 400, 700, 1000, 1400, 1900, 2500)
"""Of a foundation that is not given, beyond one and a half times the plate."""
BARS = (226, 314, 452, 628, 804, 1257, 1963, 2945, 3927, 6434)
"""In mm²: two 12, four 10, four 12, two 20, four 16, four 20, four 25, six 25, eight 25 and eight 32."""
BRITISH_KEYS = ("UB127x76x13", "UC152x152x30", "UC203x203x46", "UC203x203x71", "UC254x254x107")
KEYS = ("IPE80", "IPE100", *(f"HEB{h}" for h in (100, 120, 140, 160, 200, 240, 300, 400)))


@lru_cache(maxsize=8)
def column_of(task: Task) -> Steps:
    return tube.section(*task.begin()) if task.inputs["tube"] else task.section("column")


class Proposals:
    def __init__(self, brief: Brief) -> None:
        self.brief, self.fixed, self.inputs = brief, brief.fixed, brief.tasks[0].inputs
        self.column = max(map(column_of, brief.tasks), key=lambda column: column.h)
        self.is_hollow = any(task.inputs["tube"] for task in brief.tasks)
        self.cases = [{**task.inputs, **case} for task in brief.tasks for case in task.cases]
        self.sliding = [j for j in self.cases if hypot(j["V_Ed"], j["V_minor"]) > self._held_by_friction(j)]
        # A thick plate chills a small weld.
        self.throats = (
            at_least(brief.stock.throats, 4 if self.column.tf < 8 else 5, 99) or brief.stock.throats
        )

    def _held_by_friction(self, j: Detail) -> float:
        return self.brief.stock.max_utilisation * j["friction"] * max(-j["N_Ed"], 0)

    @property
    def positions(self) -> tuple[bool, ...]:
        """Whether the anchors are outside the flanges. A base with no moment has them inside, if it can."""
        if "p1" in self.fixed:
            return (self.fixed["p1"] > self.column.h,)
        return (True,) if self.is_hollow or any(j["M_Ed"] for j in self.cases) else (False, True)

    def keys(self) -> Iterator[Detail]:
        """Lightest first, from the first whose concrete and web could take the shear."""
        if "shear_key" not in self.fixed and (not self.sliding or self.inputs["anchor_shear"] == "yes"):
            yield {}
            if not self.sliding:
                return
        is_british = self.inputs["annex"] == "UK" and self.column.h > 140
        names = self.brief.choices("shear_key", BRITISH_KEYS if is_british else KEYS)
        names = [name for name in names if SECTIONS.value(name, "h") <= self.column.h] or names[:1]
        keys = [self._key(name) for name in names]
        yield from [key for key, may_do in keys if may_do] or [keys[-1][0]]

    def _key(self, name: str) -> tuple[Detail, bool]:
        h, b, tw, tf = (SECTIONS.value(name, each) for each in ("h", "b", "tw", "tf"))
        j, limit = self.inputs, self.brief.stock.max_utilisation
        alpha_cc, gamma_C = (j[each] or annex(j["annex"], each) for each in ("alpha_cc", "gamma_C"))
        fcd = limit * alpha_cc * min(j["fck"], j["grout_fck"] or j["fck"]) / gamma_C
        bearing = max((abs(j["V_Ed"]) / b + abs(j["V_minor"]) / h for j in self.sliding), default=0)
        needed, deepest = rounded_up(1e3 * bearing / fcd, 10), 1.5 * h // 10 * 10
        web = h * tw * self.column.fy / ROOT3 / 1e3
        may_do = needed <= deepest and all(abs(j["V_Ed"]) <= 1.3 * web for j in self.sliding)
        key = {"key_depth": min(max(needed, 100), deepest), "a_key": self._throat(0.8 * tf)}
        return {"shear_key": name, **key}, may_do

    def _throat(self, least: float) -> float:
        return up_to(self.throats, least)[-1]

    @cached_property
    def _anchors(self) -> list[tuple[str, str]]:
        stock = self.brief.stock
        largest = BOLTS.value(stock.bolts[-1], "d")
        sizes = [size for size in stock.bolts if BOLTS.value(size, "d") >= 20]
        sizes += [size for size in ANCHORS if BOLTS.value(size, "d") > largest]
        grades = ["8.8" if "8.8" in stock.bolt_classes else stock.bolt_classes[0]]
        return list(product(self.brief.choices("bolt", sizes), self.brief.choices("bolt_class", grades)))

    def plates(self, key: Detail, is_outside: bool) -> Iterator[Detail]:
        stock = self.brief.stock.thicknesses
        offered = [*stock, *THICK_PLATES] if stock == Stock().thicknesses else stock
        thicknesses = self.brief.choices("tp", at_least(offered, 15, 99) or offered[-1:])
        full = (1.2 if self.is_hollow else 0.6) * self.column.tf
        throats = self.brief.choices("af", sorted({self._throat(share * full) for share in (0, 0.6, 1)}))
        # Whether the key needs bars is settled with the anchorage.
        tied = {"As_key": BARS[-1]} if key else {}
        for (bolt, grade), af in product(self._anchors, throats):
            common = {"bolt": bolt, "bolt_class": grade, "af": af, **key}
            if not self.is_hollow:
                common["aw"] = self.fixed.get("aw", min(af, self._throat(0.7 * self.column.tw)))
            for outline in self._outlines(common, is_outside):
                plate = common | outline | self._foundation(outline, 0, 0) | tied
                yield from ({**plate, "tp": tp} for tp in thicknesses)

    def _outlines(self, common: Detail, is_outside: bool) -> list[Detail]:
        """The plate's sides are multiples of 50 mm, and the anchors' spacings of 10 mm."""
        column, choices, found = self.column, self.brief.choices, {}
        d, dw = (BOLTS.value(common["bolt"], name) for name in ("d", "dw"))
        edge, closest = rounded_up(2 * d), rounded_up(4 * d, 10)
        clear = ROOT2 * common["af"] + dw / 2 + 10
        key_h, key_b = (SECTIONS.value(common["shear_key"], n) if "shear_key" in common else 0 for n in "hb")
        pocket = d + 2 * POCKET
        if is_outside:
            rows = [rounded_up(max(column.h + 2 * clear, key_h + pocket), 10)]
        else:
            widest = (column.h - 2 * (column.tf + max(clear, column.r + d / 2))) // 10 * 10
            rows = [
                p1
                for p1 in sorted({max(closest, rounded_up(column.h / 3, 10)), widest})
                if closest <= p1 <= widest
            ]
        for p1, n2, reach in product(
            choices("p1", rows), choices("n2", (2, 3, 4)[: 1 + 2 * is_outside]), PROJECTIONS
        ):
            hp = rounded_up(max(column.h + 2 * reach, p1 + 2 * edge), 50)
            bp = self.fixed.get("bp", rounded_up(column.b + 2 * reach, 50))
            if is_outside:
                p2 = max(closest, min(bp - 2 * edge, column.b) / (n2 - 1) // 10 * 10)
            else:
                beside_key = key_b + pocket if key_b and p1 < key_h + pocket else 0
                p2 = rounded_up(max(closest, column.b / 2, column.tw + 2 * clear, beside_key), 10)
            p2 = self.fixed.get("p2", p2)
            bp = max(bp, rounded_up((n2 - 1) * p2 + 2 * edge, 50))
            outline = {"p1": p1, "n2": n2, "p2": p2, "hp": hp, "bp": bp}
            outline = {name: self.fixed.get(name, value) for name, value in outline.items()}
            found[tuple(outline.values())] = outline
        return list(found.values())

    def _foundation(self, plate: Detail, growth: float, hef: float) -> Detail:
        h, b = (rounded_up(max(1.5 * plate[name], plate[name] + 200) + growth, 100) for name in ("hp", "bp"))
        depth = rounded_up(max(hef + 100, max(h, b) / 3, 400), 100)
        sizes = {"foundation_h": h, "foundation_b": b, "foundation_depth": depth}
        return {name: self.fixed.get(name, size) for name, size in sizes.items()}

    @cached_property
    def _ample_ties(self) -> float:
        """Three times what the shear needs, which leaves a fair share to the anchors' cone."""
        shear = max((hypot(j["V_Ed"], j["V_minor"]) for j in self.sliding), default=0)
        return up_to(BARS, 3 * 3.45 * shear)[-1]

    def anchorages(self, plate: Detail) -> Iterator[Detail]:
        """The smallest foundation first, then no bars round a key, then the shallowest anchors."""
        d, choices = BOLTS.value(plate["bolt"], "d"), self.brief.choices
        deepest = self.fixed.get("foundation_depth", 1e4) - 100
        depths = [hef for hef in DEPTHS if 12 * d <= hef <= deepest] or [max(deepest, 60)]
        heads = choices("anchor_head", (None, rounded_up(3 * d, 10), rounded_up(4.5 * d, 10)))
        is_fixed = "foundation_h" in self.fixed and "foundation_b" in self.fixed
        ties: list[Detail] = (
            [{"As_key": None}, {"As_key": self._ample_ties}, {}] if "shear_key" in plate else [{}]
        )
        splitting = [{}, {"As_split": BARS[-1]}]
        for growth, tie, hef in product(GROWTHS[: 1 if is_fixed else None], ties, choices("hef", depths)):
            anchored = plate | tie | self._foundation(plate, growth, hef) | {"hef": hef}
            yield from (anchored | bars | {"anchor_head": head} for head in heads for bars in splitting)
