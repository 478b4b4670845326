"""The welded ends of angles and flats that are offered. The joint's own checks judge them."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from ecjoint.calc import ROOT2, ROOT3, maximum
from ecjoint.formulas.welds import LEAST_THROAT, weld_lmin
from ecjoint.joints.shared.gusset import design
from ecjoint.joints.shared.gusset.member import Lapped
from ecjoint.joints.types.gusset_welded import square_edge
from ecjoint.search.bill import Item, Weld
from ecjoint.search.family import rounded_up
from ecjoint.search.listing import Brief, Candidate, listed
from ecjoint.search.task import Task

FIELDS = ("aw", "L_heel", "L_toe", *design.FIELDS)
LENGTHS = (60, 80, 100, 120, 140, 160, 180, 200, 230, 260, 300, 350, 400, 450, 500, 600, 700)
BESIDE_WELD = 10.0
"""In mm, from a fillet's toe to the gusset's side."""


def _details(brief: Brief, members: list[Lapped]) -> Iterator[Candidate]:
    edges = design.Edges(brief)
    s = max(members, key=lambda each: each.s.joined).s
    largest = 0.71 * min(map(square_edge, members))
    throats = [each for each in brief.stock.throats if each <= largest] or [LEAST_THROAT]
    has_end = any(task.inputs["end_weld"] == "yes" for task in brief.tasks)
    for weld in brief.grid(aw=throats, L_heel=[each for each in LENGTHS if each >= s.joined]):
        aw, heel = weld["aw"], weld["L_heel"] - 2 * weld["aw"]
        # The two welds balance about the member's centroid.
        toe = max(heel * s.centroid / (s.joined - s.centroid), weld_lmin(aw))
        weld["L_toe"] = rounded_up(toe + 2 * aw, 10)
        margins = (max(ROOT2 * aw + BESIDE_WELD, share * heel / ROOT3) for share in (0, 0.5, 1))
        widths = {design.stock_width(brief, s.joined + 2 * margin) for margin in margins}
        for plate in brief.grid(tp=brief.stock.thicknesses, bp=widths):
            offered = edges.offered(plate["tp"], plate["bp"], ROOT2 * aw * has_end, s.joined - s.centroid)
            yield from (weld | plate | edge for edge in offered)


def bill(task: Task, j: Mapping[str, Any]) -> Iterator[Item]:
    yield from design.gusset_items(j, maximum(j["L_heel"], j["L_toe"]), j["bp"])
    across = design.lapped_in(task).s.joined * (j["end_weld"] == "yes")
    yield Weld(j["aw"], j["angles"] * (j["L_heel"] + j["L_toe"] + across))


def words(j: Mapping[str, Any]) -> Iterator[str]:
    yield f"welds {j['aw']}, {j['L_heel']} and {j['L_toe']} long"
    yield from design.edge_words(j)


DESIGNER = listed(FIELDS, partial(design.thin_if_possible, _details), bill, words)
