"""The exercise notebooks agree with their source, and with the judge."""

import re

import pytest

from grading.answers import SOLUTIONS, STUBS
from lesson_lib.course.sheets import without_solutions
from lesson_lib.grading.exercises import EXERCISES
from lesson_lib.grading.worked import cells_of, solution_files

TEXT = "\n".join(cell.source for path in solution_files() for cell in cells_of(path))


@pytest.mark.parametrize("source", solution_files(), ids=lambda path: path.stem)
def test_the_students_notebook_is_derived_from_the_solutions(source):
    shipped = [cell.source for cell in cells_of(source.parent.parent / source.name)]
    derived = [cell.source for cell in without_solutions(cells_of(source))]
    assert shipped == derived, "run python -m lesson_lib.course.sheets"
    assert not re.search("Rubric|Why it works|# Solution", "".join(shipped))


@pytest.mark.parametrize("exercise", EXERCISES.values(), ids=EXERCISES)
def test_the_statement_agrees_with_the_judge(exercise):
    (section,) = [part for part in TEXT.split("\n## ") if f"\n*{exercise.id} · " in part]
    offer = section.split("**From the library you may call**")[1].split("<details>")[0]
    assert re.findall(r"`ll\.(\w+)`", offer) == list(exercise.allowed)
    assert all(words in section for words in (exercise.title, "**Example.**", "Hint 2"))
    assert f'check("{exercise.id}")' in section
    for signature in exercise.signatures:
        assert f"def {signature}:" in SOLUTIONS[exercise.id]
        assert f"def {signature}:\n    raise NotImplementedError" in STUBS[exercise.id]


def test_proofs_and_plots_have_a_model_answer_and_a_rubric():
    written = ["p01", "p03", "p09", "p11", "p12", "p14", "p15", "p16"]
    assert re.findall(r"Written answer to (\w+)", TEXT) == written
    assert re.findall(r"Rubric for (\w+)", TEXT) == written
