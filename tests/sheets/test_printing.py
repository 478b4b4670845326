"""The sheets as LibreOffice prints them on A4."""

import csv
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

from ecjoint.joints import make_joint
from tests.support import libreoffice
from tests.support.joints import package_of, templates

pytestmark = [
    libreoffice.needs_libreoffice,
    pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils"),
    pytest.mark.slow,
]

ARIAL_HEIGHT = 1.117
"""Of a word's box, in ems."""


def scheduled(name, id):
    with (Path(__file__).parents[2] / "workbooks" / name).open(encoding="utf-8") as file:
        found = next(each for each in csv.DictReader(file) if each["id"] == id)
    return make_joint({key: each for key, each in found.items() if key not in ("grid", "note")})


JOINTS = [
    (replace(templates("end-plate")[0], id="EP"), 5),
    (scheduled("example-schedule.csv", "M1"), 5),
    (replace(templates("fin-plate")[0], id="FP"), 3),
    (scheduled("example-schedule.csv", "S1"), 3),
    (replace(templates("splice-bolted")[0], id="SB"), 4),
    (replace(templates("column-base")[0], id="CB"), 4),
    (scheduled("appendix-joints.csv", "4S-inner"), 2),
    (scheduled("appendix-joints.csv", "2R-outer"), 2),
]
# Its first page has no room for all its rules, and the last of them is broken.
CROWDED = replace(templates("web-cleats")[0].changed({"w": 100, "z": 45, "e2b": 35}), id="WC")


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    """By the sheet in their footer: each page's text, and the size of each of its plain words."""
    path = tmp_path_factory.mktemp("printed") / "book.xlsx"
    path.write_bytes(package_of([*(joint for joint, _ in JOINTS), CROWDED], "plain").to_bytes())
    profile = f"-env:UserInstallation={(libreoffice.profile(False) / 'profile').as_uri()}"
    convert = [libreoffice.SOFFICE, profile, "--headless", "--convert-to", "pdf", path.name]
    subprocess.run(convert, cwd=path.parent, check=True, capture_output=True, timeout=300)

    def read(option):
        command = ["pdftotext", option, "-enc", "UTF-8", path.with_suffix(".pdf"), "-"]
        return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout

    found = {}
    for text, boxes in zip(read("-raw").split("\f")[:-1], read("-bbox").split("<page ")[1:], strict=True):
        words = re.findall(r'yMin="([\d.]+)"[^>]*yMax="([\d.]+)">(?:the|of|kN|mm)<', boxes)
        sizes = [(float(bottom) - float(top)) / ARIAL_HEIGHT for top, bottom in words]
        found.setdefault(re.search(r"book\.xlsx, (\S+)", text)[1], []).append((text, sizes))
    return found


@pytest.mark.parametrize(("joint", "most"), JOINTS, ids=[joint.id for joint, _ in JOINTS])
def test_a_joint_takes_few_pages_in_legible_type_and_none_is_stray(pages, joint, most):
    assert len(pages[joint.id]) <= most
    for text, sizes in pages[joint.id]:
        assert len(text.split()) > 150 and "###" not in text and "FOLDED ROWS" not in text
        assert min(sizes) >= 8


def test_nothing_else_is_printed(pages):
    assert list(pages) == ["Summary", *(joint.id for joint, _ in JOINTS), CROWDED.id]
    ((summary, _),) = pages["Summary"]
    assert "HEB300, IPE450, M24 8.8 M 268, V 164, N 22" in " ".join(summary.split())


@pytest.mark.parametrize("joint", [joint for joint, _ in JOINTS[:6]], ids=lambda joint: joint.id)
def test_the_first_page_stands_alone(pages, joint):
    text = " ".join(pages[joint.id][0][0].split())
    given = [name for name, field in joint.type.fields.items() if joint.inputs[name] != field.default]
    wanted = ["PASS", "Job number", "Revision", "Company", *given]
    for check in joint.check().checks:
        wanted += [check.name, f"{check.utilisation:.3f}"]
    assert [each for each in wanted if each not in text] == []


def test_a_crowded_first_page_has_every_check_and_every_broken_rule(pages):
    first, second = (" ".join(text.split()) for text, _ in pages[CROWDED.id][:2])
    checks = [each for each in CROWDED.calculate().record.comparisons if each.applies]
    broken = [each for each in checks if each.demand > each.resistance]
    assert checks[-1] in broken and "Rules that count only if broken" in second
    tables = first.partition("Checks")[2]
    assert all(each.name in tables for each in checks if each in broken or not each.is_detailing)


def test_a_sheet_of_2009_has_its_own_tables_and_says_on_every_page_that_it_is_not_for_design(pages):
    numbers = {"4S-inner": range(53, 61), "2R-outer": range(1, 8)}
    for id, expected in numbers.items():
        texts = [text for text, _ in pages[id]]
        assert re.findall(r"Table A\.(\d+)", "".join(texts)) == list(map(str, expected))
        assert all("NOT FOR DESIGN" in text for text in texts)
