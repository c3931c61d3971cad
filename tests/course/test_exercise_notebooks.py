"""The exercise notebooks agree with their source, and with the judge."""

import re

import nbformat
import pytest

from answers import SOLUTIONS, STUBS
from grasshop.course.exercise_notebooks import notebooks
from grasshop.exercises import EXERCISES, SHIPPED
from grasshop.exercises.exercise_files import listings, sections, solution_files, written_parts
from grasshop.locations import course_root
from grasshop.site.pages import execute


def test_every_notebook_is_derived_from_the_solutions():
    made = notebooks()
    assert {*made} == {*(course_root() / "exercises").rglob("[!.]*.ipynb")} - {
        *course_root().glob("exercises/**/.ipynb_checkpoints/*")
    }
    for path, cells in made.items():
        shipped = [cell.source for cell in nbformat.read(path, as_version=4).cells]
        assert shipped == [cell.source for cell in cells], (
            "run python -m grasshop.course.exercise_notebooks"
        )
        secret = re.search("Rubric|Why it works|# Solution", "".join(shipped))
        assert bool(secret) == (path.parent.name == "solutions")


@pytest.mark.parametrize("id", SHIPPED)
def test_the_statement_agrees_with_the_judge(id):
    statement, exercise = sections()[id][0].source, EXERCISES[id]
    offer = statement.split("**From the library you may call**")[1].split("<details>")[0]
    assert re.findall(r"`ll\.(\w+)`", offer) == list(exercise.allowed)
    assert all(words in statement for words in (exercise.title, "**Example.**", "Hint 2"))
    for signature in exercise.signatures:
        assert f"def {signature}:" in SOLUTIONS[id]
        assert f"def {signature}:\n    raise NotImplementedError" in STUBS[id]


def test_an_untouched_exercise_runs_in_a_kernel():
    notebook = nbformat.read(course_root() / f"exercises/{solution_files()['p03'].stem}.ipynb", 4)
    execute(notebook)
    (output,) = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert "not started, 0 of 10" in output.data["text/plain"]


def test_every_lesson_links_to_its_exercises():
    for lesson in sorted(course_root().glob("notebooks/*.py"))[1:13]:
        own = [one.file for one in listings() if one.lesson == f"{lesson.stem}.ipynb"]
        assert own
        assert all(f"(../exercises/{file})" in lesson.read_text("utf-8") for file in own)


def test_proofs_and_plots_have_a_model_answer_and_a_rubric():
    assert list(written_parts()) == ["p01", "p03", "p09", "p11", "p12", "p14", "p15", "p16", "r1"]
    assert all(
        part.marks and f"answer to {id}" in part.answer for id, part in written_parts().items()
    )
