"""Checking a project's schedule, from its files to a table of results: python -m benchmarks.schedule

Each size runs `ecjoint check` in a new process, so its time includes starting Python.
"""

import csv
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.timing import timed
from ecjoint.errors import InputError
from ecjoint.joints import TYPE_NAMES, joint_type

JOINTS, CASES, LIMIT_SECONDS = 1000, 50, 5


def varied(kind, template, chance):
    """A template with another grade, bolt class and plate, where its type can take them."""
    values = dict(template)
    if "tp" in values:
        values["tp"] += chance.choice((0, 0, 2, 5))
    for name, options in (("steel", ("S275", "S355")), ("bolt_class", ("8.8", "10.9"))):
        if name in values:
            values[name] = chance.choice(options)
    return values if is_covered(kind, values) else dict(template)


def is_covered(kind, values):
    try:
        kind.joint("", values).check()
    except InputError:
        return False
    return True


def write_project(folder, joints, count=CASES):
    """Every template of every type. A case in five reverses its forces, and a joint in ten is overloaded."""
    chance = random.Random(1)
    kinds = [joint_type(name) for name in TYPE_NAMES]
    templates = [(kind, each) for kind in kinds for each in kind.templates.values()]
    rows, cases = [], []
    for number in range(joints):
        kind, template = templates[number % len(templates)]
        values = varied(kind, template, chance)
        forces = {name: values.pop(name) for name in kind.loads if name in values}
        rows.append({"id": f"J{number}", "type": kind.name, **values})
        most = 1.6 if chance.random() < 0.1 else 0.9
        can_reverse = is_covered(kind, values | {name: -value for name, value in forces.items()})
        for case in range(count):
            sign = -0.3 if can_reverse and case % 5 == 4 else 1
            scaled = {name: value * chance.uniform(0.2, most) * sign for name, value in forces.items()}
            cases.append(
                {"id": f"J{number}", "case": f"ULS{case}"} | {k: f"{v:.2f}" for k, v in scaled.items()}
            )
    for name, table in (("schedule.csv", rows), ("forces.csv", cases)):
        with (folder / name).open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, dict.fromkeys(key for row in table for key in row))
            writer.writeheader()
            writer.writerows(table)


def measure(joints):
    """Wall seconds, CPU seconds and peak megabytes."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # In a process of its own, since a child's peak memory starts from its parent's.
        subprocess.run([sys.executable, "-m", "benchmarks.schedule", name, str(joints)], check=True)
        command = ["-m", "ecjoint", "check", folder / "schedule.csv"]
        command += ["--forces", folder / "forces.csv", "--results", folder / "results.csv"]
        wall, cpu, peak = timed(command)
        with (folder / "results.csv").open(encoding="utf-8-sig") as file:
            statuses = Counter(row["status"] for row in csv.DictReader(file))
    assert statuses.total() == joints
    print(
        f"{joints:,} joints x {CASES} cases: {wall:.1f} s (CPU {cpu:.1f} s), {peak:.0f} MB; {dict(statuses)}"
    )
    return wall, cpu, peak


def main():
    print(f"{len(TYPE_NAMES)} types; the target is {LIMIT_SECONDS} s for {JOINTS:,} joints")
    small, large = measure(JOINTS), measure(10 * JOINTS)
    wall, cpu, peak = (big / little for big, little in zip(large, small, strict=True))
    print(f"At ten times the size: time x {wall:.1f} (CPU x {cpu:.1f}), memory x {peak:.1f}")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        write_project(Path(sys.argv[1]), int(sys.argv[2]))
    else:
        main()
