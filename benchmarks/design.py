"""The end plate beside metku 0.1.35, and the time to design joints: `python -m benchmarks.design`.

It needs the extra `bench`. metku pins many packages, so give it an environment of its own. Times are of the
processor. The two programs take turns, so that a busy machine slows both: a rate is the median of the
rounds' ratios, with its quartiles. Where ecjoint reads the joint, metku builds it.
"""

import random
import resource
import time

import numpy as np

from ecjoint import check_joint, design, design_joint
from ecjoint.calc import Calculation, Steps
from ecjoint.calc.batch import run_arrays, take
from ecjoint.catalogue.sections import SECTIONS
from ecjoint.joints import make_joint
from ecjoint.joints.batch import greatest_utilisation, stack
from ecjoint.joints.shared.end_plate.stiffness import initial_stiffness
from ecjoint.joints.types import end_plate

PAIRS, BATCH, DESIGNS, ROUNDS = 40, 100_000, 200, 150


def three_row_joint(rng):
    beam = rng.choice([400, 450, 500, 550])
    return {
        "type": "end-plate",
        "column": f"HEB{rng.choice([260, 300, 340, 400])}",
        "beam": f"IPE{beam}",
        "steel": "S235",
        "bolt": rng.choice(["M20", "M24"]),
        "bolt_class": "10.9",
        "bp": rng.choice([220, 240, 250]),
        "tp": rng.choice([15, 20, 25]),
        "w": rng.choice([110, 120, 130]),
        "rows": (-rng.choice([40, 45]), rng.choice([55, 60]), rng.choice([135, 140, 150])),
        "shear_rows": (beam - 60,),
        "top": 90,
        "bottom": 25,
        "af": 8,
        "aw": 5,
        "M_Ed": 100,
    }


def in_metku(row):
    from metku.eurocodes.en1993.en1993_1_8 import en1993_1_8 as m
    from metku.sections.steel.ISection import HEB, IPE
    from metku.structures.steel.end_plate_joint import EndPlateJoint

    def place(flange, plate):
        return {"flange": flange, "plate": plate}

    outside, first = m.ROW_OUTSIDE_BEAM_TENSION_FLANGE, m.FIRST_ROW_BELOW_BEAM_TENSION_FLANGE
    top, inner, last = place(m.END_ROW, outside), place(m.INNER_ROW, first), place(m.END_ROW, m.OTHER_END_ROW)
    beam = IPE(int(row["beam"][3:]), fy=235)
    joint = EndPlateJoint(
        HEB(int(row["column"][3:]), fy=235),
        beam,
        tp=row["tp"],
        bp=row["bp"],
        mat_p="S235",
        etop=row["top"],
        ebottom=row["bottom"],
        bolt=m.Bolt(int(row["bolt"][1:]), 10.9),
        y_bolts=[beam.h / 2 - depth for depth in row["rows"] + row["shear_rows"]],
        e_bolts=(row["bp"] - row["w"]) / 2,
        bolt_row_pos=[top, inner, last, last],
        groups=[[0, 1], [0, 1, 2], [1, 2]],
        group_pos=[[top, place(m.END_ROW, first)], [top, inner, last], [place(m.END_ROW, first), last]],
        row_types=[m.TENSION_ROW] * 3 + [m.SHEAR_ROW],
    )
    joint.weld_f, joint.weld_w = row["af"], row["aw"]
    return joint


def by_metku(joint):
    return joint.bending_resistance() / 1e6, joint.Sj_ini() / 1e6


def moment_and_stiffness(c, j):
    initial_stiffness(c, j, end_plate.moment_resistance(c, j))


def by_ecjoint(joint):
    c, j = Calculation(), Steps.of(joint.inputs)
    moment_and_stiffness(c, j)
    return c.Mj_Rd, c.Sj_ini


def in_a_batch(calculate, inputs):
    found = np.full((3, BATCH), np.nan)
    for indexes, valid, c in run_arrays(calculate, inputs, BATCH):
        assert valid.all()
        found[:, indexes] = c.Mj_Rd, c.Sj_ini, greatest_utilisation(c, len(indexes))
    return found


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def beside_metku():
    rng = random.Random(1)
    rows = [three_row_joint(rng) for _ in range(PAIRS)]
    ours, theirs = [make_joint(row) for row in rows], [in_metku(row) for row in rows]
    tiled = np.arange(BATCH) % PAIRS
    inputs = {name: take(value, tiled) for name, value in stack([each.inputs for each in ours]).items()}
    results = np.array([by_ecjoint(each) for each in ours])
    assert np.allclose(in_a_batch(moment_and_stiffness, inputs)[:2, :PAIRS].T, results, rtol=1e-12)
    ratios = results / [by_metku(each) for each in theirs]
    for name, column in zip(("Mj,Rd", "Sj,ini"), ratios.T, strict=True):
        print(
            f"{name} over metku's: median {np.median(column):.3f}, {column.min():.3f} to {column.max():.3f}"
        )

    def by_peer():
        return [by_metku(each) for each in theirs]

    contests = {
        "One joint, Mj,Rd and Sj,ini": (PAIRS, lambda: [by_ecjoint(each) for each in ours], by_peer),
        "One joint, read and wholly checked": (
            PAIRS,
            lambda: [check_joint(row) for row in rows],
            lambda: [by_metku(in_metku(row)) for row in rows],
        ),
        "Batch, Mj,Rd and Sj,ini": (BATCH, lambda: in_a_batch(moment_and_stiffness, inputs), by_peer),
        "Batch, wholly checked": (BATCH, lambda: in_a_batch(end_plate.calculate, inputs), by_peer),
    }
    for name, (count, work, peer) in contests.items():
        rounds = ROUNDS if count == PAIRS else ROUNDS // 10
        times = np.array([(seconds(work) / count, seconds(peer) / PAIRS) for _ in range(rounds)])
        own, other = 1e6 * np.median(times, axis=0)
        low, rate, high = np.quantile(times[:, 1] / times[:, 0], (0.25, 0.5, 0.75))
        print(
            f"{name:36}{own:7.1f} µs, metku {other:5.0f}: {rate:6.2f} of its rate ({low:.2f} to {high:.2f})"
        )


def to_design(rng, number):
    """A joint of an ordinary frame: a quarter to three quarters of the beam's moment."""
    size = rng.randrange(8)
    beam = f"IPE{(270, 300, 330, 360, 400, 450, 500, 550)[size]}"
    column = f"HEB{(200, 220, 240, 260, 280, 300, 320, 340, 360, 400)[size + rng.randrange(3)]}"
    fy = rng.choice([275, 355])
    moment = round(rng.uniform(0.25, 0.75) * SECTIONS.value(beam, "Wpl_y") * fy / 1e6)
    shear = round(rng.uniform(0.15, 0.4) * SECTIONS.value(beam, "Avz") * fy / 3**0.5 / 1e3)
    members = {"id": f"J{number}", "type": "end-plate", "column": column, "beam": beam, "steel": f"S{fy}"}
    return members | {"M_Ed": moment, "V_Ed": shear}


def designs():
    from pandas import DataFrame

    rng = random.Random(2)
    rows = [to_design(rng, number) for number in range(DESIGNS)]
    design_joint(rows[0])
    times = [seconds(lambda row=row: design_joint(row)) for row in rows[:40]]
    print(f"One end plate designed: median {np.median(times):.3f} s, slowest of 40 {max(times):.3f} s")
    frames = []
    taken = seconds(lambda: frames.append(design(DataFrame(rows))))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"{DESIGNS} end plates: {taken:.1f} s, {peak:.0f} MB, {frames[0]['#status'].value_counts().to_dict()}"
    )


if __name__ == "__main__":
    designs()
    beside_metku()
