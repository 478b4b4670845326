"""`--pdf`, from the command line."""

from ecjoint.sheets.title_block import name_of
from ecjoint.xlsx import Package
from tests.support.books import row
from tests.support.commands import run
from tests.support.pdf import pages
from tests.support.schedules import lines, save


def schedule(path, type_name, *changes):
    rows = [row(type_name, f"J{number}", **each) for number, each in enumerate(changes, 1)]
    return save(path, lines(*rows))


def report(tmp_path, *arguments):
    outcome = run(*arguments, "--pdf", tmp_path / "report.pdf")
    return outcome.code, pages((tmp_path / "report.pdf").read_bytes())


def test_a_schedules_columns_fill_the_title_block_and_a_refused_row_is_listed(tmp_path):
    own = {"Project": "Depot", "Job number": "26-041", "note": "Grid C4"}
    code, (summary, page) = report(
        tmp_path, "check", schedule(tmp_path / "joints.csv", "fillet-weld", own, own | {"tp": -1})
    )
    assert code == 2 and "J2 fillet-weld" in summary and "tp: must be" in summary
    assert all("Project Depot Job number 26-041" in text for text in (summary, page))
    assert "note: Grid C4" in page


def test_an_edited_workbook_gives_the_report_of_what_it_holds(tmp_path):
    book = tmp_path / "book.xlsx"
    run("new", "fillet-weld", "--out", book)
    package = Package.open(book)
    for name, value in (("in_V_Ed", 4321.0), (name_of("Project"), "Depot")):
        package.set_value("J1", package.cells_of("J1", name)[0], value)
    book.write_bytes(package.to_bytes())
    code, (_, page) = report(tmp_path, "check", book)
    assert code == 1 and "FAIL" in page and "V_Ed = 4321 kN" in page and "Project Depot" in page


def test_the_governing_case_is_named_and_so_is_the_worst_for_the_anchors(tmp_path):
    forces = tmp_path / "forces.csv"
    forces.write_text("id,case,N_Ed,M_Ed,V_Ed\nJ1,gravity,-2500,0,0\nJ1,uplift,40,0,0\n")
    joints = schedule(tmp_path / "joints.csv", "column-base", {"N_Ed": "", "M_Ed": "", "V_Ed": ""})
    page = " ".join(report(tmp_path, "check", joints, "--forces", forces)[1][1:])
    assert "Governing load case: gravity (of 2 cases)" in page and "worst of all cases: uplift" in page


def test_a_design_is_reported_and_a_row_that_has_none_is_listed(tmp_path):
    brief = tmp_path / "brief.csv"
    rows = (
        f"{id},fin-plate,HEB240,IPE400,S275,column-flange,{shear}" for id, shear in (("A", 150), ("B", 9000))
    )
    brief.write_text("\n".join(["id,type,column,beam,steel,support,V_Ed", *rows]))
    code, (summary, page, *working) = report(tmp_path, "design", brief, "--lang", "pt", "--working")
    assert code == 1 and "B fin-plate sem solução" in summary
    assert "VERIFICA" in page and "tp = " in page and working


def test_the_working_needs_a_report(tmp_path):
    outcome = run("check", schedule(tmp_path / "joints.csv", "fillet-weld", {}), "--working")
    assert outcome.code == 2 and "needs --pdf" in outcome.err
