"""Steps that many joint types share: partial factors, steel, I-sections and bolts."""

from functools import partial

from ecjoint.calc import (
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    at_most,
    given,
    is_given,
    lookup,
    maximum,
    negate,
    require,
    when,
)
from ecjoint.catalogue.steels import STEELS
from ecjoint.formulas.beams import class_of_parts, slenderness_of_parts
from ecjoint.formulas.bolts import LOOSE, is_small_and_loose
from ecjoint.formulas.look_ups import annex, beta_w, bolt, bolt_class, section, steel_fu, steel_fy
from ecjoint.formulas.sections import (
    DIMENSIONS,
    is_i_section,
    section_a,
    section_av,
    section_iy,
    section_wply,
)


def partial_factors(c: Calculation, j: Steps, *names: str) -> list[Num]:
    """Each the annex's unless it is overridden. Call this first: `steel` needs its `t_max`."""
    c.t_max = annex(j.annex, "t_max")
    return [given(j[name], annex(j.annex, name)) for name in names]


def steel(c: Calculation, j: Steps, part: str, thickness: Num, field: str, s: Steps | None = None) -> Steps:
    """The steps `grade`, `fy`, `fu` and `beta_w` of a part. `field` is the input that gives its thickness.

    They go in the part's own row, unless `s` is another part that is cut from the same steel.
    """
    s = s or c.row(part)
    grade, fy, fu = j[f"{part}_steel"], j[f"{part}_fy"], j[f"{part}_fu"]
    require(any_of(is_given(grade), is_given(j.steel)), "steel", "is missing")
    s.grade = given(grade, j.steel)
    is_listed = all_of(thickness <= c.t_max, thickness <= lookup(STEELS, s.grade, "t_max"))
    require(
        any_of(is_listed, all_of(is_given(fy), is_given(fu))),
        field,
        "is thicker than the annex gives a strength for: give the part's fy and fu",
        thickness,
    )
    s.fy = given(fy, lambda: steel_fy(s.grade, thickness, j.annex))
    s.fu = given(fu, lambda: steel_fu(s.grade, thickness, j.annex))
    require(s.fy <= 460, f"{part}_fy", "is above 460 N/mm², which EN 1993-1-8 does not cover", s.fy)
    require(s.fu <= 720, f"{part}_fu", "is above 720 N/mm², which no steel up to S460 has", s.fu)
    require(
        at_most(1.1 * s.fy, s.fu),
        f"{part}_fy",
        "must not exceed the ultimate strength over 1.1 (EN 1993-1-1 3.2.2)",
        s.fy,
    )
    s.beta_w = when(
        any_of(is_given(fy), is_given(fu)),
        lambda: maximum(beta_w.inline(s.grade, j.annex), _beta_w_by_strength(s.fy, s.fu)),
        lambda: beta_w(s.grade, j.annex),
    )
    return s


def _beta_w_by_strength(fy: Num, fu: Num) -> Num:
    """That of the lowest grade of Table 4.1 that is as strong. S355 has had an fu of 510."""
    result = 1.0
    for grade_fy, grade_fu, factor in ((355, 510, 0.9), (275, 430, 0.85), (235, 360, 0.8)):
        result = when(all_of(fy <= grade_fy, fu <= grade_fu), factor, result)
    return result


def i_section(c: Calculation, j: Steps, part: str) -> Steps:
    """The steps `h`, `b`, `tw`, `tf`, `r`, `d` (clear depth of the web) and `Av`, and those of its steel."""
    s = c.row(part)
    name = j[part]
    overrides = {key: j[f"{part}_{key}"] for key in DIMENSIONS}
    if not isinstance(name, str):
        is_known = any_of(is_given(name), all_of(*map(is_given, overrides.values())))
        require(is_known, part, "is missing: name a section, or give all five of its dimensions")
    s.h, s.b, s.tw, s.tf, s.r = [given(own, partial(section, name, key)) for key, own in overrides.items()]
    shape = dimensions(s)
    require(is_i_section(*shape), part, "has dimensions that leave no room for its web or flanges")
    s.d = s.h - 2 * (s.tf + s.r)
    s.Av = section_av(*shape)
    return steel(c, j, part, maximum(s.tf, s.tw), part)


def dimensions(s: Steps) -> tuple[Num, Num, Num, Num, Num]:
    return s.h, s.b, s.tw, s.tf, s.r


def in_bending(s: Steps, field: str) -> None:
    """An I-section's `A`, `Iy`, `Wpl`, its class in bending, and the modulus `W` for that class."""
    shape = dimensions(s)
    s.A, s.Iy, s.Wpl = section_a(*shape), section_iy(*shape), section_wply(*shape)
    s.flange_ratio, s.web_ratio = slenderness_of_parts(*shape, s.fy)
    s.section_class = class_of_parts(s.flange_ratio, s.web_ratio)
    require(s.section_class <= 3, field, "is of class 4 in bending, which is not covered")
    s.W = when(s.section_class <= 2, s.Wpl, 2 * s.Iy / s.h)


def bolt_sizes(j: Steps, *quantities: str) -> list[Num]:
    return [bolt(j.bolt, quantity) for quantity in quantities]


def bolts(c: Calculation, j: Steps) -> Steps:
    """The steps `d`, `d0`, `As`, `fub` and `alpha_v`."""
    s = c.row("bolt")
    s.d, s.As = bolt_sizes(j, "d", "As")
    s.d0 = when(s.d <= 14, lambda: s.d + annex.inline(j.annex, "clearance_M12"), lambda: bolt(j.bolt, "d0"))
    s.fub = given(j.fub, bolt_class(j.bolt_class, "fub"))
    require(s.fub <= 1040, "fub", "is above that of class 10.9, the strongest that is covered", s.fub)
    alpha_v = when(
        is_given(j.fub), lambda: _alpha_v_by_strength(j), lambda: bolt_class(j.bolt_class, "alpha_v")
    )
    is_loose = is_small_and_loose(s.d, s.d0)
    s.alpha_v = when(is_loose, LOOSE, 1) * alpha_v
    c.note(
        "A normal hole for M12 or M14 has 1 mm of clearance. One of 2 mm is not covered (3.6.1(5)).",
        all_of(s.d <= 14, negate(is_loose)),
    )
    c.note(
        "An M12 or M14 has a hole with 2 mm of clearance under this annex, "
        "so its shear resistance includes the 0.85 of 3.6.1(5).",
        is_loose,
    )
    return s


def _alpha_v_by_strength(j: Steps) -> Num:
    """Only the ductile classes have 0.6, so a strength above the class's own counts at 0.5."""
    own, alpha_v = (bolt_class.inline(j.bolt_class, name) for name in ("fub", "alpha_v"))
    return maximum(alpha_v * own / maximum(j.fub, own), 0.5)
