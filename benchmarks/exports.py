"""Checking joints under a large export of forces: python -m benchmarks.exports [PROGRAM...]

Each size runs `ecjoint check` in a new process. One member in five has a joint at each end. The peer is
calamine, or the csv module, which only reads the same file's cells into Python.
"""

import csv
import random
import subprocess
import sys
import tempfile
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

from benchmarks.timing import timed

ROWS, CASES, LIMIT_SECONDS, LIMIT_MEGABYTES = 500_000, 50, 15, 1000
STATIONS = {"SAF": 5, "Robot": 2, "STAAD": 2}
FILES = {"SAF": "forces.xlsx", "Robot": "forces.csv", "STAAD": "forces.anl"}
JOINT = "end-plate,HEB300,IPE450,S355,M24,8.8,220,20,110,-45 60 150,390,90,25,8,5"
COLUMNS = "type,column,beam,steel,bolt,bolt_class,bp,tp,w,rows,shear_rows,top,bottom,af,aw"
PEERS = {
    ".xlsx": "import python_calamine as c; c.load_workbook(path).get_sheet_by_index(0).to_python()",
    ".csv": "import csv; list(csv.reader(open(path), delimiter=';'))",
    ".anl": "[line.split() for line in open(path)]",
}


def forces(members, stations):
    """Member, case, station, and N, Vy, Vz, Mx, My, Mz."""
    chance = random.Random(1)
    for member in range(1, members + 1):
        for case in range(101, 101 + CASES):
            for station in range(stations):
                sizes = (20, 0.5, 150, 0.05, 100, 0.05)
                yield member, case, station, [chance.uniform(-size, size) for size in sizes]


def write_saf(path, members):
    """openpyxl would take minutes over the cells, so it writes only the rest of the workbook."""
    header = ["Result on", "Member", "Result for", "Load combination", "Section at [m]", "Index"]
    header += ["N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]
    book = Workbook()
    book.active.title = "ResultInternalForce1D"
    book.save(skeleton := path.with_name("skeleton.xlsx"))

    def row(number, cells):
        tagged = (
            f'<c r="{letter}{number}" t="inlineStr"><is><t>{cell}</t></is></c>'
            if isinstance(cell, str)
            else f'<c r="{letter}{number}"><v>{cell}</v></c>'
            for letter, cell in zip("ABCDEFGHIJKL", cells, strict=True)
        )
        return f'<row r="{number}">{"".join(tagged)}</row>'.encode()

    part = "xl/worksheets/sheet1.xml"
    with ZipFile(skeleton) as old, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as new:
        for name in set(old.namelist()) - {part}:
            new.writestr(name, old.read(name))
        with new.open(part, "w") as sheet:
            sheet.write(b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">')
            sheet.write(b"<sheetData>" + row(1, header))
            for number, (member, case, at, six) in enumerate(forces(members, STATIONS["SAF"]), 2):
                sheet.write(
                    row(
                        number,
                        ["On beam", str(member), "Load combination", f"ULS{case}", at * 1.5, at + 1, *six],
                    )
                )
            sheet.write(b"</sheetData></worksheet>")


def write_robot(path, members):
    with path.open("w") as file:
        file.write("Member/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n")
        for member, case, at, six in forces(members, 2):
            numbers = ";".join(f"{each:.2f}" for each in six).replace(".", ",")
            file.write(f" {member}/ {member + at}/ {case} (C);{numbers}\n")


def write_staad(path, members):
    with path.open("w") as file:
        file.write(" MEMBER END FORCES\n ALL UNITS ARE -- KN   METE  (LOCAL )\n")
        file.write(" MEMBER LOAD JT AXIAL SHEAR-Y SHEAR-Z TORSION MOM-Y MOM-Z\n")
        for member, case, at, six in forces(members, 2):
            names = f"{member + 1:18}" if at else f"{member:6}{case:6}{member:6}"
            file.write(names + "".join(f"{six[each]:10.2f}" for each in (0, 2, 1, 3, 5, 4)) + "\n")


def write_project(folder, program, rows):
    members = rows // CASES // STATIONS[program]
    {"SAF": write_saf, "Robot": write_robot, "STAAD": write_staad}[program](folder / FILES[program], members)
    joints = [f"{n}-{end},{n},{end},{JOINT}" for n in range(1, members + 1, 5) for end in ("start", "end")]
    (folder / "schedule.csv").write_text("\n".join([f"id,member,end,{COLUMNS}", *joints]))


def measure(program, rows):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # In a process of its own, since a child's peak memory starts from its parent's.
        subprocess.run(
            [sys.executable, "-m", "benchmarks.exports", "--write", name, program, str(rows)], check=True
        )
        export, results = folder / FILES[program], folder / "results.csv"
        wall, cpu, peak = timed(
            ["-m", "ecjoint", "check", folder / "schedule.csv", "--forces", export, "--results", results]
        )
        _, peer, _ = timed(["-c", f"path = {str(export)!r}; {PEERS[export.suffix]}"])
        with results.open(encoding="utf-8-sig") as file:
            statuses = [row["status"] for row in csv.DictReader(file)]
    assert statuses and "error" not in statuses
    print(
        f"{program}, {rows:,} rows, {len(statuses):,} joints: {wall:.1f} s (CPU {cpu:.1f} s, "
        f"{cpu / peer:.1f} times the bare reading), {peak:.0f} MB"
    )
    return cpu, peak


def main(programs):
    print(f"The target is {LIMIT_SECONDS} s and {LIMIT_MEGABYTES:,} MB for {ROWS:,} rows")
    for program in programs:
        small, large = measure(program, ROWS // 5), measure(program, ROWS)
        print(
            f"  At five times the size: CPU x {large[0] / small[0]:.1f}, memory x {large[1] / small[1]:.1f}"
        )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--write"]:
        write_project(Path(sys.argv[2]), sys.argv[3], int(sys.argv[4]))
    else:
        main(sys.argv[1:] or FILES)
