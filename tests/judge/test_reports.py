"""A report says what is wrong and what to try, and says nothing that is false of the answer."""

import pytest

from answers import WRONG, functions_of
from answers.base import edit, own
from grasshop import check
from grasshop.judge.narrowing import Trial, narrow_down
from grasshop.running.calls import Outcome


def report_on(exercise, source):
    return check(exercise, *functions_of(exercise, source), seed=1)


def narrowed(names, inputs, fails):
    trials = [Trial(Outcome(one, 0, "", [0]), fails(*one), lambda _: {}) for one in inputs]
    return narrow_down(names, trials)


NUMBERS = [(n, p) for n in range(1, 9) for p in (0.0, 0.2, 0.7)]


@pytest.mark.parametrize(
    ("fails", "words"),
    [
        (lambda n, p: p == 0, "all 8 inputs where `p` is 0. We found no fault on the 16 inputs"),
        (lambda n, p: n % 2 == 1, "all 12 inputs where `n` is odd."),
        (lambda n, p: n > 6 and p > 0, "4 of the 6 inputs where `n` is at least 7."),
        (lambda n, p: p > 0.5, "at least 0.7. We found no fault on the 16 inputs where it is at"),
        (lambda n, p: True, "every input"),
    ],
)
def test_the_failing_inputs_are_described_with_true_counts(fails, words):
    assert words in narrowed(["n", "p"], NUMBERS, fails)


def test_scattered_failures_get_no_description():
    scattered = [(1, 0.0), (4, 0.7), (8, 0.2)]
    assert narrowed(["n", "p"], NUMBERS, lambda *one: one in scattered) == ""
    assert narrowed(["n", "p"], NUMBERS, lambda *_: False) == ""


def test_rounding_never_makes_a_limit_false():
    inputs = [(1 + 10.0**-k,) for k in range(1, 15)]
    words = narrowed(["x"], inputs, lambda x: x < 1 + 1e-9)
    assert "`x` is at most 1.0000000001." in words
    assert "it is at least 1.000000001." in words


def test_lists_are_described_by_their_order():
    lists = [([a, b, 5],) for a in range(1, 5) for b in range(1, 5)]
    words = narrowed(["seq"], lists, lambda seq: seq != sorted(seq))
    assert "all 6 inputs where `seq` is not sorted" in words


def test_a_part_that_waits_for_another_is_not_shown_as_a_fault():
    report = report_on("c3", WRONG["c3"]["hint 1: nudged off the diagonal"][0])
    assert "○ no wasted gaps (not judged)" in repr(report)
    assert repr(report).count("✗") == report._repr_html_().count("✗") == 1
    assert report._repr_html_().count("Try this:") == 1


def test_a_fault_that_costs_every_point_is_shown_where_it_was_found():
    report = report_on("w3", edit("w3", "edges = []", "edges, rng = [], np.random.default_rng(1)"))
    assert report.score == 0
    assert "○ corner cases (not judged)" in repr(report)
    assert "✗ each cell's rate\n      Every call returns the same graph." in repr(report)


@pytest.mark.parametrize("delay", ["", "sum(range(2000))"])
def test_too_many_edges_is_not_reported_as_too_slow(delay):
    source = f"""
        def grass_hop_er(n, p, rng):
            row, col = 0, -1
            while p > 0 and n > 0:
                rows, col = divmod(col + ll.geometric(p, rng), n)
                if (row := row + (rows > 0)) >= n:
                    return
                if n > 150:
                    {delay or "pass"}
                yield row, col
        """
    text = repr(report_on("w3", own("w3", source)))
    assert "nearly every row has one" in text
    assert "too slow" not in text


def test_numpys_overflow_is_named():
    source = own("w6", "\nright = morton_decode\ndef morton_decode(*args):\n")
    source += "    return [(x + 2**63) % 2**64 - 2**63 for x in right(*args)]"
    assert "wrapped around" in repr(report_on("w6", source))


def test_a_right_answer_has_nothing_to_try():
    assert "Try this" not in repr(report_on("w6", own("w6", "")))
