"""Nothing is deleted: newer work is added to what is there, and older work never displaces it."""

import os
from itertools import permutations
from pathlib import Path

import pytest

from small_class import ADA, BO, sheet, totals, uploaded
from submissions import W3, write


def stored():
    return {file.read_bytes() for file in Path("out/.class/files").iterdir()}


def test_a_photo_is_added_beside_the_notebook(run):
    write(Path(), {f"in/{ADA}_901_hw.ipynb": sheet(10), f"photo/{ADA}_990_page.png": b"\x89PNG"})
    run("in --assignment code.toml")
    run("photo --gradebook book.csv")
    assert uploaded() == {"1": "17"}
    assert stored() == {sheet(10).encode(), b"\x89PNG"}
    assert "page.png" in Path("out/class.html").read_text("utf-8")


def test_a_newer_photo_holds_back_a_grade_that_it_might_raise(run):
    write(Path(), {f"photo/{ADA}_990_page.png": b"\x89PNG"})
    run("in --assignment code.toml")
    assert "could not be read" in run("photo --gradebook book.csv").said
    assert uploaded() == {}


@pytest.mark.parametrize("order", list(permutations([1, 2, 3])))
@pytest.mark.parametrize(
    "name",
    [
        "quillada_1_90{}_hw.ipynb",
        "HW_aquill_attempt_2026-10-0{}-09-00-00_hw.ipynb",
        "71-900 - Ada Quill - Oct {}, 2026 915 AM - hw.ipynb",
    ],
    ids=["Canvas", "Blackboard", "Brightspace"],
)
def test_the_latest_attempt_counts_in_whatever_order_the_downloads_come(run, name, order):
    for day in order:
        write(Path(f"day{day}"), {name.format(day): sheet(9 - day)})
        done = run(f"day{day} --assignment code.toml")
    assert list(totals(done).values()) == ["11"]
    assert stored() == {sheet(9 - day).encode() for day in order}


@pytest.mark.parametrize("name", ["Ada Quill_11_assignsubmission_file/hw.ipynb", "ada.ipynb"])
def test_where_names_tell_no_order_the_dates_of_the_files_do(run, name):
    write(Path(), {f"new/{name}": sheet(3), f"old/{name}": sheet(8)})
    os.utime(f"old/{name}", (1e9, 1e9))
    run("new --assignment code.toml")
    done = run("old")
    assert list(totals(done).values()) == ["8"]
    assert "Later work was here already" in done.said


def test_a_download_of_another_assignment_stops_the_run_and_changes_nothing(run):
    run("in late --assignment hw.toml")
    before = {path: path.read_bytes() for path in Path("out").rglob("*") if path.is_file()}
    write(Path("hw3"), {f"{ADA}_991_hw3.py": W3, f"{BO}_992_hw3.py": W3})
    done = run("hw3")
    assert (done.status, "from another assignment? They answer w3" in done.said) == (2, True)
    assert {path: path.read_bytes() for path in Path("out").rglob("*") if path.is_file()} == before


def test_a_dropped_students_files_are_kept(run):
    run("in late --assignment hw.toml")
    assert list(totals(run(f"--drop {BO}"))) == [ADA]
    assert sheet(4).encode() in stored()


@pytest.mark.parametrize(
    "names",
    [
        ["hw2 - Ada Quill.py", "page - Ada Quill.png"],
        ["hw2 - Bo Marsh.py", "hw2 (1) - Bo Marsh.py"],
        ["ann.py", "ann (1).py"],
        ["ann.py", "ann_proof.jpg"],
    ],
)
def test_a_download_of_an_unknown_form_gets_a_question(run, names):
    write(Path("odd"), dict.fromkeys([*names, "cy.py"], "# w4 earns 7"))
    done = run("odd --assignment hw.toml")
    assert (done.status, "from one student?" in done.said) == (2, True)
    assert len(totals(run("odd --assignment hw.toml --system plain"))) == 3


def test_an_emailed_file_is_tied_to_its_row_and_stays_tied(run):
    write(Path("email"), {"from bo.ipynb": sheet(10)})
    assert (
        '--tie "from bo=STUDENT"'
        in run("in email --assignment code.toml --gradebook book.csv").said
    )
    assert "fits nobody" in run('--gradebook book.csv --tie "from bo=Bo March"').said
    run('--gradebook book.csv --tie "from bo=Bo Marsh"')
    assert uploaded() == {"1": "13.6", "2": "17"}
    assert list(totals(run("email --gradebook book.csv"))) == ["from bo", ADA]
    assert uploaded() == {"1": "13.6", "2": "17"}
