"""A student's function in a widget."""

import os
from functools import partial
from inspect import signature

import pytest

import lesson_lib as ll
from answers import RIGHT, functions_of
from answers.building import wrapped
from grasshop.widgets import BallDrops, HopGaps, KroneckerRegions, ZOrder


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
        (endless, "It ran out of time. In `endless(6, 0.25, rng)`, at line"),
        (lambda n, p: 1 / 0, "raised ZeroDivisionError"),
        (lambda n, p: os._exit(1), "crashed its own process"),
        (lambda n, p: None, "It returned None"),
        (lambda n, p: [(n, 0)], "returned `(6, 0)`, but the matrix is 6 by 6"),
        (lambda n, p: [(0.5, 0)], "must be whole numbers"),
        (lambda n, p: [(1, 1), (1, 1)], "`(1, 1)` twice"),
        (lambda n, p: iter(lambda: (0, 0), None), "`(0, 0)` twice"),
        ([(0, 0)], "no brackets"),
    ],
)
def test_a_fault_becomes_a_sentence(function, sentence):
    assert sentence in HopGaps(sampler=function)._result["problem"]


def test_a_cell_outside_the_matrix_is_named():
    problem = ZOrder(k=1, sampler=lambda code, base: (code, 0))._result["problem"]
    assert "a cell of the 2 by 2 matrix. `sampler(2, 2)` returned `(2, 0)`" in problem


ALSO_RIGHT = {
    "networkx": wrapped(
        "w3", "grass_hop_er", "import networkx; return networkx.DiGraph(right(*args))"
    ),
    "a log file": "import os; log = open(os.devnull, 'w')\n"
    + wrapped("w3", "grass_hop_er", "print(args, file=log); return right(*args)"),
}


@pytest.mark.parametrize("name", [*ALSO_RIGHT, *RIGHT["w3"]])
def test_a_widget_draws_what_check_accepts(name):
    (answer,) = functions_of("w3", (ALSO_RIGHT | RIGHT["w3"])[name])
    graphs = HopGaps(sampler=answer)._result["trace"]["graphs"]
    assert sum(map(len, graphs)) / len(graphs) == pytest.approx(9, abs=12 / len(graphs) ** 0.5)


def test_shift_tab_shows_the_real_parameters():
    assert str(signature(HopGaps)) == "(*, n=6, p=0.25, seed=1, mode='watch', sampler=None)"


def test_a_bug_of_ours_is_not_shown_as_the_users_mistake(monkeypatch):
    monkeypatch.setattr(HopGaps, "_trace", lambda *_: len(5))
    with pytest.raises(TypeError, match="has no len"):
        HopGaps()
