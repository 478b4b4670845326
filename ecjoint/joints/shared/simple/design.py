"""What the simple joints' designers share. These are a detailer's proposals: the checks judge them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from ecjoint.calc import INFINITE, Num, Steps, count_true
from ecjoint.catalogue.bolts import BOLTS
from ecjoint.formulas.welds import a_full_strength
from ecjoint.joints.shared import parts, spacing, welds
from ecjoint.joints.shared.simple import beam_end, clearance, members, plies
from ecjoint.joints.shared.simple.fields import NOTCHES, TRIMS
from ecjoint.search.bill import Cuts
from ecjoint.search.family import at_least, rounded_up, up_to
from ecjoint.search.listing import Brief, Candidate
from ecjoint.search.task import Task

ROWS = ("n1", "p1", "e1", "e1b")
CUTS = (*NOTCHES, *TRIMS)
GAPS = (10.0, 15.0, 20.0)
"""Between a bolted beam's end and its support, in mm."""
MOST_ROWS = 30
DEEPEST_FOR_ONE_ROW = 260
LARGEST_TIGHT_BOLT = 20
"""Up to this diameter, a beam too shallow for end distances of 2·d gets the least of Table 3.3."""
USUAL_EDGE, USUAL_GAUGE = 1.35, 4.5
"""At the support, in holes and in bolt diameters: the guides' 30 and 90 mm for an M20."""

Wish = Callable[[Candidate], bool]


def preferring(brief: Brief, candidates: Iterable[Candidate], *wishes: Wish) -> list[Candidate]:
    """Those that meet each wish in turn. A wish is given up if none of the details that meet it passes."""
    kept = list(candidates)
    for wish in wishes:
        meeting = [each for each in kept if wish(each)]
        if 0 < len(meeting) < len(kept) and brief.best(meeting):
            kept = meeting
    return kept


def has_room(detail: Candidate) -> bool:
    return bool(detail["e1"] >= 2 * BOLTS.value(detail["bolt"], "d"))


def is_usual_at_support(detail: Candidate, width: float) -> bool:
    """Room round the bolts, in a part `width` wide."""
    d, d0, w = BOLTS.value(detail["bolt"], "d"), BOLTS.value(detail["bolt"], "d0"), detail["w"]
    return bool((width - w) / 2 >= USUAL_EDGE * d0 and w >= USUAL_GAUGE * d)


def widest(brief: Brief) -> float:
    """The width of a column's flange, which a plate should not overhang."""
    flanges = [task.section("column").b for task in brief.tasks if task.inputs["support"] == "column-flange"]
    return float(min(flanges, default=INFINITE))


def pitches(brief: Brief, bolt: str) -> list[float]:
    return at_least(brief.stock.pitches, 2.7 * BOLTS.value(bolt, "d0"), 3)


def gauges(brief: Brief, bolt: str) -> list[float]:
    d = BOLTS.value(bolt, "d")
    return brief.choices("w", [float(w) for w in up_to(brief.stock.gauges, 7 * d) if w >= 3 * d])


def thicknesses(brief: Brief, bolt: str) -> list[float]:
    plates = [each for each in brief.stock.thicknesses if each >= plies.THINNEST]
    return brief.choices("tp", up_to(plates, 0.75 * BOLTS.value(bolt, "d")))


def least_throat_share(task: Task, stem: Steps, base: Steps, share: float = 1) -> float:
    """The least ductile throat, for each mm of the stem's thickness."""
    gammas = parts.partial_factors(*task.begin(), "gamma_M0", "gamma_M2")
    full = a_full_strength(1, stem.fy, *welds.weaker_part(stem, base), 2, *gammas)
    return float(members.ductile_throat(share * full, 1))


def throats(brief: Brief, least: float, count: int = 1) -> list[float]:
    """With none large enough, the largest in stock shows what stands in the way."""
    return brief.choices("aw", at_least(brief.stock.throats, least, count) or brief.stock.throats[-1:])


def bolted_ends(brief: Brief, bolt: str, p2: float, gaps: Sequence[float] = GAPS) -> list[dict[str, float]]:
    """The lines of bolts in the beam's web, one if `p2` is 0, and the cuts that each gap calls for."""
    fixed, found = brief.fixed, []
    for gap in gaps:
        usual = fixed["z"] - p2 / 2 - gap if "z" in fixed else rounded_up(2 * BOLTS.value(bolt, "d"))
        e2b = fixed.get("e2b", usual)
        z = fixed.get("z", gap + e2b + p2 / 2)
        lines = {"n2": 2.0, "p2": p2} if p2 else {"n2": 1.0}
        if e2b > 0 and (end := lines | {"e2b": e2b, "z": z} | cuts(brief, z - p2 / 2 - e2b)) not in found:
            found.append(end)
    return found


def in_the_way(brief: Brief, gap: float) -> list[Steps]:
    return [
        clearance.in_the_way(
            Steps(),
            task.inputs["support"],
            task.inputs["drop"],
            task.section("column"),
            task.section("beam"),
            max(gap, 0),
        )
        for task in brief.tasks
    ]


def cuts(brief: Brief, gap: float) -> dict[str, float]:
    """Flanges too wide for a column are trimmed if they can be. A notch takes the root with the flange."""
    fixed, ways = brief.fixed, in_the_way(brief, gap)
    beams = [task.section("beam") for task in brief.tasks]
    length = rounded_up(max(max(s.reach for s in ways) - gap, clearance.PAST_THE_TOES))
    width = fixed.get("trim_width", -rounded_up(-min(s.opening for s in ways)))
    may_trim = fixed.get("trim_length", 1) and all(beam.tw + 2 * beam.r < width < beam.b for beam in beams)
    wants_trim = any(s.flange for s in ways) and not any(map(fixed.get, NOTCHES))
    found = {}
    if any(map(fixed.get, TRIMS)) or (may_trim and wants_trim):
        found = {"trim_width": width, "trim_length": length}
        ways = [s for s in ways if not s.flange]
    root = max(beam.tf + beam.r for beam in beams)
    for name, needed in (("notch_top", [s.top for s in ways]), ("notch_bottom", [s.bottom for s in ways])):
        usual = rounded_up(max(*needed, root)) if any(needed) and fixed.get("notch_length", 1) else 0.0
        if notch := fixed.get(name, usual):
            found |= {name: notch, "notch_length": length}
    return found


def rows(brief: Brief, bolt: str, end: Mapping[str, float]) -> list[dict[str, float]]:
    """Two rows or more, from the top down, and deep enough to hold the beam where they can be."""
    fixed, d, (top, bottom) = brief.fixed, BOLTS.value(bolt, "d"), _plate_limits(brief, end)
    e1, offered = rounded_up(2 * d), brief.choices("p1", pitches(brief, bolt))
    for step in (5, 1) if d <= LARGEST_TIGHT_BOLT else ():
        if bottom - rounded_up(top + e1) - e1 < min(offered, default=0):
            e1 = rounded_up(spacing.LEAST_EDGE * BOLTS.value(bolt, "d0"), step)
    e1 = fixed.get("e1", e1)
    e1b = fixed.get("e1b", rounded_up(top + e1))
    found = []
    for p1 in filter(None, offered):
        most = min(max(int((bottom - e1b - e1) / p1 + 1e-9) + 1, 2), MOST_ROWS)
        found += [
            {"n1": n1, "p1": p1, "e1": e1, "e1b": e1b} for n1 in brief.choices("n1", range(2, most + 1))
        ]
    if "n1" in fixed:
        return found
    enough = min(_wanted_depth(brief), max(map(depth, found), default=0))
    return [each for each in found if depth(each) >= enough]


def one_row(brief: Brief, bolt: str, end: Mapping[str, float]) -> list[dict[str, float]]:
    """Where the row asks for it, or where a shallow beam has no room for two with end distances of 2·d."""
    edge, (top, bottom) = rounded_up(2 * BOLTS.value(bolt, "d")), _plate_limits(brief, end)
    room = bottom - rounded_up(top)
    is_shallow = all(task.section("beam").h <= DEEPEST_FOR_ONE_ROW for task in brief.tasks)
    is_needed = is_shallow and room < 2 * edge + min(pitches(brief, bolt), default=0)
    if brief.fixed.get("n1", 1 if is_needed else 2) != 1:
        return []
    e1 = min(max(edge, rounded_up(_wanted_depth(brief) / 2)), -rounded_up(-room / 2))
    e1 = brief.fixed.get("e1", max(e1, rounded_up(spacing.LEAST_EDGE * BOLTS.value(bolt, "d0"))))
    return [{"n1": 1.0, "e1": e1, "e1b": rounded_up(top + e1)}]


def _wanted_depth(brief: Brief) -> float:
    return float(beam_end.DEPTH_SHARE * max(task.section("beam").h for task in brief.tasks))


def _plate_limits(brief: Brief, end: Mapping[str, float]) -> tuple[float, float]:
    """Down from the top notch: the plate lies between the roots or notches of the beam and of its support."""
    notch = end.get("notch_top", 0.0)
    tops, bottoms = [notch], []
    for task in brief.tasks:
        beam, column, drop = task.section("beam"), task.section("column"), task.inputs["drop"]
        tops.append(beam.tf + beam.r)
        bottoms.append(beam.h - max(end.get("notch_bottom", 0.0), beam.tf + beam.r))
        if task.inputs["support"] == "beam-web":
            tops.append(column.tf + column.r - drop)
            bottoms.append(column.h - column.tf - column.r - drop)
    return max(tops) - notch, min(bottoms) - notch


def depth(j: Mapping[str, Any]) -> Num:
    return (j["n1"] - 1) * j["p1"] + 2 * j["e1"]


def throat(task: Task, j: Mapping[str, Any]) -> Num:
    """A row that leaves it blank has its welds sized by the check."""
    return task.type.joint(task.id, j).check().aw if j["aw"] is None else j["aw"]


def cuts_made(j: Mapping[str, Any]) -> Cuts:
    return Cuts(count_true(j["notch_top"] > 0, j["notch_bottom"] > 0) + 2 * (j["trim_width"] > 0))


def words(j: Mapping[str, Any]) -> Iterator[str]:
    yield f"{j['n1']} rows at {j['p1']}" if j["n1"] > 1 else "1 row"
    if j.get("n2") == 2:
        yield f"2 lines at {j['p2']}"
    if j.get("w"):
        yield f"gauge {j['w']}"
    if j.get("aw"):
        yield f"welds {j['aw']}"
    for side in ("top", "bottom"):
        if j.get(f"notch_{side}"):
            yield f"{side} notch {j[f'notch_{side}']}×{j['notch_length']}"
    if j.get("trim_width"):
        yield f"flanges trimmed to {j['trim_width']} over {j['trim_length']}"
