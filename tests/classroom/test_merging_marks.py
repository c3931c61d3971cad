"""Marks are merged cell by cell, so that no copy of marks.csv can undo a mark from another copy."""

import shutil
from pathlib import Path

import pytest

from small_class import ADA, BO, mark, save_copy, uploaded
from submissions import read_csv

MARKS, AGAIN = Path("out/marks.csv"), "--gradebook book.csv"


@pytest.fixture
def first(run):
    """Grade the class, and give the rows of its first marks.csv."""
    run(f"in late --assignment hw.toml {AGAIN}")
    return read_csv(MARKS)


def test_two_markers_who_start_from_one_copy_both_count(run, first):
    save_copy(first, {ADA: {"p14": "2"}})
    run(AGAIN)
    save_copy(first, {BO: {"p14": "1"}, ADA: {"p14 comment": "Clear."}})
    assert "None of them is lost" in run(AGAIN).said
    assert uploaded() == {"1": "14", "2": "10"}
    assert "Clear." in Path(f"out/feedback/{ADA}.html").read_text("utf-8")


def test_a_second_markers_file_is_merged_once_and_may_stay(run, first):
    save_copy(first, {ADA: {"p14": "2"}})
    save_copy(first, {BO: {"p14": "1"}}, Path("out/marks (1).csv"))
    run(AGAIN)
    save_copy(read_csv(MARKS), {BO: {"p14": "0"}})
    for _ in range(2):
        run(AGAIN)
        assert uploaded() == {"1": "14", "2": "9"}


@pytest.mark.parametrize("has_version", [True, False])
def test_an_old_copy_never_brings_back_an_old_mark(run, first, has_version):
    save_copy(first, {BO: {"p14": "1"}})
    run(AGAIN)
    old = read_csv(MARKS)
    save_copy(old, {BO: {"p14": "2"}})
    run(AGAIN)
    save_copy(old if has_version else [row | {"version": ""} for row in old], {ADA: {"p14": "0"}})
    run(AGAIN)
    assert uploaded() == {"1": "12"} | ({"2": "11"} if has_version else {})


def test_a_true_clash_is_held_back_and_shown_until_someone_decides(run, first):
    save_copy(first, {ADA: {"p14": "2"}, BO: {"p14": "1"}})
    run(AGAIN)
    save_copy(first, {ADA: {"p14": "0.5"}, BO: {"p14": "1,0"}})
    for _ in range(2):
        assert "two different entries: p14 (2 | 0.5)\n  Ada Quill\n" in run(AGAIN).said
        assert uploaded() == {"2": "10"}
    save_copy(read_csv(MARKS), {ADA: {"p14": "0.5"}})
    run(AGAIN)
    assert uploaded()["1"] == "12.5"


def test_a_mark_is_erased_by_emptying_its_cell_but_not_by_losing_the_file(run, first):
    save_copy(first, {ADA: {"p14": "2"}, BO: {"p14": "1"}})
    run(AGAIN)
    MARKS.unlink()
    run(AGAIN)
    save_copy(read_csv(MARKS), {BO: {"p14": ""}})
    run(AGAIN)
    assert uploaded() == {"1": "14"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"student,w4\n{ADA},3", "'3' in the column 'w4' would have no effect"),
        (f"student,p03\n{ADA},1", "would have no effect"),
        (f"student,p14 overide\n{ADA},1", "would have no effect"),
        (f"student,total\n{ADA},17", "would have no effect"),
        ("student,p14\nnobody,1", "no submission has the name 'nobody'"),
    ],
)
def test_a_mark_that_would_have_no_effect_is_an_error_every_time(run, first, text, message):
    mark(text)
    for _ in range(2):
        done = run(AGAIN)
        assert (done.status, message in done.said) == (2, True), done.said
        assert MARKS.read_text() == text


@pytest.mark.parametrize("release", ["605f63c", "6182895"])
def test_a_released_folders_marks_outlive_its_marks_csv(run, release):
    shutil.copytree(Path(__file__).parents[1] / "release" / release, "old")
    Path("old/graded").rename("out")
    given = read_csv(MARKS)
    assert any(row["p14"] for row in given)
    assert run(f"old/class --assignment {next(Path('old').glob('*.toml')).as_posix()}").status == 0
    MARKS.unlink()
    run()
    assert all(old.items() <= new.items() for old, new in zip(given, read_csv(MARKS), strict=True))
