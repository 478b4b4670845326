"""Files saved in each released format still open, whole. They are never written again."""

import json

import pytest

from ecjoint.sheets import FORMAT
from ecjoint.xlsx import Package
from tests.releases.surface import SAVED
from tests.support.commands import run


def printed(*arguments):
    outcome = run(*arguments, "--json")
    assert outcome.code in (0, 1), outcome.err
    assert "your cell" not in outcome.out + outcome.err
    return json.loads(outcome.out)


def regenerated(path, folder, *changes):
    out = folder / path.name
    outcome = run("regen", path, "--out", out, *(f"--set={each}" for each in changes))
    assert outcome.code in (0, 1), outcome.err
    assert "your cell" not in outcome.out + outcome.err
    assert Package.open(out).defined_names(None)["ecjoint_format"] == str(FORMAT)
    return out


@pytest.mark.slow
def test_calc_sheets_hold_the_joints_that_they_were_made_from(tmp_path):
    joints = printed("check", SAVED / "every-type.csv")
    assert len({joint["type"] for joint in joints}) == 18
    assert printed("check", regenerated(SAVED / "every-type.xlsx", tmp_path)) == joints


@pytest.mark.parametrize("name", ["end-plate-lambda.xlsx", "end-plate-plain-pt.xlsx"])
def test_the_other_forms_take_an_edit(name, tmp_path):
    (before,) = printed("check", SAVED / name)
    (after,) = printed("check", regenerated(SAVED / name, tmp_path, "J1.tp=12"))
    assert after["Mj_Rd"] < before["Mj_Rd"]


def test_a_schedule_and_its_forces():
    joints = printed("check", SAVED / "schedule.csv", "--forces", SAVED / "forces.csv")
    assert (len(joints), sum(len(joint["cases"]) for joint in joints)) == (10, 32)


def test_a_frames_workbook_holds_the_frame_that_it_was_made_from(tmp_path):
    cases = printed("frame", SAVED / "frame.toml")["cases"]
    assert cases and printed("frame", regenerated(SAVED / "frame.xlsx", tmp_path))["cases"] == cases
