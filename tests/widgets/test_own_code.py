"""A student's function in a widget."""

import os
from functools import partial

import pytest

import lesson_lib as ll
from lesson_lib.widgets import BallDrops, HopGaps, KroneckerRegions, ZOrder
from lesson_lib.widgets.own import child


def hop(n, p, rng, position=-1):
    print("hopping")
    while (position := position + rng.geometric(p)) < n * n:
        yield divmod(position, n)


def test_a_sampler_that_starts_at_zero_has_an_empty_first_cell():
    for start, rate in [(-1, 0.25), (0, 0)]:
        graphs = HopGaps(sampler=partial(hop, position=start))._result["trace"]["graphs"]
        assert sum(0 in graph for graph in graphs) / len(graphs) == pytest.approx(rate, abs=0.06)


def test_each_widget_passes_its_own_arguments():
    drops = BallDrops(model="sbm", sizes=[1, 1], Q=[[0, 1], [0, 0]], sampler=ll.ball_drop_sbm)
    assert {*map(tuple, drops._result["trace"]["graphs"])} == {(1,)}
    kron = KroneckerRegions(K=[[0, 0], [1, 0]], k=2, sampler=ll.grass_hop_kron)
    assert {*map(tuple, kron._result["trace"]["graphs"])} == {(12,)}
    stuck = KroneckerRegions(k=2, sampler=lambda region, m: (0, min(region[1] + 1, m - 1)))
    assert stuck._result["trace"]["visits"] == ["aa", "ab", "ac", "ad", "ad"]
    mirrored = ZOrder(k=1, sampler=lambda code, base: divmod(code, base))
    assert mirrored._result["trace"]["visits"] == [[0, 0], [0, 1], [1, 0], [1, 1]]


def endless(n, p, rng):
    while True:
        pass


hop.__module__ = endless.__module__ = "__main__"  # as in a notebook, so that they are copied


@pytest.mark.parametrize(
    ("function", "sentence"),
    [
        (endless, "Your endless was stopped"),
        (lambda n, p: 1 / 0, "raised ZeroDivisionError"),
        (lambda n, p: os._exit(1), "ended Python"),
        (lambda n, p: None, "gave None, which is not a list of edges"),
        (lambda n, p: [(n, 0)], "gave (6, 0), which is not a cell of the 6 × 6 matrix"),
        (lambda n, p: [(0.5, 0)], "not a cell"),
        (lambda n, p: [(1, 1), (1, 1)], "(1, 1) more than once"),
        (lambda n, p: iter(lambda: (0, 0), None), "more than 20,000"),
        ([(0, 0)], "no brackets"),
    ],
)
def test_a_fault_becomes_a_sentence(function, sentence, monkeypatch):
    monkeypatch.setattr(child, "SECONDS", 1 if function is endless else 30)
    assert sentence in HopGaps(sampler=function)._result["problem"]
