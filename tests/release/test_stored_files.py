"""Files that a release stored still open. Each folder is named after its commit."""

import json
import shutil
from pathlib import Path

import nbformat
import pytest

from grasshop import course_map
from grasshop.course.student_copy import copy_course, refresh_course
from grasshop.site.pages import execute
from submissions import grade, grasshop, read_csv

FIRST, SECOND = (Path(__file__).with_name(commit) for commit in ("605f63c", "6182895"))


def last_output(path):
    notebook = nbformat.read(path, as_version=4)
    execute(notebook)
    return (
        [cell for cell in notebook.cells if cell.get("outputs")][-1].outputs[0].data["text/plain"]
    )


@pytest.mark.slow
def test_answered_sheets_still_grade(tmp_path):
    rows = grade(*FIRST.glob("sheets/*"), "--seed", 1, out=tmp_path)
    assert [(row["total"], row["possible"]) for row in rows.values()] == [("80", "240")] * 3


@pytest.mark.slow
def test_an_answered_sheet_still_runs_and_checks():
    assert last_output(FIRST / "sheets/1_warm_ups.ipynb").count("right, 10 of 10") == 8


@pytest.mark.parametrize(("release", "seed"), [(FIRST, 605), (SECOND, 618)], ids=["0.1", "0.2"])
def test_a_marked_folder_regrades_to_the_same_grades(release, seed, tmp_path):
    copy = shutil.copytree(release, tmp_path / "copy")
    out, assignment = copy / "graded", next(copy.glob("*.toml"))
    done = grasshop("grade", copy / "class", "--assignment", assignment, "--out", out)
    assert f"seed {seed}" in done.stdout
    assert "changed since" not in done.stdout
    for name in ("grades.csv", "marks.csv"):
        stored, now = read_csv(release / "graded" / name), read_csv(out / name)
        assert all(old.items() <= new.items() for old, new in zip(stored, now, strict=True))


def test_stored_verdicts_keep_their_meaning_without_being_judged_again(tmp_path):
    out = shutil.copytree(SECOND / "graded", tmp_path / "graded")
    done = grasshop("grade", "--only", "p14", "--out", out)  # so band and w4 come from the cache
    assert "Held back, NOT GRADED: cy.ipynb kept crashing\n  cy\n" in done.stdout
    assert read_csv(out / "grades.csv") == read_csv(SECOND / "graded/grades.csv")


def test_a_handout_with_an_own_exercise_still_checks():
    progress = last_output(SECOND / "class/ann.ipynb").splitlines()
    assert progress == [f"{id}: right, 10 of 10" for id in ("band", "w4", "p14")]


def test_an_own_exercise_file_is_still_ready():
    assert "is ready. Its id is band" in grasshop("try", SECOND / "band.py").stdout


@pytest.mark.slow
def test_a_lesson_and_an_answered_exercise_still_run():
    assert "right, 10 of 10" in last_output(SECOND / "course/exercises/w3_grass_hopping.ipynb")
    assert last_output(SECOND / "course/notebooks/04_grass_hopping.ipynb")


def test_a_course_folder_keeps_its_progress_and_its_answers(tmp_path, monkeypatch):
    folder = shutil.copytree(SECOND / "course", tmp_path / "course")
    answer = "exercises/w3_grass_hopping.ipynb"
    copy_course(folder)
    assert set(refresh_course(folder).changed) <= {answer}
    assert (folder / answer).read_bytes() == (SECOND / "course" / answer).read_bytes()
    lesson = "notebooks/04_grass_hopping.ipynb"
    today = Path(__file__).parents[2] / lesson
    assert json.loads((folder / lesson).read_bytes()) == json.loads(today.read_bytes())
    monkeypatch.chdir(folder)
    rows = course_map().data.splitlines()
    assert "| ●○○ | ● | 1 of " in next(row for row in rows if "[Grass-hopping]" in row)
    assert "| ○○○ | ○ | 0 of " in next(row for row in rows if "[Ball-dropping]" in row)
