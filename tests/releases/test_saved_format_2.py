"""Files saved in format 2 still open, whole. They are never written again."""

import json
from pathlib import Path

import pytest

from tests.releases.test_saved_files import printed, regenerated
from tests.support.commands import run

SAVED = Path(__file__).with_name("format-2")

pytestmark = pytest.mark.slow


def test_calc_sheets_hold_their_joints_and_load_cases(tmp_path):
    def essentials(joints):
        return [(each["id"], each["checks"], [case["case"] for case in each["cases"]]) for each in joints]

    joints = printed("check", SAVED / "schedule.csv", "--forces", SAVED / "forces.csv")
    assert (len(joints), sum(len(joint["cases"]) for joint in joints)) == (8, 13)
    book = regenerated(SAVED / "with-cases.xlsx", tmp_path)
    assert essentials(printed("check", book)) == essentials(joints)


@pytest.mark.parametrize("name", ["end-plate-lambda.xlsx", "end-plate-plain-pt.xlsx"])
def test_the_other_forms_take_an_edit(name, tmp_path):
    (before,) = printed("check", SAVED / name)
    (after,) = printed("check", regenerated(SAVED / name, tmp_path, "J1.tp=12"))
    assert after["Mj_Rd"] < before["Mj_Rd"]


def test_a_jobs_workbook_holds_its_drafted_joints():
    joints = json.loads(run("check", SAVED / "job.xlsx", "--json").out)
    types = [joint["type"] for joint in joints]
    assert [types.count(name) for name in ("end-plate", "fin-plate", "column-base")] == [12, 16, 6]


def test_a_frames_workbook_holds_the_frame_that_it_was_made_from():
    cases = printed("frame", SAVED / "frame.toml")["cases"]
    assert cases and printed("frame", SAVED / "frame.xlsx")["cases"] == cases
