"""Feedback opens under the name that it is given, is final, and is not sent twice."""

import ast
import io
import zipfile
from pathlib import Path

import nbformat
import pytest

from small_class import ADA, BO, BOOK, mark, sheet, zipped
from submissions import write, write_zip

AGAIN = "--gradebook book.csv"


def text_of_notebook(data):
    nbformat.validate(opened := nbformat.reads(data.decode(), 4))
    return opened.cells[0].source


def text_of_script(data):
    assert ast.parse(data).body == []
    return data.decode()


def text_of_zip(data):
    return zipfile.ZipFile(io.BytesIO(data)).read("feedback.html").decode()


@pytest.mark.parametrize(
    ("suffix", "read"), [("ipynb", text_of_notebook), ("py", text_of_script), ("zip", text_of_zip)]
)
def test_on_canvas_it_is_the_same_kind_of_file_as_the_students_own(run, suffix, read):
    own = write(Path("own"), {"x": ""}) / f"{ADA}_901_hw.{suffix}"
    Path("own/x").rename(own)
    if suffix == "zip":
        write_zip(own, {"hw.ipynb": sheet(7)})
    else:
        own.write_text(sheet(7) if suffix == "ipynb" else "# w4 earns 7, p14 earns 10")
    mark(f'student,p14 comment\n{ADA},"Good.\nimport os"')
    run(f"own --assignment code.toml {AGAIN}")
    ((name, data),) = zipped().items()
    assert name == f"{ADA}_901_feedback.{suffix}"
    assert all(words in read(data) for words in ("Ada Quill", "12 of 15 points", "import os"))


def test_only_final_pages_are_zipped_and_only_until_they_are_sent(run):
    def students():
        return [name.rsplit("_", 2)[0] for name in zipped()]

    run(f"in late --assignment hw.toml {AGAIN}")
    assert students() == []
    mark(f"student,p14\n{ADA},2")
    assert "add --sent 1" in run(AGAIN).said
    assert students() == [ADA]
    mark(f"student,p14\n{BO},1")
    assert "add --sent 2" in run(f"{AGAIN} --sent 1").said
    assert students() == [BO]
    run(f"{AGAIN} --sent 2")
    assert students() == []
    mark(f"student,p14 comment\n{ADA},Clear.")
    run(AGAIN)
    assert students() == [ADA]
    assert "no run has written" in run(f"{AGAIN} --sent 9").said


def test_no_page_is_sent_that_contradicts_a_persons_grade(run):
    write(Path(), {"book.csv": BOOK.replace("Quill,1,", "Quill,1,3")})
    run(f"in late --assignment code.toml {AGAIN}")
    assert list(zipped()) == [f"{BO}_950_feedback.ipynb"]


def test_names_from_the_gradebook_are_remembered(run):
    run(f"in --assignment hw.toml {AGAIN}")
    done = run()
    assert done.rows[ADA]["name"] == "Ada Quill"
    assert "\n  Ada Quill\n" in done.said
    for page in ("class.html", f"feedback/{ADA}.html", "marks.csv"):
        assert "Ada Quill" in Path("out", page).read_text("utf-8")
