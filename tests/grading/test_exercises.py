"""Every exercise, against its solution, its stub, and other right and wrong answers."""

import pytest

from grading.answers import RIGHT, SOLUTIONS, STUBS, WRONG, functions_of
from lesson_lib.grading import check
from lesson_lib.grading.exercises import EXERCISES


def judged(exercise, source):
    return check(exercise, *functions_of(exercise, source), seed=1)


def named(answers):
    return [(exercise, name) for exercise in EXERCISES for name in answers[exercise]]


@pytest.mark.parametrize("exercise", EXERCISES)
def test_the_solution_earns_everything_and_the_stub_nothing(exercise):
    solved, untouched = judged(exercise, SOLUTIONS[exercise]), judged(exercise, STUBS[exercise])
    assert (solved.status, solved.score, solved.possible) == ("right", 10, 10), solved
    assert (untouched.status, untouched.score) == ("not started", 0), untouched
    assert len(RIGHT[exercise]) >= 1
    assert len(WRONG[exercise]) >= 3


@pytest.mark.parametrize(("exercise", "name"), named(RIGHT))
def test_other_right_answers_pass(exercise, name):
    report = judged(exercise, RIGHT[exercise][name])
    assert report.score == report.possible, report


@pytest.mark.parametrize(("exercise", "name"), named(WRONG))
def test_wrong_answers_fail_with_the_fitting_hint(exercise, name):
    source, hint = WRONG[exercise][name]
    report = judged(exercise, source)
    assert report.score < report.possible
    assert hint in repr(report)
    assert report.score == 0 or "library" not in hint
