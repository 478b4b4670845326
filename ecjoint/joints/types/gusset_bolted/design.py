"""The bolted ends of angles and flats that are offered. The joint's own checks judge them."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from ecjoint.formulas.gussets import whitmore
from ecjoint.joints.shared import spacing
from ecjoint.joints.shared.gusset import design
from ecjoint.joints.shared.gusset.member import Lapped
from ecjoint.search.bill import Item
from ecjoint.search.family import rounded_up
from ecjoint.search.listing import Brief, Candidate, listed
from ecjoint.search.task import Task

FIELDS = (*design.BOLT_FIELDS, "e2b", *design.FIELDS)
ROWS = (2, 3, 4, 5, 6, 7, 8, 10)
BACK_MARK = 0.55
"""Of the leg: this gives the usual back marks of one line of bolts."""


def _details(brief: Brief, members: list[Lapped]) -> Iterator[Candidate]:
    edges = design.Edges(brief)
    narrowest = min(members, key=lambda each: each.s.joined)
    reach = max(each.s.joined - each.s.centroid for each in members)
    for across in brief.grid(bolt=brief.stock.bolts, n2=(1, 2)):
        bolt = design.bolt_of(brief, across["bolt"])
        p2, e2b = _lines(brief, narrowest, bolt, across["n2"])
        if e2b < spacing.LEAST_EDGE * bolt.d0 and not brief.fixed.keys() & {"bolt", "e2b"}:
            continue
        # The gusset is centred on the bolts, and as wide as the member at least.
        side = max(bolt.end, brief.fixed.get("e2", 0), e2b, narrowest.s.joined - e2b - p2)
        end = brief.fixed.get("e1b", bolt.end)
        across |= {"p2": p2 or None, "e1": bolt.end, "e1b": end, "e2b": e2b if narrowest.is_angle else None}
        for along in brief.grid(n1=ROWS, p1=bolt.pitches):
            spread = whitmore(p2, (along["n1"] - 1) * along["p1"])
            widths = {
                design.stock_width(brief, max(p2 + 2 * side, share * spread)) for share in (0.6, 1, 1.5)
            }
            for plate in brief.grid(
                bolt_class=brief.stock.bolt_classes, tp=brief.stock.thicknesses, bp=widths
            ):
                detail = across | along | plate | {"e2": (plate["bp"] - p2) / 2}
                yield from (detail | edge for edge in edges.offered(plate["tp"], plate["bp"], end, reach))


def _lines(brief: Brief, member: Lapped, bolt: design.Bolt, lines: float) -> tuple[float, float]:
    """p2 and e2b."""
    s = member.s
    p2 = brief.fixed.get("p2", rounded_up(3 * bolt.d0 - 10, 10)) if lines > 1 else 0.0
    if not member.is_angle:
        return p2, (s.joined - p2) / 2
    mark = rounded_up(s.t + 0.8 * s.r1 + bolt.dw / 2)
    if s.joined - p2 - (usual := rounded_up(BACK_MARK * s.joined - p2 / 2)) >= 1.5 * bolt.d0:
        mark = max(mark, usual)
    return p2, brief.fixed.get("e2b", s.joined - mark - p2)


def bill(task: Task, j: Mapping[str, Any]) -> Iterator[Item]:
    return design.bolted_items(j, j["angles"] + 1)


def words(j: Mapping[str, Any]) -> Iterator[str]:
    yield from design.bolt_words(j)
    yield from design.edge_words(j)


DESIGNER = listed(FIELDS, partial(design.thin_if_possible, _details), bill, words)
