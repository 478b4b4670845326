"""The welds and the stiffening that are offered for a welded joint."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

from ecjoint.calc import given, when
from ecjoint.joints.shared.design import stiffening
from ecjoint.search.bill import Item, Weld, column_stiffening
from ecjoint.search.family import at_least, up_to
from ecjoint.search.listing import Brief, Candidate, listed
from ecjoint.search.task import Task

FIELDS = ("flange_weld", "af", "aw", *stiffening.FIELDS)
STIFFENERS, STIFFENER_THROATS = 3, 3
"""How many sizes of each are tried."""


def candidates(brief: Brief) -> Iterator[Candidate]:
    beams, columns = ([task.section(part) for task in brief.tasks] for part in ("beam", "column"))
    tf, tw, throats = max(beam.tf for beam in beams), max(beam.tw for beam in beams), brief.stock.throats
    # A fillet with a throat as thick as its part outlasts that part in every grade.
    least = stiffening.least_throat(brief.tasks, brief.stock)
    flanges: list[Candidate] = []
    kinds = brief.choices("flange_weld", ["fillet"] if "af" in brief.fixed else ["fillet", "butt"])
    if "fillet" in kinds:
        flanges += brief.grid(flange_weld=["fillet"], af=up_to(throats, max(tf, least)))
    if "butt" in kinds:
        flanges.append({"flange_weld": "butt"})
    plates: list[Candidate] = []
    for doubler in stiffening.doublers(columns, brief.stock, brief.fixed):
        kept = stiffening.web_plates(brief.fixed) if doubler else [(None, None)]
        plates += [{"doubler": doubler, "doubler_sides": n, "doubler_weld": weld} for n, weld in kept]
    webs = brief.grid(aw=up_to(throats, max(tw, least)))
    for parts in product(flanges, webs, plates, _stiffeners(brief, tf, least)):
        yield {name: value for part in parts for name, value in part.items()}


def _stiffeners(brief: Brief, tf: float, least_throat: float) -> Iterator[Candidate]:
    stock = brief.stock
    thinnest = max(0.75 * tf, *map(stiffening.thinnest_stiffener, brief.tasks))
    sizes = at_least(stock.thicknesses, thinnest, STIFFENERS) or stock.thicknesses[-1:]
    for side in brief.choices("stiffeners", ("none", "top", "bottom", "both")):
        if side == "none":
            yield {"stiffeners": side}
            continue
        for ts in brief.choices("ts", sizes):
            least = max(0.25 * ts, least_throat)
            throats = at_least(stock.throats, least, STIFFENER_THROATS) or stock.throats[-1:]
            yield from brief.grid(stiffeners=[side], ts=[ts], a_s=throats)


def bill(task: Task, j: Mapping[str, Any]) -> Iterator[Item]:
    beam, column, is_butt = task.section("beam"), task.section("column"), j["flange_weld"] == "butt"
    throat = when(is_butt, beam.tf, given(j["af"], 0.0))
    yield Weld(throat, 2 * when(is_butt, beam.b, 2 * beam.b - beam.tw), is_butt)
    yield Weld(j["aw"], 2 * (beam.h - 2 * beam.tf))
    # A web plate covers the beam, and the spread of its forces through the column's flange.
    yield from column_stiffening(task, j, beam.h + 5 * (column.tf + column.r))


def words(j: Mapping[str, Any]) -> Iterator[str]:
    yield f"welds {'butt' if j.get('flange_weld') == 'butt' else j['af']}/{j['aw']}"
    yield from stiffening.stiffening_words(j)


DESIGNER = listed(FIELDS, candidates, bill, words)
