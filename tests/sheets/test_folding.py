"""What does not apply is out of sight, and is announced once it does."""

import random
from io import BytesIO

import openpyxl
import pytest

from ecjoint.hosts.exposed import cell_functions
from ecjoint.sheets import edition
from ecjoint.sheets.reading import read_joints
from ecjoint.xlsx import Package
from ecjoint.xlsx.cells import position_of
from tests.support.books import cell, row, value, written
from tests.support.commands import run
from tests.support.joints import edits, inputs_on, package_of, refusal, set_inputs, templates

END_PLATE = templates("end-plate")[0].changed({"N_Ed": 0})
ANNOUNCED = "FOLDED ROWS NOW COUNT"


def notice(package, sheet):
    return package.value(sheet, f"A{position_of(cell(package, sheet, 'ecjoint_verdict'))[0] + 1}") or ""


def printed(package, sheet):
    """The texts and the input cells that are in sight."""
    page = openpyxl.load_workbook(BytesIO(package.to_bytes()), data_only=True)[sheet]
    rows = [each for each in page.iter_rows(max_col=15) if not page.row_dimensions[each[0].row].hidden]
    cells = [each for cells in rows for each in cells]
    return " ".join(str(each.value) for each in cells if each.value), {each.coordinate for each in cells}


def test_the_axial_working_and_the_overrides_are_folded_until_they_are_used():
    for changes, is_shown in (({}, False), ({"N_Ed": 40, "beam_fy": 300}, True)):
        package = package_of([END_PLATE.changed(changes)])
        text, places = printed(package, END_PLATE.id)
        assert ("Axial resistance" in text, "Moment with axial force" in text) == (is_shown, is_shown)
        assert (cell(package, END_PLATE.id, "in_beam_fy") in places) == is_shown
        assert cell(package, END_PLATE.id, "in_tp") in places and not notice(package, END_PLATE.id)


def test_an_edit_that_needs_folded_rows_is_announced():
    package = package_of([END_PLATE], "plain")
    for changes, is_announced in (({"N_Ed": 40}, True), ({"beam_fy": 300}, True), ({"V_Ed": 90}, False)):
        set_inputs(package, END_PLATE.id, changes)
        package.recalculate(cell_functions())
        assert (ANNOUNCED in notice(package, END_PLATE.id)) == is_announced, changes
        set_inputs(package, END_PLATE.id, {name: END_PLATE.inputs[name] for name in changes})


@pytest.mark.parametrize("type_name", ["fin-plate", "column-base", "bolt-group"])
def test_no_check_or_assumption_comes_to_apply_unannounced(type_name):
    def applying(joint):
        record = joint.calculate().record
        flags = [*(each.applies for each in record.comparisons), *record.notes.values()]
        return {at for at, applies in enumerate(flags) if applies}

    joint, rng, count = templates(type_name)[0], random.Random(1), 0
    package, decisions = package_of([joint]), joint.calculate().record.decisions
    for _ in range(400):
        changes = edits(joint, rng, 2, inputs_on(package, joint.id, joint))
        edited = joint.changed(changes)
        if refusal(edited) or edited.calculate().record.decisions != decisions:
            continue
        if applying(edited) - applying(joint) and count < 3:
            count += 1
            set_inputs(package, joint.id, changes)
            package.recalculate(cell_functions())
            assert ANNOUNCED in notice(package, joint.id), changes
            assert not edition.shows_what_applies(package, joint.id, edited)
            set_inputs(package, joint.id, {name: joint.inputs[name] for name in changes})
    assert count


@pytest.mark.slow
def test_regen_unfolds_what_the_governing_case_needs(tmp_path):
    cases = [{"id": "J", "case": "a", "M_Ed": 100, "V_Ed": 50, "N_Ed": 0}]
    path = written(tmp_path, [row("end-plate", "J")], cases)
    package = Package.open(path)
    top, column = position_of(package.cells_of("Load cases", "ecjoint_column_N_Ed")[0])
    package.set_value("Load cases", f"{chr(64 + column)}{top + 1}", 40)
    path.write_bytes(package.to_bytes())
    assert run("regen", path).code == 0
    package = Package.open(path)
    assert value(package, "J", "in_N_Ed") == 40 and ANNOUNCED not in notice(package, "J")
    assert "Axial resistance" in printed(package, "J")[0]


def test_a_portuguese_sheet_takes_its_choices_in_either_language():
    joint = END_PLATE.changed({"span": 12})
    package = package_of([joint], lang="pt")
    assert [value(package, joint.id, each) for each in ("in_braced", "out_stiffness_class")] == [
        "não",
        "semirrígida",
    ]
    for word in ("sim", "yes"):
        set_inputs(package, joint.id, {"braced": word})
        package.recalculate(cell_functions())
        assert read_joints(package)[0].joint.inputs["braced"] == "yes"
        assert value(package, joint.id, "out_stiffness_class") == "rígida"
