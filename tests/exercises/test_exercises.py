"""Every exercise, against its solution, its stub, and other right and wrong answers."""

import re
from importlib import import_module

import numpy as np
import pytest

from answers import RIGHT, SOLUTIONS, STUBS, WRONG, functions_of
from grasshop import Domain, check
from grasshop.exercises import SHIPPED


def judged(exercise, source):
    return check(exercise, *functions_of(exercise, source), seed=1)


def named(answers):
    return [(exercise, name) for exercise in SHIPPED for name in answers[exercise]]


@pytest.mark.parametrize("exercise", SHIPPED)
def test_the_solution_earns_everything_and_the_stub_nothing(exercise):
    solved, untouched = judged(exercise, SOLUTIONS[exercise]), judged(exercise, STUBS[exercise])
    assert (solved.status, solved.score, solved.possible) == ("right", 10, 10), solved
    assert (untouched.status, untouched.score) == ("not started", 0), untouched
    assert len(RIGHT[exercise]) >= 1
    assert len(WRONG[exercise]) >= 3


@pytest.mark.slow
@pytest.mark.parametrize(("exercise", "name"), named(RIGHT))
def test_other_right_answers_pass(exercise, name):
    report = judged(exercise, RIGHT[exercise][name])
    assert report.score == report.possible, report


@pytest.mark.slow
@pytest.mark.parametrize(("exercise", "name"), named(WRONG))
def test_wrong_answers_fail_with_the_fitting_hint(exercise, name):
    source, hint = WRONG[exercise][name]
    report = judged(exercise, source)
    assert report.score < report.possible
    assert hint in repr(report)
    pairs = re.findall(
        r"`([^`]*)`[^`]*, and not `([^`]*)`|([\d.]+%?) [a-z ]+, where ([\d.]+%?)", repr(report)
    )
    assert all(a + c != b + d for a, b, c, d in pairs)
    assert report.score == 0 or "library" not in hint


def test_credit_follows_how_serious_the_fault_is():
    def score(exercise, name):
        return judged(exercise, WRONG[exercise][name][0]).score

    assert score("w3", "reseeds") == 0
    assert 0 < score("w3", "starts at 0") <= 5 < score("w3", "the paper's, at p = 0")
    assert score("p08", "nan") == 9


@pytest.mark.parametrize("exercise", SHIPPED)
def test_generated_inputs_lie_in_the_stated_domain(exercise):
    module = import_module(f"grasshop.exercises.{exercise}")
    for domain in (value for value in vars(module).values() if isinstance(value, Domain)):
        for rng in map(np.random.default_rng, range(15)):
            for arguments in domain.corners(rng):
                assert domain.law(*arguments).likeliest() > 1 - 1e-12
            for arguments in domain.small.inputs(rng):
                assert domain.law(*arguments).likeliest() < 0.4
            for series in (domain.small, domain.varied, domain.rare, domain.middle):
                for arguments in series.inputs(rng):
                    P = domain.law(*arguments).P
                    assert domain.valid(*arguments) or exercise.startswith("c")
                    assert ((P == 0) | ((P >= 1e-15) & (P <= 1))).all()
