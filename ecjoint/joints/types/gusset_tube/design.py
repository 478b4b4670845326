"""The slotted ends of tubes that are offered. The tongue and the gusset are cut from one size of flat."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

from ecjoint.calc import ROOT2
from ecjoint.catalogue.hollow import HOLLOW_SECTIONS
from ecjoint.joints.shared.gusset import design
from ecjoint.search.bill import Cuts, Item, Plate, Weld
from ecjoint.search.family import rounded_up, up_to
from ecjoint.search.listing import Brief, Candidate, listed
from ecjoint.search.task import Task

FIELDS = (*design.BOLT_FIELDS, "t_tongue", "b_tongue", "aw", "Lw", "gap", *design.FIELDS)
ROWS = (2, 3, 4, 6)
WELDS = ((0, 1), (0.6, 1.4), (0.9, 1.4), (0.9, 2), (0.9, 3))
"""The least throat over the wall, and the least effective length over the tube's depth."""
WIDTHS = (1, 1.5)
"""Of the narrowest tongue that fits."""
BESIDE_WELD = 10.0
"""In mm, from a fillet's toe to the tongue's side or the gusset's end."""


def candidates(brief: Brief) -> Iterator[Candidate]:
    stock, edges = brief.stock, design.Edges(brief)
    h, wall = (max(HOLLOW_SECTIONS.value(task.inputs["tube"], name) for task in brief.tasks) for name in "ht")
    for (thick, long), wide in product(WELDS, WIDTHS):
        aw = brief.fixed.get("aw", up_to(stock.throats, thick * wall)[-1])
        room = ROOT2 * aw + BESIDE_WELD
        weld = {"aw": aw, "Lw": rounded_up(long * h + 2 * aw, 10), "gap": rounded_up(room)}
        for across in brief.grid(bolt=stock.bolts, n2=(1, 2)):
            bolt, has_two = design.bolt_of(brief, across["bolt"]), across["n2"] == 2
            least = max(h + 2 * room, 2 * bolt.end + has_two * brief.fixed.get("p2", bolt.pitches[0]))
            width = brief.fixed.get("b_tongue", design.stock_width(brief, wide * least))
            bp, end = brief.fixed.get("bp", width), brief.fixed.get("e1b", bolt.end)
            # Lines far apart spread the force over the most plate, which is what resists the sway.
            p2 = brief.fixed.get("p2", min((min(width, bp) - 2 * bolt.end) // 10 * 10, 200)) * has_two
            across |= {"p1": bolt.pitches[0], "p2": p2 or None, "e1": bolt.end, "e1b": end}
            across |= {"e2": (bp - p2) / 2, "b_tongue": width, "bp": bp}
            for each in brief.grid(bolt_class=stock.bolt_classes, n1=ROWS, tp=stock.thicknesses):
                detail = weld | across | each | {"t_tongue": each["tp"]}
                yield from (detail | edge for edge in edges.offered(each["tp"], bp, end, width / 2))


def bill(task: Task, j: Mapping[str, Any]) -> Iterator[Item]:
    yield from design.bolted_items(j, 2)
    length = j["e1b"] + (j["n1"] - 1) * j["p1"] + j["e1"] + j["gap"] + j["Lw"]
    yield Plate("Tongue", 1, length, j["b_tongue"], j["t_tongue"])
    yield Weld(j["aw"], 4 * j["Lw"])
    yield Cuts(1)


def words(j: Mapping[str, Any]) -> Iterator[str]:
    yield from design.bolt_words(j)
    yield f"4 welds {j['aw']}, {j['Lw']} long"
    yield from design.edge_words(j)


DESIGNER = listed(FIELDS, candidates, bill, words)
