"""An instructor's steps: writing an assignment, handing it out, grading it and marking it."""

import re
from pathlib import Path

import nbformat
import pytest

from answers import WRONG
from grasshop.classroom.reports.markdown_html import prose_html
from grasshop.cli import main
from grasshop.exercises.exercise_files import PLACEHOLDER
from submissions import ACTIVATED, W8, grade, in_process, read_csv, write

ROOT = Path(__file__).parents[2]
TOML = 'title = "Homework 2"\n[points]\nw8 = 4\np14 = 5\n[written]\np14 = 2\n'
HALF_RIGHT = WRONG["p14"]["floats"][0]  # 6 of 10


@pytest.fixture
def toml(tmp_path):
    return write(tmp_path, {"hw.toml": TOML}) / "hw.toml"


def filled_in(path, prose="Because."):
    """Return the JSON of the handout at `path`, with w8 right, p14 half right, and `prose`."""
    sheet = nbformat.read(path, as_version=4)
    for cell in sheet.cells:
        for start, answer in {"def expected": W8, "def count_by": HALF_RIGHT}.items():
            cell.source = answer if cell.source.startswith(start) else cell.source
        cell.source = cell.source.replace(PLACEHOLDER, prose).replace("YOUR ANSWER HERE", prose)
    return nbformat.writes(sheet)


def test_the_untouched_sheets_earn_nothing_and_the_solutions_everything(tmp_path):
    folder = tmp_path / "class"
    for student, pattern in [
        ("blank", "exercises/*.ipynb"),
        ("worked", "exercises/solutions/*.py"),
    ]:
        write(folder / student, {path.name: path.read_bytes() for path in ROOT.glob(pattern)})
    rows = grade(folder, "--only", "w4,p03,p14,c9", out=tmp_path / "out")
    assert [(row["total"], row["possible"]) for row in rows.values()] == [("0", "40"), ("40", "40")]
    page = (tmp_path / "out/class.html").read_text("utf-8")
    assert re.findall(r"'(\w+)' data-column='p\d+' data-answer='x", page) == ["worked"] * 2


def test_hand_out_grade_mark_and_regrade(toml, tmp_path):
    assert in_process("handout", toml).returncode == 0
    sheet = toml.with_suffix(".ipynb")
    nbformat.validate(nbformat.read(sheet, as_version=4))
    text = sheet.read_text(encoding="utf-8")
    assert not any(word in text for word in ("K.sum()", "Rubric", "Why it", "unrank(", ".ipynb)"))
    assert "exists" in in_process("handout", toml).stderr

    no_heading = filled_in(sheet).replace("**Written answer to p14.**", "")
    files = {"ann.ipynb": filled_in(sheet), "=ben.ipynb": no_heading, "cy.ipynb": text}
    words, out = [write(tmp_path / "class", files), "--assignment", toml], tmp_path / "out"
    rows = grade(*words, out=out)
    assert list(rows["ann"].values()) == ["ann", "4", "3", "7", "11", "not marked yet: p14"]
    assert rows["'=ben"]["note"] == "not marked yet: p14"
    assert rows["cy"]["note"] == "no answer: w8, p14; no written answer: p14"

    from_excel = "Marks\r\nStudent;P14;remark\r\nann ;1,5;très bien\r\n=ben;2\r\ngone;\r\n;;\r\n"
    write(out, {"marks.csv": from_excel.encode("cp1252")})
    for _ in range(2):
        rows = grade(*words, out=out)
        assert [rows[name]["total"] for name in ("ann", "'=ben", "cy")] == ["8.5", "9", "0"]
    kept = {row["student"]: (row["p14"], row["remark"]) for row in read_csv(out / "marks.csv")}
    assert kept == {
        "ann": ("1,5", "très bien"),
        "'=ben": ("2", ""),
        "gone": ("", ""),
        "cy": ("", ""),
    }

    write(out, {"marks.csv": "student,p14\nann,3\n"})
    refused = in_process("grade", *words, "--out", out)
    assert "line 2: the mark for p14 must be a number from 0 to 2, not '3'" in refused.stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[points]\nw9 = 1", "not 'w9'"),
        ("[points]\nw1 = 'ten'", "w1 must have"),
        ("[points]\nw3 = 0", "w3 must have more than 0 and at most 10,000 points, not 0"),
        ("[pionts]\nw1 = 1", "'pionts' is none of"),
        ("title = 'x'", "needs a [points] table"),
        ("[points]\nw1 = 1\n[written]\nw1 = 1", "[written] has w1"),
        ("[points\n", "line 1"),
        ("title = “x”", "straight quotes"),
        ("[points]\nw1 = 1\n[late]\npenalty = 10", "[late] needs"),
        ("[points]\nw1 = 1\n[late]\npenalty = 0.1\ndue = 2026-10-05", "a percentage"),
        ("[points]\nw1 = 1\n[late]\npenalty = 10\ndue = '5/10/26'", "no quotes"),
    ],
)
def test_a_bad_assignment_file_is_explained(text, message, tmp_path, capsys):
    assert main(["handout", str(write(tmp_path, {"hw.toml": text}) / "hw.toml")]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::RuntimeWarning:nbgrader")  # about its use of SQLAlchemy
def test_real_nbgrader_gives_the_same_credit(toml, tmp_path, monkeypatch):
    from nbgrader.api import Gradebook  # these take seconds to import
    from nbgrader.converters import Autograde, GenerateAssignment
    from nbgrader.coursedir import CourseDirectory

    monkeypatch.setenv("PATH", ACTIVATED["PATH"])
    monkeypatch.chdir(tmp_path)
    course = CourseDirectory(root=str(tmp_path), assignment_id="hw")
    assert in_process("nbgrader", toml, "--out", tmp_path / "source/hw/hw.ipynb").returncode == 0
    GenerateAssignment(coursedir=course).start()
    release = tmp_path / "release/hw/hw.ipynb"
    assert not any(word in release.read_text(encoding="utf-8") for word in ("K.sum()", "Rubric"))
    files = {"ann/hw/hw.ipynb": filled_in(release), "ben/hw/hw.ipynb": release.read_bytes()}
    write(tmp_path / "submitted", files)
    Autograde(coursedir=course).start()
    with Gradebook(course.db_url) as book:
        theirs = {s.student_id: (s.score, s.max_score) for s in book.assignment_submissions("hw")}
    assert theirs == {"ann": (7, 11), "ben": (0, 11)}
    ours = grade(tmp_path / "submitted", "--assignment", toml, out=tmp_path / "out")
    assert (ours["ann"]["total"], ours["ann"]["note"]) == ("7", "not marked yet: p14")


@pytest.mark.parametrize(
    "text",
    [
        "<img src=x>",
        r"$\text{<img src=x>}$",
        r"$\href{http://x.test}{y}$",
        "![a](x.png)",
        "![<img>](http://x.test/<img>)",
        r"\begin{align}\text{<img src=x>}\end{align}",
        "$$<img$$ (<img>)",
    ],
)
def test_students_prose_brings_no_markup(text):
    html = prose_html(text)
    assert "<img" not in html
    assert "href=" not in html
