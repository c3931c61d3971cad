"""Using one grades folder many times: regrades, latecomers, marks, overrides and lateness."""

import shutil
from pathlib import Path

import pytest

from submissions import notebook, read_csv, write

TOML = 'title = "HW"\n[points]\nw4 = 10\np14 = 5\n[written]\np14 = 2\n'
BOOK = "Student,ID,HW (5)\nPoints Possible,,17\nAda Quill,1,\nBo Marsh,2,\n"
ADA, BO = "quillada_1", "marshbo_2"


def sheet(w4, prose="Because."):
    """Return a notebook that earns `w4` points for w4 and 10 for p14, with a written answer."""
    return notebook(f"# w4 earns {w4}, p14 earns 10", [f"**Written answer to p14.** {prose}"])


@pytest.fixture
def run(quick_grade, tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"hw.toml": TOML, "book.csv": BOOK}))
    write(
        tmp_path,
        {f"in/{ADA}_901_hw.ipynb": sheet(7), "late/marshbo_LATE_2_950_hw.ipynb": sheet(4)},
    )
    return lambda words="": quick_grade(*words.split(), out=Path("out"))


def totals(done):
    return {student: row["total"] for student, row in done.rows.items()}


def uploaded():
    return [row["HW (5)"] for row in read_csv(Path("out/upload.csv"))[1:]]


def mark(text):
    write(Path("out"), {"marks.csv": text})


def test_a_latecomer_and_a_regrade_lose_nothing_and_leave_nothing_stale(run):
    assert "whole totals" in run("in --assignment hw.toml --only w4 --gradebook book.csv").said
    assert "not marked yet" in run("in --assignment hw.toml --gradebook book.csv").said
    assert not Path("out/upload.csv").exists()
    mark(f"student,p14\n{ADA},2\n")
    shutil.rmtree("in")
    assert totals(run("late --gradebook book.csv")) == {BO: "9", ADA: "14"}
    assert uploaded() == ["14", ""]
    done = run("--only w4 --seed 99")
    assert "Judged 2 new" in done.said
    assert totals(done) == {BO: "9", ADA: "14"}
    assert "upload.csv was out of date" in done.said
    assert not Path("out/upload.csv").exists()
    assert totals(run(f"--drop {BO}")) == {ADA: "14"}
    assert [page.stem for page in Path("out/feedback").iterdir()] == [ADA]


def test_a_mark_is_flagged_when_its_answer_changes_until_it_is_given_again(run):
    run("in --assignment hw.toml")
    mark(f"student,p14,w4 override,w4 reason,p14 comment\n{ADA},2,9,A typo,'=Well <done>\n")
    write(Path("again"), {f"{ADA}_990_hw-1.ipynb": sheet(8, "Something else.")})
    done = run("again --gradebook book.csv")
    assert totals(done) == {ADA: "16"}
    assert "changed since it was marked: w4 override, p14" in done.rows[ADA]["note"]
    assert not Path("out/upload.csv").exists()
    page = Path(f"out/feedback/{ADA}.html").read_text("utf-8")
    assert all(words in page for words in (">=Well &lt;done&gt;", "8 to 9.</b> A typo"))
    mark(f"student,p14\n{ADA},1\n")
    done = run("in --gradebook book.csv")  # the old download does not undo the new one
    assert f"no longer in marks.csv: {ADA}, w4 override (9)" in done.said
    assert uploaded() == ["14", ""]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("student,w4 override\nZoë,3", "needs a reason"),
        ("student,w4 override,w4 reason\nZoë,11,x", "from 0 to 10"),
        ("student,p14,P14\nZoë,1,2", "two columns"),
        ("student,p14\nZo?,1", "looks like 'Zoë'"),
        ("student,p14\n7,1", "looks like '007'"),
    ],
)
def test_doubtful_marks_are_refused(run, text, message):
    write(Path("plain"), {"Zoë.ipynb": sheet(1), "007.ipynb": sheet(1)})
    mark(text)
    assert message in run("plain --assignment hw.toml").said


def test_a_name_that_could_be_anyones_does_not_replace_a_row(run):
    write(Path(), {"a/hw.ipynb": sheet(1), "b/hw.ipynb": sheet(2), "other.toml": "[points]\nw1=1"})
    run("a/hw.ipynb --assignment hw.toml")
    assert "could be anyone's" in run("b/hw.ipynb").said
    assert totals(run("b/hw.ipynb --drop hw")) == {"hw": "7"}
    assert "its own --out" in run("in --assignment other.toml").said


def test_a_latecomer_joins_a_folder_of_the_first_format(run):
    shutil.copytree(Path(__file__).parents[1] / "release/605f63c", ".", dirs_exist_ok=True)
    Path("graded").rename("out")
    page = Path("out/feedback/ann.html").read_bytes()
    assert "give it again" in run("late").said
    mark("student,p14,remark\nann,2,clear\nben,1.5,\n")
    for _ in range(2):
        assert totals(run("late --assignment hw2.toml")) == {"ann": "11", "ben": "6.5", BO: "6.6"}
    assert Path("out/feedback/ann.html").read_bytes() == page
    assert "They add up." in Path("out/feedback/ben.html").read_text("utf-8")


LATE = TOML.replace("[written]\np14 = 2\n", "[late]\ndue = 2026-10-05 17:00:00\npenalty = 10\n")


def test_lateness_by_the_clock(run):
    times = [
        "Oct 5, 2026 500 PM",
        "Oct 5, 2026 501 PM",
        "Oct 7, 2026 1201 AM",
        "Oct 7, 2026 1159 PM",
    ]
    files = {f"bs/{i}-9 - S{i} Roe - {t} - hw.ipynb": sheet(5) for i, t in enumerate(times)}
    extra = 'per_day = true\n[late.extensions]\n"roe, s3" = 2026-10-07\n"Nobody" = 2026-10-09'
    write(Path(), files | {"hw.toml": LATE + extra})
    done = run("bs --assignment hw.toml")
    assert list(totals(done).values()) == ["10", "9", "8", "10"]
    assert {row["before_penalty"] for row in done.rows.values()} == {"10"}
    assert done.rows["S2 Roe_2"]["note"] == "late, on day 2: 20% off, from 10 to 8"
    assert "'Nobody' matches no submission" in done.said


@pytest.mark.parametrize(
    ("extra", "grade"),
    [
        ("", "9.18"),
        ("per_day = true", ""),
        ('per_day = true\n[late.handed_in]\n"Bo Marsh" = 2026-10-09 12:00:00', "6.12"),
        ('[late.extensions]\n"Marsh, Bo" = 2026-10-09', "10.2"),
    ],
)
def test_canvas_says_whether_work_is_late_but_not_how_late(run, extra, grade):
    write(Path(), {"hw.toml": LATE + extra})
    run("in late --assignment hw.toml --gradebook book.csv")
    assert uploaded() == ["13.6", grade]


def test_moodle_gives_the_time_in_its_worksheet(run):
    book = 'Identifier,Full name,Grade,Maximum Grade,Last modified (submission)\nParticipant 3,Cy Fenn,,15,"Tuesday, 6 October 2026, 9:15 AM"'
    write(
        Path(),
        {"hw.toml": LATE, "book.csv": book, "m/Cy Fenn_3_assignsubmission_file/a.ipynb": sheet(5)},
    )
    assert "Nothing tells when 1" in run("m --assignment hw.toml").said
    assert totals(run("--gradebook book.csv")) == totals(run("m")) == {"Cy Fenn_3": "9"}
