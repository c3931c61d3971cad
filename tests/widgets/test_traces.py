"""The Python side of widgets and figures; browser/ checks what is drawn."""

import json
from types import SimpleNamespace

import ipywidgets
import numpy as np
import pytest

import lesson_lib as ll
from grasshop import figures, widgets
from grasshop.course.widget_state import VIEW, keep_widgets
from grasshop.widgets.many_graphs import triangle_counts, upper_halves
from grasshop.widgets.player import MARK, Player

PLAYERS = [
    value
    for value in map(vars(widgets).get, widgets.__all__)
    if isinstance(value, type) and issubclass(value, Player)
]
ODD_VALUES = [None, "", "x", -1, 0, 1, 2.5, float("nan"), 10**400, [], [0, 0], [[1]], [[0, 0]] * 2]


@pytest.mark.parametrize("player", PLAYERS)
def test_no_value_of_any_parameter_raises(player):
    for name, control in player()._controls.items():
        shown = player(**{other: values[0] for other, values in control["when"].items()})
        for value in ODD_VALUES:
            setattr(shown, name, value)
            assert shown._result.keys() & {"trace", "problem"}
            json.dumps(shown.get_state(), allow_nan=False)


def test_a_misspelt_parameter_is_named():
    with pytest.raises(TypeError, match="no parameter 'm'; it has n, p, seed"):
        widgets.HopGaps(m=3)


def test_parameters_link_to_ipywidgets():
    slider, hops = ipywidgets.FloatSlider(0.5, max=1), widgets.HopGaps()
    ipywidgets.link((slider, "value"), (hops, "p"))
    slider.value = 0.75
    assert hops._result["trace"]["law"][0] == 0.75


@pytest.mark.parametrize(
    "make",
    [
        lambda: widgets.BallDrops(p=0),
        lambda: widgets.BallDrops(n=1, p=1),
        lambda: widgets.BallDrops(model="sbm"),
        lambda: widgets.BallDrops(model="chung-lu", show="rates", degrees=[0, 0]),
        lambda: widgets.HopGaps(p=0),
        lambda: widgets.HopGaps(p=0.001),
        lambda: widgets.HopGaps(p=1, n=12),
        lambda: widgets.KroneckerRegions(K=np.eye(3), k=4),
        lambda: widgets.ZOrder(base=3, k=1),
    ],
)
def test_stills_survive_the_extremes(make):
    assert make().still().as_bytes().startswith(b"\x89PNG")


def test_stills_draw_the_librarys_answer():
    def dots(ax):
        return {(row, col) for col, row in ax.collections[2].get_offsets().tolist()}

    assert dots(widgets.BallDrops(seed=4).still().axes[0]) == set(ll.ball_drop_er(8, 0.3, 4))
    assert dots(widgets.HopGaps(seed=4).still().axes[0]) == set(ll.grass_hop_er(6, 0.25, 4))
    path = widgets.ZOrder().still().axes[0].lines[0].get_xydata().tolist()
    assert [(row, col) for col, row in path] == [ll.morton_decode(code) for code in range(16)]
    lit = widgets.KroneckerRegions().still().axes[1].images[0].get_array()
    assert ll.to_edges(lit) == sorted(ll.backward_map(ll.unrank([0, 1, 2], r), 2) for r in range(6))
    with pytest.raises(ValueError, match="p must be"):
        widgets.HopGaps(p=2).still()


def test_draws_per_edge_follows_the_coupon_collector():
    balls, hops, _ = figures.draws_per_edge(n=20, runs=30, rng=0).axes[0].lines
    theory = [ll.ball_drop_overhead(p) for p in balls.get_xdata()]
    assert balls.get_ydata() == pytest.approx(theory, rel=0.1)
    assert hops.get_ydata() == pytest.approx(1, rel=0.12)


def test_histograms_share_an_axis_that_holds_every_sample():
    left, right = figures.histograms({"low": [1, 2], "high": [80, 90]}, "x").axes
    assert left.get_xlim() == right.get_xlim()
    assert left.get_xlim()[0] < 1 < 90 < left.get_xlim()[1]


def test_source_is_shown_without_the_docstrings_body():
    shown = widgets.show_source(ll.geometric, ll.unrank).data
    assert "def geometric" in shown
    assert f'"""{ll.unrank.__doc__.splitlines()[0]}"""' in shown
    assert ">>>" not in shown
    compile(shown.strip("`").removeprefix("python"), "shown", "exec")


def test_saving_leaves_other_peoples_widgets_alone(tmp_path):
    ours, theirs = ({"data": {VIEW: {"model_id": "gone"}}, "metadata": m} for m in ({MARK: {}}, {}))
    keep_widgets({"cells": [{"outputs": [ours, theirs]}], "metadata": {}}, tmp_path / "new.ipynb")
    assert VIEW not in ours["data"]
    assert VIEW in theirs["data"]


def test_the_set_up_check_names_only_what_is_lacking(monkeypatch):
    assert "Everything is installed" in widgets.check_setup().data
    needs = ["numpy>=1.26", "scipy>=999", "sphinx>=999", "tqdm>=999; extra == 'test'"]
    monkeypatch.setattr("importlib.metadata.requires", lambda name: needs)
    assert widgets.check_setup().data.split('"')[1::2] == ["scipy>=999"]


def test_the_set_up_check_warns_until_a_page_has_drawn_a_widget(monkeypatch):
    shown = []

    def display(thing, **_):
        shown.append(thing)
        return SimpleNamespace(update=shown.append)

    monkeypatch.setattr("grasshop.widgets.setup_check.display", display)
    widgets.check_setup()._ipython_display_()
    warning, probe = shown
    assert "has not drawn a widget" in warning.data
    probe._handle_custom_msg("drawn", [])
    assert "This page shows widgets" in shown[-1].data


def test_an_ensemble_has_the_models_law():
    model, rng = ll.BTER([3, 3, 3, 2, 2, 2, 1], 0.5), np.random.default_rng(1)
    halves = upper_halves(model, 4000, rng)
    sampled = [ll.count_triangles(model.sample(rng, directed=False), 7) for _ in range(2000)]
    assert np.mean(triangle_counts(halves)) == pytest.approx(np.mean(sampled), abs=0.15)
    assert halves.mean(axis=0) == pytest.approx(np.triu(model.matrix(), 1), abs=0.035)
    assert triangle_counts(halves[:50]) == [
        ll.count_triangles(np.argwhere(A), 7) for A in halves[:50]
    ]
