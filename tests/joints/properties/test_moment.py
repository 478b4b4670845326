"""Seeded properties of the moment joints, from statics and geometry alone.

ECJOINT_DESIGNS sets how many end plates are designed.
"""

import math
import os
import random
from functools import cache
from itertools import combinations, pairwise
from types import SimpleNamespace

import pytest

from ecjoint import design_joint, section
from ecjoint.catalogue.angles import ANGLES
from ecjoint.joints import make_joint
from tests.support.derived.members import Derivation
from tests.support.joints import edits, refusal, templates

PLATES = ("end-plate", "splice-end-plate")
TYPES = (*PLATES, "welded", "flange-cleats")
SHAPE = (
    *("bolt", "w", "bp", "tp", "rows", "shear_rows", "top", "bottom", "af", "aw", "beam", "column", "beta"),
    *("angle", "ba", "gc", "gb", "pb", "wb", "gap", "e1b", "doubler", "column_end"),
    *("slope", "haunch_depth", "haunch_length"),
)


@cache
def passing(type_name):
    """Disturbed templates, each with forces in a random direction that use it almost fully."""
    rng, found = random.Random(10), []
    for joint in templates(type_name) * (150 // len(templates(type_name))):
        joint = joint.changed(edits(joint, rng, 3, [name for name in SHAPE if name in joint.inputs]))
        if "stiffeners" in joint.inputs and rng.random() < 0.3:
            joint = joint.changed({"stiffeners": "both", "ts": rng.choice([12, 20, 40]), "a_s": 6})
        forces = {"M_Ed": rng.uniform(-60, 120), "V_Ed": rng.uniform(-60, 60), "N_Ed": rng.uniform(-300, 300)}
        if refusal(joint := joint.changed(forces)):
            continue
        scale = 0.999 / joint.check().utilisation
        joint = joint.changed({name: force * scale for name, force in forces.items()})
        if scale > 1e-3 and joint.check().status == "pass":
            found.append(joint)
    assert len(found) > 25
    return found


def parts_of(joint):
    d = Derivation(joint.inputs)
    column = d.section("column") if "column" in joint.inputs else None
    return d.j, d.beam, column, d.bolt() if "bolt" in joint.inputs else None


def depths_of(j, beam):
    """Along the support: the beam's depth, and the whole depth with any haunch."""
    own = beam.h / math.cos(math.radians(vars(j).get("slope", 0)))
    return own, own + (vars(j).get("haunch_depth") or 0)


def assert_in_equilibrium(joint):
    """Moments about each flange, with no tie above its strength; the push on the column; and the shear."""
    (j, beam, column, bolt), result = parts_of(joint), joint.check()
    own, whole = depths_of(j, beam)
    flanges = [beam.tf / 2, whole - beam.tf / 2]
    if joint.type.name in PLATES:
        depths = sorted(j.rows + j.shear_rows)
        ties = dict.fromkeys(depths, 2 * bolt.Ft)
        reported = depths[-len(result.Ftr_Rd) :] if j.M_Ed < 0 else depths
        for depth, force in zip(reported, result.Ftr_Rd, strict=False):
            if (depth < own / 2) == (j.M_Ed >= 0):
                ties[depth] = force
    elif joint.type.name == "welded":
        ties = dict.fromkeys(flanges, result.Mj_Rd * 1e3 / (beam.h - beam.tf))
        ties = {depth: max(force, beam.b * beam.tf * beam.fy) for depth, force in ties.items()}
    else:
        t = ANGLES.value(j.angle, "t")
        flanges, ties = [-t / 2, beam.h + t / 2], dict.fromkeys((-j.gc, beam.h + j.gc), 2 * bolt.Ft)
        ties[beam.h + j.gc if j.M_Ed < 0 else -j.gc] = result.Ftr_Rd[0]
    for pivot, sign in zip(flanges, (-1, 1), strict=True):
        arms = {depth: max(sign * (pivot - depth), 0) for depth in ties}
        opening = sign * j.M_Ed * 1e3 + j.N_Ed * abs(pivot - own / 2)
        assert opening <= sum(ties[depth] * arm for depth, arm in arms.items()) * 1.001
        longest = max(*arms.values(), flanges[1] - flanges[0])
        if column and j.stiffeners == "none":
            stiff = beam.tf + 3 * (vars(j).get("af") or 10) + 2 * vars(j).get("tp", 10)
            crushing = (stiff + 5 * (column.tf + column.r)) * (column.tw + 2 * j.doubler) * column.fy
            assert opening / longest - j.N_Ed <= crushing
    assert abs(j.V_Ed) <= beam.Av * beam.fy / math.sqrt(3)
    if joint.type.name in PLATES:
        assert abs(j.V_Ed) <= 2 * len(ties) * bolt.Fv


def box(name, along, down, across):
    """Along the beam from the support's face, down from its top, and across from its web's centre."""
    return SimpleNamespace(name=name, spans=[sorted(span) for span in (along, down, across)])


def around(centre, radius):
    return centre - radius, centre + radius


def boxes(joint):
    """The steel, and the nuts and washers, on one side of the web."""
    j, beam, column, bolt = parts_of(joint)
    nut, radius, steel = bolt.washer + bolt.nut, bolt.dw / 2, []
    if joint.type.name in PLATES:
        own, whole = depths_of(j, beam)
        depths, face, levels = j.rows + j.shear_rows, j.tp, (beam.tf / 2, whole - beam.tf / 2)
        for level in (*levels, own - beam.tf / 2):
            steel += [
                box("flange and welds", (0, 999), around(level, beam.tf / 2 + j.af * 2**0.5), (0, beam.b / 2))
            ]
        steel += [box("web and weld", (0, 999), (0, whole), (0, beam.tw / 2 + j.aw * 2**0.5))]
        steel += [
            box("past the plate", (0, 999), span, (0, 999))
            for span in ((-999, -j.top), (whole + j.bottom, 9999))
        ]
        steel += [box("beside the plate", (0, 999), (-999, 9999), (j.bp / 2, 999))]
        nuts = []
    else:
        face, root = ANGLES.value(j.angle, "t"), 0.8 * ANGLES.value(j.angle, "r1")
        depths, levels = (-j.gc, beam.h + j.gc), (-face / 2, beam.h + face / 2)
        steel += [box("angle's root", (0, face + root), (-face - root, beam.h + face + root), (0, j.ba / 2))]
        steel += [box("beam's root", (j.gap, 999), (0, beam.h), (0, beam.tw / 2 + 0.8 * beam.r))]
        spans = ((-face - nut, -face), (beam.tf, beam.tf + nut))
        spans += tuple((beam.h - a, beam.h - b) for a, b in spans)
        nuts = [
            box("nut on the beam", around(j.gb + row * j.pb, radius), span, around(j.wb / 2, radius))
            for row in range(int(j.nb))
            for span in spans
        ]
        # The root's box only bounds the outer nuts: the inner ones are within the beam.
        steel[0].spans[1] = [-face - root, 0]
        if j.cleat:
            length = (j.e1b - j.e1, j.e1b + (j.n1 - 1) * j.p1 + j.e1)
            leg = (0, ANGLES.value(j.cleat, "h")), length, (0, beam.tw / 2 + ANGLES.value(j.cleat, "t") + nut)
            steel.append(box("web cleat and its nuts", *leg))
    nuts += [box("nut", (face, face + nut), around(z, radius), around(j.w / 2, radius)) for z in depths]
    if column:
        behind = (-column.tf - nut, -column.tf)
        nuts += [box("nut in the column", behind, around(z, radius), around(j.w / 2, radius)) for z in depths]
        steel += [
            box("column's web", behind, (-999, 9999), (0, column.tw / 2 + max(0.8 * column.r, j.doubler)))
        ]
        steel += [box("past the column", behind, (-999, 9999), (column.b / 2, 999))]
        steel += [
            box(
                "above the column",
                behind,
                (-9999, -(999 if j.column_end is None else j.column_end)),
                (0, 999),
            )
        ]
        for side, level in zip(("top", "bottom"), levels, strict=True):
            if j.stiffeners in (side, "both"):
                steel.append(box("stiffener", behind, around(level, j.ts / 2 + j.a_s * 2**0.5), (0, 999)))
    return steel, nuts


def welded_boxes(joint):
    """What the fillets must keep out of, and the fillets inside the beam's flanges."""
    j, beam, column, _ = parts_of(joint)
    leg, web_leg, side = (j.af or 0) * 2**0.5 * (j.flange_weld == "fillet"), j.aw * 2**0.5, beam.tw / 2
    inner = [(beam.tf, beam.tf + leg), (beam.h - beam.tf - leg, beam.h - beam.tf)]
    fillets = [box("flange's fillet", (0, leg), span, (side + web_leg, side + web_leg + 1)) for span in inner]
    fillets.append(box("web's fillet", (0, web_leg), (beam.tf, beam.h - beam.tf), (side, side + web_leg)))
    steel = [box("beside the column", (0, 999), (-999, 9999), (column.b / 2, 999))]
    steel += [box("flange", (0, 999), (top, top + beam.tf), (0, beam.b / 2)) for top in (0, beam.h - beam.tf)]
    return steel, fillets


def assert_fits(joint):
    steel, nuts = (welded_boxes if joint.type.name == "welded" else boxes)(joint)
    for first, second in [*combinations(nuts, 2), *((nut, part) for nut in nuts for part in steel)]:
        overlaps = [min(a[1], b[1]) - max(a[0], b[0]) for a, b in zip(first.spans, second.spans, strict=True)]
        assert min(overlaps) < 1e-6, (first, second)


@pytest.mark.parametrize("type_name", TYPES)
def test_a_passing_joint_is_in_equilibrium_and_fits(type_name):
    for joint in passing(type_name):
        assert_in_equilibrium(joint)
        assert_fits(joint)


@pytest.mark.parametrize("type_name", ["end-plate", "welded", "flange-cleats"])
@pytest.mark.parametrize(
    "token",
    [
        {"doubler": 2},
        {"stiffeners": "both", "ts": 2, "a_s": 3},
        {"stiffeners": "both", "ts": 12, "bs": 30, "a_s": 6},
    ],
    ids=str,
)
def test_a_token_part_gains_nothing(type_name, token):
    bare = [
        each
        for each in passing(type_name)
        if each.inputs["stiffeners"] == "none" and not each.inputs["doubler"]
    ]
    for joint in bare[:10]:
        result = joint.changed(token).check()
        assert (result.status, result.values) == ("fail", joint.check().values)


@pytest.mark.parametrize("type_name", PLATES)
@pytest.mark.parametrize(
    "token",
    [
        {"haunch_depth": 1, "haunch_length": 2000},
        {"haunch_depth": 1, "haunch_length": 20, "haunch": "HEB700"},
        {"slope": 0.1},
    ],
    ids=str,
)
def test_a_haunch_or_a_slope_that_tends_to_nothing_gives_the_plain_joint(type_name, token):
    joint = templates(type_name)[0]
    for forces in ({}, {"M_Ed": -40, "N_Ed": 100}, {"N_Ed": -200}):
        plain, changed = joint.changed(forces).check(), joint.changed(forces | token).check()
        assert changed.status == plain.status
        for key in ("utilisation", "Mj_Rd", "Sj_ini", "V_Rd"):
            assert getattr(changed, key) == pytest.approx(getattr(plain, key), rel=0.025), key


def test_a_token_rib_gives_a_token_gain():
    joint = templates("splice-end-plate")[0].changed({"tp": 12})
    bare, token, whole = (
        joint.changed(rib).check()
        for rib in ({}, {"rib": "top", "t_rib": 4, "l_rib": 10}, {"rib": "top", "t_rib": 12})
    )
    assert (token.Mj_Rd, token.Sj_ini) == pytest.approx((bare.Mj_Rd, bare.Sj_ini), rel=0.002)
    assert whole.Mj_Rd > 1.1 * bare.Mj_Rd


def _results(joint):
    result = joint.check()
    used = max(each.utilisation for each in result.checks if each not in result.detailing)
    return [result.Mj_Rd, result.V_Rd, used], "Triangular limit" in result.values.get("row_governing", ())


@pytest.mark.parametrize(
    ("type_name", "changes", "name", "start", "end"),
    [
        *((name, {}, "N_Ed", -200, 200) for name in TYPES),
        ("end-plate", {"top": 25, "rows": "60", "column": "HEA200"}, "column_end", 1, 400),
        ("end-plate", {"shear_rows": None}, "N_Ed", -100, 200),
        ("splice-end-plate", {"bp": 340, "tp": 15}, "w", 90, 270),
        (
            "splice-end-plate",
            {"steel": "S355", "M_Ed": 150, "V_Ed": 450, "rows": "60 130 200 270"},
            "beam_fy",
            235,
            355,
        ),
        ("welded", {"V_Ed": 0}, "beam_tw", 3.2, 9),
        ("flange-cleats", {"beam": "HEB360", "wb": 110}, "M_Ed", -20, 20),
    ],
)
def test_a_small_change_of_input_gives_a_small_change_of_result(type_name, changes, name, start, end):
    """The greatest step is halved until it vanishes. Of the standard's own, only 6.2.7.2(9) is met here."""
    joint = templates(type_name)[0]
    joint = make_joint({"type": type_name} | joint.inputs | changes)

    def point(value):
        return value, *_results(joint.changed({name: value}))

    def step(low, high):
        return max(abs(a - b) / max(a, b, 1) for a, b in zip(low[1], high[1], strict=True))

    points = [point(start + (end - start) * n / 16) for n in range(17)]
    low, high = max(pairwise(points), key=lambda pair: step(*pair))
    for _ in range(10):
        middle = point((low[0] + high[0]) / 2)
        low, high = max((low, middle), (middle, high), key=lambda pair: step(*pair))
    assert step(low, high) < 1e-3 or low[2] != high[2]


def assert_sound(design, cases):
    for case in cases:
        joint = make_joint(design.fields | case)
        result = joint.check()
        assert (result.status, result.warnings) == ("pass", ())
        assert_in_equilibrium(joint)
        assert_fits(joint)


@pytest.mark.slow
def test_designs_pass_with_no_warning_and_fit():
    rng, count, found = random.Random(4), int(os.environ.get("ECJOINT_DESIGNS", 25)), 0
    for _ in range(count):
        depth = rng.choice([200, 240, 300, 360, 450, 600])
        moment = rng.uniform(0.1, 0.5) * (depth / 100) ** 2.6 * 9
        row = {
            "type": "end-plate", "beam": f"IPE{depth}", "steel": rng.choice(["S275", "S355"]),
            "column": rng.choice(["HEA240", "HEB260", "HEB300", "HEA400", "IPE500"]), "bolt_class": "8.8",
            "annex": rng.choice(["EN", "EN", "UK", "DE"]), "column_end": rng.choice([None, None, 0, 120]),
        }  # fmt: skip
        # A column that cannot carry the moment is rightly warned of, whatever the joint.
        moment = min(moment, 0.9 * section(row["column"], "Wpl_y") * 265 / 1e6)
        cases = [
            {"M_Ed": moment, "V_Ed": rng.uniform(0, 0.5 * depth), "N_Ed": rng.uniform(-0.3, 0.4) * depth},
            {"M_Ed": rng.uniform(-0.5, 0.3) * moment, "V_Ed": 0, "N_Ed": rng.uniform(0, 0.3) * depth},
        ]
        design = design_joint(row, cases)
        if design.found:
            found += 1
            assert_sound(design, cases)
    assert found >= 0.9 * count


@pytest.mark.slow
def test_designs_of_eaves_apexes_and_welded_joints_pass_and_fit():
    rng, count, found = random.Random(5), int(os.environ.get("ECJOINT_DESIGNS", 25)) // 4, 0
    for type_name in (("end-plate", "splice-end-plate", "welded") * count)[:count]:
        depth = rng.choice([240, 300, 360, 450, 550])
        moment = rng.uniform(0.2, 0.5) * (depth / 100) ** 2.6 * 9
        row = {"type": type_name, "beam": f"IPE{depth}", "steel": rng.choice(["S275", "S355"])}
        if type_name != "splice-end-plate":
            row |= {"column": rng.choice(["IPE600", "HEA500"]), "column_end": rng.choice([400, 30, 120])}
        if type_name != "welded":
            row |= {"slope": rng.uniform(-12, 15), "bolt_class": "8.8", "N_tie": rng.choice([0, 150])}
            row |= {"haunch_depth": rng.choice([0, 0.1, 0.4, 0.9]) * depth, "haunch_length": 5 * depth}
        cases = [
            {"M_Ed": moment, "V_Ed": rng.uniform(0, 0.1 * depth), "N_Ed": rng.uniform(-0.2, 0.2) * depth},
            {"M_Ed": rng.uniform(-0.9, 0) * moment, "V_Ed": 0, "N_Ed": rng.uniform(0, 0.2) * depth},
        ]
        design = design_joint(row, cases)
        if design.found:
            found += 1
            assert_sound(design, cases)
    assert found >= 0.9 * count
