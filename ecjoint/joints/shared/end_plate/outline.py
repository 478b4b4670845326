"""The beam's end as the plate meets it: cut square, or sloping, or deepened by a haunch.

The plate is vertical. Depths and the flanges' `tf` are measured along it, and forces act along and across it.
"""

from typing import NamedTuple

from ecjoint.calc import (
    PI,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    atan,
    cos,
    given,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sin,
    sqrt,
)
from ecjoint.formulas.sections import DIMENSIONS, epsilon
from ecjoint.joints.shared import parts

WIDEST_FLANGE = 28
"""Two outstands of class 3, in units of ε·tf."""


class Outline(NamedTuple):
    """`top` and `bottom` are the two outer flanges, each with its `b`, `tf`, `tw`, `r` and `fy`."""

    depth: Num
    beam_depth: Num
    web: Num
    """The length of web that is clear of the flanges and their roots."""
    top: Steps
    bottom: Steps
    is_square: bool = False
    haunch: Steps | None = None
    """The section that it is cut from."""

    @property
    def has_haunch(self) -> bool:
        return self.haunch is not None

    def flange(self, side: str) -> Steps:
        return self.top if side == "top" else self.bottom

    def level(self, side: str) -> Num:
        """The depth of a flange's centre."""
        return self.top.tf / 2 if side == "top" else self.depth - self.bottom.tf / 2

    def pulled(self, side: str) -> Num:
        """The thickness of a flange that counts against a pull across the plate."""
        cut = self.flange(side)
        return cut.tf if self.is_square else cut.t * cos(cut.angle)

    @property
    def middle(self) -> Num:
        """The depth of the centre of the beam's own bottom flange."""
        return self.beam_depth - self.top.tf / 2


def square(beam: Steps) -> Outline:
    return Outline(beam.h, beam.h, beam.d, beam, beam, is_square=True)


def outline(c: Calculation, j: Steps, beam: Steps) -> Outline:
    is_described = any_of(is_given(j.haunch_length), is_given(j.haunch))
    require(
        any_of(is_given(j.haunch_depth), negate(is_described)),
        "haunch_depth",
        "is missing, and a haunch needs it",
    )
    has_haunch = c.layout(given(j.haunch_depth, 0.0) > 0, "haunch_depth", "whether there is a haunch")
    if not has_haunch and not c.layout(j.slope != 0, "slope", "whether the beam slopes"):
        return square(beam)
    c.pitch = j.slope * PI / 180
    c.hb = beam.h / cos(c.pitch)
    top, bottom = c.row("cut", "top"), c.row("cut", "bottom")
    _own_flange(top, beam, c.pitch)
    haunch = _haunch_section(c, j, beam) if has_haunch else None
    if haunch:
        _haunch_flange(c, j, bottom, beam, haunch)
    else:
        _own_flange(bottom, beam, c.pitch)
    for cut in (top, bottom):
        cut.tan = sin(cut.angle) / cos(cut.angle)
        cut.tf = cut.t / cos(cut.angle)
        # One of a pair of fillets has the force's component along the plate against it, 4.5.3.2(6).
        cut.skew = sqrt(1 + abs(cut.tan) + cut.tan**2)
    c.depth = c.hb + j.haunch_depth if has_haunch else c.hb
    web = c.depth - top.tf - top.r - bottom.tf - bottom.r
    c.d_web = web - minimum(j.haunch_depth, top.tf + 2 * top.r) if has_haunch else web
    require(c.d_web > 0, "haunch", "has a flange and roots that leave no web")
    c.note("The plate is vertical. V_Ed acts along it, and N_Ed across it on the beam's own centre line.")
    c.note("No published example checks a haunch or a slope. Their statics are from first principles.")
    return Outline(c.depth, c.hb, c.d_web, top, bottom, haunch=haunch)


def _own_flange(cut: Steps, beam: Steps, angle: Num) -> None:
    cut.angle, cut.b, cut.t, cut.tw, cut.r, cut.fy = angle, beam.b, beam.tf, beam.tw, beam.r, beam.fy


def _haunch_flange(c: Calculation, j: Steps, cut: Steps, beam: Steps, s: Steps) -> None:
    require(is_given(j.haunch_length), "haunch_length", "is missing, and a haunch needs it")
    rise = j.haunch_depth + j.haunch_length * sin(c.pitch)
    c.theta = atan(rise / (j.haunch_length * cos(c.pitch))) - c.pitch
    # A haunch that is shallower than its flange is thick shares the force with the beam's own flange.
    c.share_h = minimum(j.haunch_depth / s.tf, 1)
    if s is beam:
        _own_flange(cut, beam, c.pitch + c.share_h * c.theta)
        return
    c.b_h = minimum(s.b, maximum(j.bp, beam.b), s.tw + 2 * s.r + WIDEST_FLANGE * epsilon.inline(s.fy) * s.tf)
    cut.angle = c.pitch + c.share_h * c.theta
    cut.b, cut.t, cut.tw, cut.r = (
        own + c.share_h * (other - own)
        for own, other in ((beam.b, c.b_h), (beam.tf, s.tf), (beam.tw, s.tw), (beam.r, s.r))
    )
    cut.fy = minimum(beam.fy, s.fy)


def _haunch_section(c: Calculation, j: Steps, beam: Steps) -> Steps:
    own = ("haunch", *[f"haunch_{name}" for name in (*DIMENSIONS, "steel", "fy", "fu")])
    is_own = all_of(*[negate(is_given(j[name])) for name in own])
    if c.layout(is_own, "haunch", "whether the haunch is cut from the beam's section"):
        return beam
    return parts.i_section(c, j, "haunch")
