"""What the splices' sketches share. x = 0 is the middle of the gap."""

from ecjoint.calc import Calculation, Steps
from ecjoint.drawing.canvas import (
    DARK,
    LIGHT,
    MID,
    THIN,
    WHITE,
    Sketch,
    Span,
    View,
    mm,
)
from ecjoint.drawing.members import beam_side, section_name


def lower_column(c: Calculation) -> Steps | None:
    return c.record.rows.get(("lower_column", ""))


def two_ends(
    sketch: Sketch, beam: Steps, j: Steps, gap: float, reach: float, lower: Steps | None = None
) -> View:
    view = sketch.view("Side")
    beam_side(view, beam, -reach, -gap / 2)
    if lower:
        top = (beam.h - lower.h) / 2
        view.rectangle(gap / 2, top, reach, top + lower.h, MID)
        view.rectangle(gap / 2, top + lower.tf, reach, top + lower.h - lower.tf, LIGHT)
    else:
        beam_side(view, beam, gap / 2, reach)
    sketch.legend.append(f"{sketch.say('Member')}: {section_name(j.beam, beam)}")
    return view


def covered(
    sketch: Sketch, c: Calculation, j: Steps, flange_end: float, web_end: float, hp: float
) -> tuple[View, View]:
    """The side and the plan of a splice whose plates end so far from the middle. Both centre on y = h/2."""
    beam, say = c.row("beam"), sketch.say
    reach, middle = max(flange_end, web_end) + 30, beam.h / 2
    lower = lower_column(c)
    side, plan = two_ends(sketch, beam, j, c.gap, reach, lower), sketch.view("Plan")
    step = (lower.h - beam.h) / 2 if lower else 0
    if lower:
        sketch.legend.append(f"{say('Lower column')}: {section_name(j.lower_column, lower)}")
        sketch.legend.append(f"{say('Packs')}: {mm(c.row('both').t_pack)}")
        for top in (-step, beam.h):
            side.rectangle(-flange_end, top, -c.gap / 2, top + step, WHITE)
        if j.t_division:
            side.rectangle(-c.gap / 2, -step, c.gap / 2, beam.h + step, DARK)
    for top in (-step - j.tp, beam.h + step):
        side.rectangle(-flange_end, top, flange_end, top + j.tp, DARK)
    side.rectangle(-web_end, middle - hp / 2, web_end, middle + hp / 2, MID)
    for sign, b in ((-1, beam.b), (1, (lower or beam).b)):
        plan.rectangle(sign * c.gap / 2, middle - b / 2, sign * reach, middle + b / 2, LIGHT)
    plan.rectangle(-flange_end, middle - j.bp / 2, flange_end, middle + j.bp / 2, MID)
    for sign in (-1, 1):
        plan.line(sign * c.gap / 2, middle - beam.b / 2, sign * c.gap / 2, middle + beam.b / 2, THIN)
    side.chain("right", -step - j.tp, "tp", reach=flange_end)
    plan.centred("above", 0, Span("t_division" if lower and j.t_division else "gap", c.gap))
    sketch.legend += [
        f"{say('Flange plates')}: 2 × {mm(2 * flange_end)} × {mm(j.bp)} × {mm(j.tp)}",
        f"{say('Web plates')}: 2 × {mm(2 * web_end)} × {mm(hp)}, tp_web = {mm(j.tp_web)}",
    ]
    return side, plan


def stand_if_column(c: Calculation, j: Steps, *views: View) -> None:
    """Call it last. A member is a column if it bears, has a lower one, or takes a column's least forces."""
    if j.contact == "yes" or lower_column(c) or ("axes" in c and c.axes == 2):
        for view in views:
            view.stand_upright()
