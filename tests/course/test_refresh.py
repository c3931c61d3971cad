"""After an upgrade, only the notebooks that the student has not changed are replaced."""

import json
import shutil
from pathlib import Path

import nbformat
import pytest

from grasshop.cli.lab import refresh
from grasshop.course import student_copy as copying
from grasshop.course.student_copy import FIRST_PAGE, copy_course, refresh_course
from grasshop.practice.progress_file import FILE

ROOT = Path(__file__).parents[2]
SCRIPT = FIRST_PAGE.replace(".ipynb", ".py")


@pytest.fixture(params=["made by 605f63c", "made by a later release"])
def outdated(request, tmp_path, monkeypatch):
    old, mine = tmp_path / "old", tmp_path / "mine"
    shutil.copytree(ROOT / "tests/release/605f63c/course", old)
    (old / f"{SCRIPT}.txt").rename(old / SCRIPT)
    if request.param == "made by 605f63c":
        return old
    for half in (FIRST_PAGE, SCRIPT):
        (old / half).write_bytes((old / half).read_bytes().replace(b"trillion", b"great many"))
    with monkeypatch.context() as patch:
        patch.setattr(copying, "course_root", lambda: old)
        copy_course(mine)
    return mine


def edit(folder, change):
    notebook = nbformat.read(folder / FIRST_PAGE, as_version=4)
    change(notebook.cells)
    (folder / FIRST_PAGE).write_text(json.dumps(notebook))


def run(cells):
    cells[2].update(outputs=[nbformat.v4.new_output("stream", text="hi")], execution_count=1)
    cells[2].metadata.update(trusted=True, jupyter={"source_hidden": True})
    cells.append(nbformat.v4.new_code_cell())  # as Shift+Enter in the last cell adds


def test_a_notebook_that_was_only_run_is_replaced_once(outdated):
    edit(outdated, run)
    (outdated / SCRIPT).write_bytes((outdated / SCRIPT).read_bytes().replace(b"\n", b"\r\n"))
    assert [*refresh(outdated)] == [
        f"Brought up to date, since you had not changed them:\n  {FIRST_PAGE}"
    ]
    for half in (FIRST_PAGE, SCRIPT):
        assert (outdated / half).read_bytes() == (ROOT / half).read_bytes()
    edit(outdated, lambda cells: cells.pop())
    assert [*refresh(outdated)] == []  # there is nothing newer to tell of


CHANGES = {
    "code": lambda folder: edit(folder, lambda cells: cells[2].update(source="Race(n=5)")),
    "a note": lambda folder: edit(folder, lambda c: c.append(nbformat.v4.new_markdown_cell("x"))),
    "slides": lambda f: edit(f, lambda c: c[0].metadata.slideshow.update(slide_type="skip")),
    "a picture": lambda folder: edit(folder, lambda c: c[0].update(attachments={"a.png": {}})),
    "the script": lambda folder: (folder / SCRIPT).write_text("mine = 1"),
    "damage": lambda folder: (folder / FIRST_PAGE).write_bytes(b"\xff{"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_changed_notebook_is_left_and_named(outdated, change):
    CHANGES[change](outdated)
    before = [(outdated / half).read_bytes() for half in (FIRST_PAGE, SCRIPT)]
    named, advice = refresh(outdated)
    assert named == f"Left as they are, since you have changed them:\n  {FIRST_PAGE}"
    assert "rename yours" in advice
    assert [(outdated / half).read_bytes() for half in (FIRST_PAGE, SCRIPT)] == before


def test_a_refresh_that_was_cut_short_is_finished(outdated):
    shutil.copyfile(ROOT / FIRST_PAGE, outdated / FIRST_PAGE)
    assert refresh_course(outdated).replaced == [FIRST_PAGE]
    assert (outdated / SCRIPT).read_bytes() == (ROOT / SCRIPT).read_bytes()


def test_a_folder_that_cannot_be_written_still_opens(outdated, monkeypatch):
    def refuse(*_, **__):
        raise PermissionError

    monkeypatch.setattr(Path, "mkdir", refuse)
    monkeypatch.setattr(Path, "write_bytes", refuse)
    assert copy_course(outdated) == []
    assert refresh_course(outdated).locked == [FIRST_PAGE]


def test_both_halves_of_every_notebook_are_known_without_the_record(tmp_path):
    copy_course(tmp_path)
    (tmp_path / FILE).unlink()
    assert [*refresh(tmp_path)] == []
