"""The two promises. 605f63c/ holds that release's surface, and files that it wrote."""

import json
import shutil
from pathlib import Path

import nbformat
import pytest

from lesson_lib.course.site.pages import execute
from release.surface import surface
from submissions import grade, grasshop, read_csv

STORED = Path(__file__).with_name("605f63c")
RELEASED = json.loads((STORED / "surface.json").read_bytes())


def still_takes(old, new):
    """Whether every call that fitted the old parameters fits the new ones."""
    new = [name if (name := p.partition("=")[0]) in old else p for p in new]  # now optional
    positional = [p for p in old[: old.index("*") if "*" in old else None] if p[:2] != "**"]
    added = [p for p in new if p not in old]
    return (
        new[: len(positional)] == positional
        and set(old) - {"*"} <= set(new)
        and all("=" in p or p.startswith("*") for p in added)
    )


@pytest.mark.parametrize(
    ("new", "fits"),
    [
        ("n p=1 rng=None", True),
        ("n p=1 * a=2", True),
        ("p=1 n", False),
        ("n p=2", False),
        ("n=0 p=1", True),
    ],
)
def test_what_counts_as_a_break(new, fits):
    assert still_takes(["n", "p=1"], new.split()) == fits


def test_every_name_takes_the_arguments_that_it_took():
    today = surface()["names"]
    assert RELEASED["names"].keys() <= today.keys()
    assert [n for n, old in RELEASED["names"].items() if not still_takes(old, today[n])] == []


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_every_command_takes_the_flags_that_it_took(command):
    old, new = set(RELEASED["commands"][command]), set(surface()["commands"][command])
    assert all(flag.endswith("!") for flag in old - new)
    assert not any(flag.endswith("!") for flag in new - old)


def test_exercises_keep_their_ids_and_functions():
    assert RELEASED["exercises"].items() <= surface()["exercises"].items()


@pytest.mark.slow
def test_answered_sheets_still_grade(tmp_path):
    rows = grade(*STORED.glob("sheets/*"), "--seed", 1, out=tmp_path)
    assert [(row["total"], row["possible"]) for row in rows.values()] == [("80", "240")] * 3


@pytest.mark.slow
def test_an_answered_sheet_still_runs_and_checks():
    sheet = nbformat.read(STORED / "sheets/1_warm_ups.ipynb", as_version=4)
    execute(sheet)
    progress = [cell for cell in sheet.cells if cell.get("outputs")][-1].outputs[0]
    assert progress.data["text/plain"].count("right, 10 of 10") == 8


def test_a_marked_folder_regrades_to_the_same_grades(tmp_path):
    copy = shutil.copytree(STORED, tmp_path / "copy")
    out = copy / "graded"
    done = grasshop("grade", copy / "class", "--assignment", copy / "hw2.toml", "--out", out)
    assert "seed 605" in done.stdout
    for name in ("grades.csv", "marks.csv"):
        stored, now = read_csv(STORED / "graded" / name), read_csv(out / name)
        assert all(old.items() <= new.items() for old, new in zip(stored, now, strict=True))
