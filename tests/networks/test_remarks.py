"""What a null test says besides its numbers: that it shows nothing, and how long it still needs."""

import sys
from itertools import count
from types import SimpleNamespace

import networkx as nx
import pytest

import lesson_lib as ll
from lesson_lib.networks import progress

CLUB, WOMEN = nx.karate_club_graph(), nx.davis_southern_women_graph()


def transitivity(edges, n):
    return nx.transitivity(ll.to_networkx(edges, n, directed=False))


def isolated(edges, n):
    return sum(ll.count_degrees(edges, n) == 0)


@pytest.mark.parametrize("statistic", [ll.count_triangles, ll.mean_clustering, transitivity])
@pytest.mark.parametrize(
    "graph", [WOMEN, nx.balanced_tree(3, 2), nx.disjoint_union(WOMEN, nx.path_graph(3))]
)
def test_triangles_in_a_network_with_two_sides_show_nothing(graph, statistic):
    result = ll.null_test(graph, ll.fit_erdos_renyi(graph), statistic, 19, 0, tail="lower")
    assert "two-mode" in result.remark
    assert result.remark in " ".join(repr(result).split())


@pytest.mark.parametrize(
    ("graph", "statistic"),
    [
        (CLUB, ll.count_triangles),
        (nx.disjoint_union(WOMEN, nx.cycle_graph(5)), ll.count_triangles),
        (WOMEN, ll.degree_assortativity),
        (nx.path_graph(30), isolated),
    ],
)
def test_a_test_that_can_show_something_has_no_remark(graph, statistic):
    assert ll.null_test(graph, ll.fit_erdos_renyi(graph), statistic, 19, 0).remark == ""


def test_a_statistic_that_the_model_keeps_shows_nothing_in_the_figure_too():
    result = ll.null_test(CLUB, ll.FixedEdges(34, 78), lambda edges, n: len(edges), 19, 0)
    assert result.remark.startswith("Every random graph has the same value")
    with_remark, result.remark = result._repr_png_(), ""
    assert with_remark != result._repr_png_()


@pytest.mark.parametrize(("tail", "enough"), [("upper", 19), ("both", 39)])
def test_too_few_trials_are_those_that_cannot_reach_one_in_twenty(tail, enough):
    few, many = (
        ll.null_test(CLUB, ll.ErdosRenyi(34, 0.01), trials=trials, rng=0, tail=tail)
        for trials in (enough - 1, enough)
    )
    assert f"at least {enough} trials" in few.remark
    assert few.p_value > 0.05 == many.p_value
    assert not many.remark


def run_by_a_clock(monkeypatch, seconds_a_trial):
    monkeypatch.setattr(progress, "monotonic", count(0, seconds_a_trial).__next__)
    ll.null_test(CLUB, ll.fit_erdos_renyi(CLUB), trials=20, progress=True)


def test_only_a_slow_test_shows_the_time_left_and_then_wipes_it(monkeypatch, capsys):
    run_by_a_clock(monkeypatch, 0.1)
    assert capsys.readouterr() == ("", "")
    run_by_a_clock(monkeypatch, 10)
    out, err = capsys.readouterr()
    assert "2 of 20. This test has about 3 min left" in err
    assert "20 of 20. This test has about 10 s left" in err
    assert not out + err.split("\r")[-2].strip()


def test_a_notebook_gets_one_output_that_ends_empty(monkeypatch, capsys):
    shown = []
    line = SimpleNamespace(update=lambda data, raw: shown.append(data["text/plain"]))
    ipython = SimpleNamespace(
        get_ipython=lambda: SimpleNamespace(kernel=True),
        display=SimpleNamespace(display=lambda *_, **__: shown.append("new") or line),
    )
    monkeypatch.setitem(sys.modules, "IPython", ipython)
    run_by_a_clock(monkeypatch, 1)
    assert (shown.count("new"), "left" in shown[1], shown[-1]) == (1, True, "")
    assert capsys.readouterr() == ("", "")
