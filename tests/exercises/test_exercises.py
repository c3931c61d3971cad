"""Every exercise, against its solution, its stub, and other right and wrong answers."""

import re
from functools import cache

import numpy as np
import pytest

from answers import RIGHT, STUBS, WRONG, functions_of
from grasshop import Sampler, check
from grasshop.exercises import EXERCISES, SHIPPED
from grasshop.exercises.exercise_files import sections


@cache
def judged(exercise, source):
    return check(exercise, *functions_of(exercise, source), seed=1)


def named(answers):
    return [(exercise, name) for exercise in SHIPPED for name in answers[exercise]]


@pytest.mark.parametrize("exercise", SHIPPED)
def test_the_solution_earns_everything_and_the_stub_nothing(exercise):
    """The solution runs with the cells of its own notebook, and with no other import."""
    names = {"__name__": "__main__", "display": repr}
    for cell in sections()[exercise]:
        if cell.source == f'check("{exercise}")':
            solved = check(exercise, *map(names.get, EXERCISES[exercise].functions), seed=1)
        elif cell.is_code:
            exec(cell.source, names)
    untouched = judged(exercise, STUBS[exercise])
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
    *lines, last = repr(report).splitlines()
    assert last.startswith("Try this: ") or report.status == "not started"
    for line, following in zip(lines, [*lines[1:], last], strict=True):
        if line.startswith(("  ✗", "  ⚠")) or line.endswith("(not judged)"):
            assert following.startswith("      "), "every cross has a reason"


def test_credit_follows_how_serious_the_fault_is():
    def score(exercise, name):
        return judged(exercise, WRONG[exercise][name][0]).score

    assert score("w3", "statement: reseeds") == 0
    assert (
        0 < score("w3", "hint 2: starts at 0") <= 5 < score("w3", "hint 1: the paper's, at p = 0")
    )
    assert score("p08", "hint 1: nan") == 9


def domains(exercise):
    makers = [part.maker for part in EXERCISES[exercise].parts]
    return {maker.function: maker.domain for maker in makers if isinstance(maker, Sampler)}


SAMPLERS = {f"{id} {name}": domain for id in SHIPPED for name, domain in domains(id).items()}


def falls(n, chance):
    return all(chance(i, j) >= chance(i, j + 1) for i in range(n) for j in range(n - 1))


# These two judges have no `valid`, since they do not shrink an input.
STATED = {
    "c4 hop_falling": falls,
    "c6 hop_avoiding": lambda n, taken, p: len({*taken} & {*np.ndindex(n, n)}) == len(taken),
}


@pytest.mark.parametrize("sampler", SAMPLERS)
def test_generated_inputs_lie_in_the_stated_domain(sampler):
    domain = SAMPLERS[sampler]
    for rng in map(np.random.default_rng, range(15)):
        corners, small = [*domain.corners(rng)], [*domain.small.inputs(rng)]
        assert min(domain.law(*arguments).likeliest() for arguments in corners) > 1 - 1e-12
        assert max(domain.law(*arguments).likeliest() for arguments in small) < 0.4
        for series in (domain.small, domain.varied, domain.rare, domain.middle):
            for arguments in series.inputs(rng):
                P = domain.law(*arguments).P
                assert STATED.get(sampler, domain.valid)(*arguments), arguments
                assert ((P == 0) | ((P >= 1e-15) & (P <= 1))).all()
