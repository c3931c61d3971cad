"""Using one grades folder many times: regrades, latecomers, marks and overrides."""

import shutil
from pathlib import Path

import pytest

from small_class import ADA, BO, TOML, mark, sheet, totals, uploaded
from submissions import write


def test_a_latecomer_and_a_regrade_lose_nothing_and_leave_nothing_stale(run):
    assert "whole totals" in run("in --assignment hw.toml --only w4 --gradebook book.csv").said
    assert "not marked yet" in run("in --assignment hw.toml --gradebook book.csv").said
    assert not Path("out/upload.csv").exists()
    mark(f"student,p14\n{ADA},2\n")
    shutil.rmtree("in")
    assert totals(run("late --gradebook book.csv")) == {BO: "9", ADA: "14"}
    assert uploaded() == {"1": "14"}
    done = run("--only w4 --seed 99")
    assert "Judged 2 answers" in done.said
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
    assert "changed since it was marked: w4 override" in done.said  # and the override is not lost
    mark(f"student,w4 override\n{ADA},8\n")
    run("--gradebook book.csv")
    assert uploaded() == {"1": "14"}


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


def test_judging_one_exercise_again_leaves_the_others_alone_then_and_later(run):
    assert "Judged 4 answers, with seed 1." in run("in late --assignment hw.toml --seed 1").said
    assert "Judged 2 answers, with seed 7 and 1." in run("--only w4 --seed 7").said
    assert "Judged 0 answers" in run().said
    assert "Judged 0 answers" in run("in late --assignment hw.toml").said


@pytest.mark.parametrize(
    ("files", "words", "change"),
    [
        (
            {"hw.toml": TOML.replace("w4 = 10", "w4 = 30")},
            "",
            "26 of 37, because w4 is now worth 30",
        ),
        ({"hw.toml": TOML.replace("w4 = 10\n", "")}, "", "5 of 7, because w4 was removed"),
        (
            {f"new/{ADA}_902_hw.ipynb": sheet(9)},
            "new",
            "14 of 17, because w4 was judged with new work (7 to 9)",
        ),
        (
            {"out/marks.csv": f"student,p14\n{ADA},2"},
            "",
            "14 of 17, because the mark for p14 went from none to 2",
        ),
        (
            {"hw.toml": TOML + f"[late]\ndue=2026-10-05\npenalty=50\nhanded_in.{ADA}=2026-10-06"},
            "",
            "6 of 17, because the late penalty is now 50%",
        ),
    ],
)
def test_a_changed_total_is_printed_once_with_its_cause(run, files, words, change):
    run("in --assignment hw.toml")
    write(Path(), files)
    assert f"{ADA}: from 12 of 17 to {change}" in run(words).said
    assert "have changed" not in run(words).said


def test_an_assignment_file_that_was_reused_gets_a_question_and_a_lost_one_a_note(run):
    run("in --assignment hw.toml")
    write(Path(), {"hw.toml": TOML.replace("HW", "HW 3")})
    assert "still this assignment?" in run().said
    Path("hw.toml").unlink()
    done = run()
    assert totals(done) == {ADA: "12"}
    assert "is the copy in the grades folder" in done.said
