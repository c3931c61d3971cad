"""`audit` judges any sampler against a dictionary of outcomes and their probabilities."""

import re
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from itertools import cycle, permutations

import networkx as nx
import numpy as np
import pytest
from scipy.stats import binom

from grasshop.judge import outcome_tests
from grasshop.judge.outcome_tests import MOST_DRAWS, Draws, FiniteLaw
from grasshop.judge.p_values import FALSE_FAILURE, SHARES
from grasshop.running.failures import Failure
from grasshop.running.outcomes import Numbering, from_data, to_data
from lesson_lib.grading import audit

ALPHA = FALSE_FAILURE / 2


def uniform(outcomes):
    outcomes = list(outcomes)
    return dict.fromkeys(outcomes, 1 / len(outcomes))


def fault(numbers, chances, alpha=ALPHA):
    """Return the cause that the statistical tests give for these draws, or "" if they pass."""
    draws = Draws(np.asarray(numbers), FiniteLaw.of(dict(enumerate(chances)), "P"), "`f()`")
    try:
        outcome_tests.judge_probabilities(draws, alpha)
        outcome_tests.judge_independence(draws, alpha)
    except Failure as failure:
        return failure.cause
    return ""


def test_outcomes_of_every_kind_pass_with_a_picture_in_which_text_stays_text():
    @dataclass(frozen=True)
    class Point:
        x: int

    colour = Enum("Colour", "RED BLUE")
    outcomes = [0, "0", None, True, 0.5, 2**80, b"0", Fraction(1, 3), (1, (2, 3)), (1, 2), (2, 1)]
    outcomes += [frozenset({1, 2}), frozenset({(0, 1)}), *colour, Point(1), Point(2), object()]
    outcomes += ["<img src=x>`", np.int64(7), ()]
    report = audit(lambda rng: outcomes[int(rng.random() * 21)], P=uniform(outcomes), seed=1)
    assert report.score == 10, report
    html = report._repr_html_()
    assert (html.count("4.8%</td></tr>"), "<img" in html, "&lt;img" in html) == (21, False, True)


@pytest.mark.parametrize("send", [lambda value: value, lambda value: from_data(to_data(value))])
@pytest.mark.parametrize(
    ("result", "outcomes", "found"),
    [
        ([2, 1], [(1, 2), (2, 1)], 1),
        (np.array([[0, 1], [2, 3]]), [((0, 1), (2, 3))], 0),
        ((np.int8(1), [np.float32(0.5), np.str_("a"), np.True_]), [(1, (0.5, "a", True))], 0),
        ({8, 0}, [(8, 0), (0, 8), frozenset({0, 8})], 2),
        ([[2, 3], [0, 1]], [frozenset({(0, 1), (2, 3)})], 0),
        (nx.Graph([(1, 0)]), [frozenset({(1, 0)}), frozenset({(0, 1)})], 1),
        (nx.DiGraph([(1, 0)]).edges, [frozenset({(1, 0)}), frozenset({(0, 1)})], 0),
        ([1, 2, 2], [frozenset({1, 2})], "(1, 2, 2)"),
        ({1, 2}, [(1, 2)], "{1, 2}"),
        ("ab", [("a", "b")], "'ab'"),
        (0.1 + 0.2, [0.3], "0.30000000000000004"),
        ({1: 2}, [(1,)], "{1: 2}"),
    ],
)
def test_a_result_is_matched_with_its_outcome(send, result, outcomes, found):
    assert Numbering(tuple(outcomes)).find(send(result)) == found


def stateful(values):
    state = {}
    return lambda rng: next(state.setdefault("turns", cycle(values)))


@pytest.mark.parametrize(
    ("sampler", "P", "score", "reason"),
    [
        (stateful("abc"), uniform("abc"), 5, "depends on the results of other calls"),
        (lambda rng: "a", uniform("ab"), 0, "Every call returns the same outcome"),
        (lambda rng: int(rng.random() < 1e-3), {0: 1, 1: 0}, 0, "`1`, whose probability is 0"),
        (lambda rng: (1, 2), {frozenset({1, 2}): 1}, 0, "One possible outcome is `{1, 2}`"),
        (lambda rng: object(), {object(): 1}, 0, "needs `__eq__` and `__hash__`"),
        (lambda rng: 1 / 0, {0: 1}, 0, "lambda rng: 1 / 0"),
    ],
)
def test_a_wrong_sampler_fails_with_the_true_reason(sampler, P, score, reason):
    report = audit(sampler, P, seed=1)
    assert (report.score, reason in repr(report)) == (score, True), report


def test_the_audit_names_the_one_outcome_in_40_that_is_a_fifth_too_rare():
    def sampler(rng):
        while (drawn := int(rng.random() * 40)) == 7 and rng.random() < 0.204:
            pass
        return drawn

    report = audit(sampler, uniform(range(40)), seed=1)
    assert re.search(r"`7` occurred \S+ of the time, where 2.5% is", repr(report)), report
    assert [row[0] for row in report.parts[0].picture["rows"] if row[3]] == ["7"]


@pytest.mark.parametrize(
    ("runs", "alpha", "power"),
    [(MOST_DRAWS, ALPHA, 0.999), (80_000, FALSE_FAILURE / SHARES / 2 / 10, 0.99)],
    ids=["an audit", "an exercise with ten inputs"],
)
def test_the_power_against_one_outcome_in_40_that_is_a_fifth_too_rare(runs, alpha, power):
    count = int(binom.ppf(power, runs, 0.02))  # only 1 - power of the samples have more
    numbers = np.append(np.zeros(count, int), 1 + np.arange(runs - count) % 39)
    assert fault(numbers, [1 / 40] * 40, alpha) == outcome_tests.WRONG_PROBABILITIES


def test_an_error_of_the_size_that_the_report_gives_is_found_nine_times_in_ten():
    rng, law = np.random.default_rng(0), FiniteLaw.of(uniform(range(4)), "P")
    said = outcome_tests.sensitivity(Draws(np.zeros(10_000, int), law, ""), ALPHA)
    error = float(re.search(r"([\d.]+) percentage", said)[1]) / 100
    chances = 0.25 + error * np.array([1, -1 / 3, -1 / 3, -1 / 3])
    caught = [fault(rng.choice(4, 10_000, p=chances), [0.25] * 4) != "" for _ in range(200)]
    assert 0.82 < np.mean(caught) < 0.98


def test_the_report_admits_that_rare_outcomes_could_be_left_out():
    law = FiniteLaw.of({0: 1 - 2e-6, 1: 1e-6, 2: 1e-6}, "P")
    assert "2 of the 3" in outcome_tests.sensitivity(Draws(np.zeros(10**5, int), law, ""), ALPHA)


@pytest.mark.parametrize("chances", [[0.5, 0.5], [0.999, 0.001], [0.01] * 100, [1.0]], ids=len)
def test_right_draws_fail_no_more_often_than_alpha(chances):
    rng = np.random.default_rng(0)
    samples = rng.choice(len(chances), (150, 2001), p=chances)
    assert sum(fault(numbers, chances, alpha=0.02) != "" for numbers in samples) <= 6


def test_faults_that_no_single_outcome_shows_are_found():
    rng, size = np.random.default_rng(0), len([*permutations(range(7))])
    tilted = rng.permutation(np.resize([0.85, 1.15], size)) / size
    even = [1 / size] * size
    assert fault(rng.choice(size, MOST_DRAWS), even) == ""
    assert fault(rng.choice(size, MOST_DRAWS, p=tilted), even) == outcome_tests.WRONG_PROBABILITIES
    walk = rng.choice([0, 1, 2], MOST_DRAWS, p=[1 / 3, 0.36, 2 / 3 - 0.36]).cumsum() % 3
    decks = rng.permuted(np.resize([0, 1], (250, 400)), axis=1).ravel()
    for numbers, kinds in [(np.arange(MOST_DRAWS) % size, size), (walk, 3), (decks, 2)]:
        assert fault(numbers, [1 / kinds] * kinds) == outcome_tests.CALLS_DEPEND


@pytest.mark.parametrize(
    ("P", "message"),
    [
        ({}, "P is empty"),
        ({"a": -0.5, "b": 1.5}, "gives 'a' the probability -0.5"),
        ({"a": np.nan}, "a number from 0 to 1"),
        ({"a": "1"}, "a number from 0 to 1"),
        ({"a": None}, "a number from 0 to 1"),
        ({"a": 0.5, "b": 0.4}, "add up to 1, not 0.9"),
        ({(1, np.nan): 1}, "not equal to itself"),
        (uniform(range(100_001)), "the limit is 100,000"),
    ],
)
def test_a_bad_dictionary_is_refused(P, message):
    with pytest.raises(ValueError, match=message):
        audit(print, P)
