"""The gussets that are offered, whatever laps them. The joint's own checks judge them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from math import radians, sin
from typing import Any, NamedTuple

from ecjoint.calc import Num, Steps, given
from ecjoint.catalogue.bolts import BOLTS
from ecjoint.joints.shared.gusset import member, support
from ecjoint.search.bill import Bolts, Item, Plate, Weld
from ecjoint.search.family import at_least, rounded_up, up_to
from ecjoint.search.listing import Brief, Candidate
from ecjoint.search.task import Task

FIELDS = ("tp", "bp", "Lg", "a_support", "L_support")
BOLT_FIELDS = ("bolt", "bolt_class", "n1", "p1", "n2", "p2", "e1", "e2", "e1b")

USUAL_ANGLE = 45.0
"""In degrees. Where `brace_angle` is blank, the gusset is given room for a member at this angle."""
THROAT_SHARES = (0.3, 0.5, 0.8)
"""Of the gusset's thickness, for its weld to the support."""


class Bolt(NamedTuple):
    """A size, with the end distance and the pitches that a detailer gives it."""

    d0: float
    dw: float
    end: float
    pitches: list[float]


def bolt_of(brief: Brief, name: str) -> Bolt:
    d, d0, dw = (BOLTS.value(name, quantity) for quantity in ("d", "d0", "dw"))
    pitches = [
        at_least(brief.stock.pitches, share * d0) or [rounded_up(share * d0, 10)] for share in (3, 3.75)
    ]
    return Bolt(d0, dw, rounded_up(2 * d), sorted({each[0] for each in pitches}))


def lapped_in(task: Task) -> member.Lapped:
    """The angle or the flat, as the joint's own calculation finds it."""
    return member.angle_or_flat(*task.begin())


def thin_if_possible(
    details: Callable[[Brief, list[member.Lapped]], Iterable[Candidate]], brief: Brief
) -> list[Candidate]:
    """A narrow, thick gusset can be the lightest, but a fabricator wants one in scale with the member."""
    members = [lapped_in(task) for task in brief.tasks]
    t = max(each.s.t for each in members)
    every, usual = list(details(brief, members)), at_least(brief.stock.thicknesses, max(1.5 * t, 12))
    thin = [each for each in every if usual and each["bp"] / 25 <= each["tp"] <= usual[0]]
    return thin if len(thin) < len(every) and brief.best(thin) else every


def stock_width(brief: Brief, least: float) -> float:
    """Beyond the stock's flats, it is cut from plate."""
    return (at_least(brief.stock.widths, least) or [rounded_up(least, 50)])[0]


class Edges:
    """The ways to carry a gusset back to its support: its free length, and its weld."""

    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._angle = min(task.inputs["brace_angle"] or USUAL_ANGLE for task in brief.tasks)
        self._is_welded = all(task.inputs["welded_edge"] == "yes" for task in brief.tasks)
        self.offered = cache(self._offered)

    def _offered(self, tp: float, bp: float, overhang: float, reach: float) -> list[dict[str, Any]]:
        brief, found = self._brief, []
        throats = {up_to(brief.stock.throats, share * tp)[-1] for share in THROAT_SHARES}
        length = rounded_up(bp / sin(radians(self._angle)), 10)
        for throat in brief.choices("a_support", sorted(throats) if self._is_welded else [None]):
            j = Steps().with_inputs(brace_angle=self._angle, a_support=throat)
            free = rounded_up(support.least_free_length(j, overhang, reach), 10)
            found.append({"Lg": free, "a_support": throat, "L_support": throat and length})
        return found


def gusset_items(j: Mapping[str, Any], lap: Num, bp: Num) -> Iterator[Item]:
    """`lap` is the gusset's length beyond its Whitmore section."""
    width = given(j["L_support"], bp)
    yield Plate("Gusset", 1, given(j["Lg"], 0.0) + lap, width, j["tp"])
    if j["a_support"] is not None:
        yield Weld(j["a_support"], 2 * width)


def bolted_items(j: Mapping[str, Any], plies: Num) -> Iterator[Item]:
    bp = given(j["bp"], (j["n2"] - 1) * j["p2"] + 2 * j["e2"])
    yield from gusset_items(j, (j["n1"] - 1) * j["p1"] + j["e1"], bp)
    yield Bolts(j["n1"] * j["n2"], plies)


def bolt_words(j: Mapping[str, Any]) -> Iterator[str]:
    lines = f"2 lines {j['p2']} apart" if j.get("n2") == 2 else "1 line"
    yield f"{lines}, pitch {j['p1']}" if j["n1"] > 1 else lines


def edge_words(j: Mapping[str, Any]) -> Iterator[str]:
    if j.get("Lg"):
        yield f"free length {j['Lg']}"
    if j.get("a_support"):
        yield f"support weld {j['a_support']}"
