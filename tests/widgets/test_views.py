"""After each action, what is drawn must be the library's answer."""

from collections import Counter
from itertools import product

import numpy as np
import pytest
from playwright.sync_api import expect

import lesson_lib as ll
from grasshop.widgets.many_graphs import upper_halves
from jupyter_lab import Tab
from laws import kron_power
from widget_driver import Driver

K = [[0.9, 0.7], [0.4, 0.2]]
CELLS = {
    "drops": "BallDrops()",
    "weighted": "BallDrops(model='kronecker', K=K)",
    "hops": "HopGaps()",
    "regions": "KroneckerRegions(K=K)",
    "merged": "KroneckerRegions()",
    "zorder": "ZOrder()",
    "race": "Race()",
    "explorer": "ModelExplorer()",
    "dice": "DiceTest()",
    "unrank": "UnrankTree()",
    "journey": "EdgeJourney(K=K)",
    "triangles": "TriangleTest()",
    "player": "BallDrops()",
    "twin": "BallDrops()",
    "keys": "KroneckerRegions(K=K)",
    "bad": "BallDrops(p=1.5)",
}


@pytest.fixture(scope="module")
def tab(browser, server):
    options = {"<i>no</i>": "Look again.", "yes": "It is."}
    question = f"Question('Is `<b>` text?', {options}, 'yes', shuffle=False)"
    cells = [f"from grasshop.widgets import *; K = {K}", *CELLS.values(), question]
    opened = Tab(browser, server, server.write("widgets.ipynb", *cells))
    opened.run_all()
    expect(opened.page.locator(".gh")).to_have_count(len(CELLS) + 1)
    yield opened
    opened.page.close()
    server.stop_kernels()


@pytest.fixture
def widget(tab):
    tab.page.mouse.move(0, 0)
    yield lambda name: Driver(tab.widget(list(CELLS).index(name)))
    assert tab.faults == []
    assert not tab.page.locator(".gh", has_text="NaN").count()
    assert not tab.page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count()


def test_ball_drops(widget):
    w = widget("drops")
    w.type("n", 6)
    w.type("p", 0.5)
    w.type("seed", 7)
    edges = set(ll.ball_drop_er(6, 0.5, 7))
    assert w.pairs("matrix") == w.pairs("graph", ".edge", "data-cell") == edges
    assert w.stat("theory") == f"{ll.expected_drops(36, len(edges)) / len(edges):.3g}"
    balls = list(ll.drops(*ll.ErdosRenyi(6, 0.5).blocks(), 7))
    first_repeat = [drop.fresh for drop in balls].index(False)
    w.scrub(first_repeat + 1)
    assert w.pairs("matrix") == {drop.cell for drop in balls[:first_repeat]}
    assert w.pairs("matrix", ".splash.orange") == {balls[first_repeat].cell}
    assert w.stat("duplicates") == "1"


def test_weighted_drops_show_their_bias(widget):
    w = widget("weighted")
    assert w.pairs("matrix") == set(ll.ball_drop_kron(K, 3, 1))
    w.choose("show", "rates")
    for method, sampler in [("classic", ll.ball_drop_kron), ("exact", ll.ball_drop_kron_exact)]:
        w.choose("method", method)
        count, rng = int(w.stat("graphs")), np.random.default_rng(1)
        seen = Counter(edge for _ in range(count) for edge in sampler(K, 3, rng))
        w.point("observed", (0, 1), 8)
        assert w.stat("true") == f"{kron_power(K, 3)[0, 1]:.3g}"
        assert float(w.stat("observed")) == pytest.approx(seen[0, 1] / count, abs=6e-4)
        assert (w.stat("outside the band") == "0") == (method == "exact")
    w.choose("model", "Chung–Lu")
    w.choose("show", "one graph")
    w.type("degrees", "[1 3, 2; 1,2 1]")
    assert w.pairs("matrix") == set(ll.ball_drop_chung_lu([1, 3, 2, 1, 2, 1], 1))


def test_hop_gaps(widget):
    w = widget("hops")
    w.type("nodes n", 5)
    w.press("New sample")
    assert w.pairs("matrix") == set(ll.grass_hop_er(5, 0.25, 2))
    gaps = [hop.gap for hop in ll.hops(*ll.ErdosRenyi(5, 0.25).blocks(), 2)]
    assert w.texts("field", ".gap") == list(map(str, gaps))
    assert w.panel("field").locator(".dashed").count() == 1
    assert w.bars("gaps")[0] == pytest.approx(gaps.count(1) / len(gaps))
    w.point("matrix", (3, 1), 5)
    assert w.pairs("field", ".pointer", "data-cell") == {(3, 1)}
    w.panel("field").locator('.grass[data-cell="1,4"]').hover()
    assert w.filled("matrix", ".pointer") == {(1, 4)}
    w.press("To end")
    assert w.bars("gaps")[:6] == pytest.approx([0.75**g * 0.25 for g in range(6)], abs=0.025)
    w.type("p", 0)
    assert w.pairs("matrix") == set()


def like(P, cell):
    return set(map(tuple, np.argwhere(np.isclose(P, P[cell], rtol=1e-9, atol=0)).tolist()))


def test_regions(widget):
    w = widget("regions")
    w.type("k", 6)
    w.type("K row 0 column 1", 0.71)
    P = kron_power([[0.9, 0.71], [0.4, 0.2]], 6)
    w.point("matrix", (13, 37), 64)
    assert w.filled("matrix") == like(P, (13, 37))
    assert ll.backward_map(["abcd".index(x) for x in w.stat("word")], 2) == (13, 37)
    assert w.stat("size") == str(len(like(P, (13, 37))))
    assert w.stat("probability") == f"{P[13, 37]:.3g}"
    w.card.get_by_role("listbox").select_option(index=1)
    assert (w.filled("matrix"), w.stat("multiset")) == (like(P, (1, 0)), "a⁵b")
    w.choose("size of K", "3×3")
    expect(w.card.get_by_role("alert")).to_contain_text("lower k to 4")
    w.type("k", 4)
    w.point("matrix", (80, 1), 81)
    word = ["abcdefghi".index(x) for x in w.stat("word")]
    assert w.filled("matrix") == {
        ll.backward_map(ll.unrank(word, rank), 3)
        for rank in range(ll.num_multiset_permutations(word))
    }
    assert w.stat("cell") == "(80, 1)"


def test_regions_merge_by_symmetry(widget):
    w = widget("merged")
    w.control("merge by symmetry").check()
    w.settle()
    w.point("matrix", (1, 2), 8)
    assert w.filled("matrix") == like(kron_power([[0.99, 0.5], [0.5, 0.2]], 3), (1, 2))
    assert w.card.get_by_role("listbox").get_by_role("option").count() == 10


def test_z_order(widget):
    w = widget("zorder")
    w.scrub(7)
    assert w.filled("order") == w.filled("kronecker") == {(3, 1)}
    w.point("table", (2, 1), 4)
    assert w.filled("kronecker") == {ll.map_mult_to_kron((2, 1), 2)}
    w.choose("base", "3")
    w.type("digits k", 3)
    indices = {
        "column Morton": ll.morton_encode(11, 10, 3),
        "row Morton": ll.morton_encode(10, 11, 3),
        "row major": 11 * 27 + 10,
        "column major": 10 * 27 + 11,
    }
    for order, index in indices.items():
        w.choose("order", order)
        w.point("order", (11, 10), 27)
        assert int("".join(w.texts("digits", ".woven")), 3) == index
        assert (w.stat("index in this order"), w.stat("word")) == (str(index), "eaf")


def test_race(widget):
    w = widget("race")
    w.type("p", 0.4)
    hopped = ll.grass_hop_er(8, 0.4, 1)
    assert w.pairs("Coin-flipping") == set(ll.coin_flip(np.full((8, 8), 0.4), 1))
    assert w.pairs("Ball-dropping") == set(ll.ball_drop_er(8, 0.4, 1))
    assert w.pairs("Grass-hopping") == set(hopped)
    assert w.texts("Grass-hopping", ".tally") == [f"{len(hopped) + 1} draws, {len(hopped)} edges ✓"]
    w.scrub(5)
    assert w.pairs("Grass-hopping") == set(hopped[:5])


def test_explorer(widget):
    w = widget("explorer")
    w.choose("model", "block model")
    w.type("Q row 0 column 1", 0.4)
    edges = ll.grass_hop_sbm([3, 5], [[0.7, 0.4], [0.1, 0.7]], 1)
    assert w.pairs("matrix") == w.pairs("graph", ".edge", "data-cell") == set(edges)
    assert w.bars("degrees") == ll.to_adjacency(edges, 8).sum(axis=1).tolist()
    w.point("probabilities", (1, 6), 8)
    assert w.filled("matrix", ".block") == set(product(range(3), range(3, 8)))


def test_explorer_compares_the_richer_models(widget):
    w = widget("explorer")
    w.choose("model", "mixed Kronecker")
    model = ll.MixedKronecker([[0.99, 0.5], [0.5, 0.2]], 3, realised=1)
    assert w.pairs("matrix") == set(map(tuple, model.sample(1).tolist()))
    assert w.stat("expected edges") == f"{model.draw_matrix(1).sum():.3g}"
    w.choose("model", "BTER")
    w.choose("show", "many graphs")
    w.scrub(50)
    model, rng = ll.BTER([4, 3, 2, 2, 2, 1, 1, 1], 0.5), np.random.default_rng(1)
    graphs = [np.argwhere(A) for A in upper_halves(model, 50, rng)]
    triangles = [ll.count_triangles(graph, 8) for graph in graphs]
    assert w.stat("variance of edges").startswith(f"{np.var(list(map(len, graphs))):.3g} vs")
    assert w.stat("mean triangles").startswith(f"{np.mean(triangles):.3g} vs")
    degrees = np.concatenate([ll.count_degrees(graph, 8) for graph in graphs])
    assert w.bars("degrees")[:4] == pytest.approx(np.bincount(degrees)[:4] / 400)


def test_dice(widget):
    w = widget("dice")
    w.type("counts of the faces", "12, 7, 20, 9")
    fair = ll.simulate_pearson([12, 7, 20, 9], trials=2000, rng=1)
    assert w.stat("p by simulation") == f"{fair.p_value:.3g}"
    assert w.stat("p by formula") == f"{ll.pearson_test([12, 7, 20, 9]).p_value:.3g}"
    w.scrub(3)
    assert w.bars("fair") == fair.counts[2].tolist()


def test_unranking(widget):
    w = widget("unrank")
    w.type("multiset", "3 0 1 1 3")
    w.type("rank", 17)
    word = "".join(map(str, ll.unrank([0, 1, 1, 3, 3], 17)))
    assert "".join(w.texts("tree", ".chosen + text .strong")) == w.stat("word") == word
    w.scrub(2)
    assert w.stat("word") == word[:2] + "···"


def test_journey(widget):
    w = widget("journey")
    w.press("New sample")
    edges = ll.grass_hop_kron(K, 3, 2)
    w.scrub(5 * 4 + 4)
    assert w.pairs("matrix") == set(edges[:5])
    assert w.filled("matrix") == like(kron_power(K, 3), edges[4])
    expect(w.card).to_contain_text(f"code {ll.morton_encode(*edges[4])}")
    w.press("To end")
    assert w.pairs("matrix") == set(edges)


def test_triangles_of_an_example_and_of_an_upload(widget):
    w = widget("triangles")
    w.choose("null model", "Chung–Lu")
    club = ll.example_network("karate").edges
    test = ll.null_test(club, ll.fit_chung_lu(club, 34), trials=1999, rng=1)
    assert w.stat("real triangles") == "45"
    assert float(w.stat("p-value")) == pytest.approx(test.p_value, abs=0.08)
    assert sum(w.bars("null")) == 399
    w.choose("network", "your own file")
    content = "from;to\r\nA;B\r\nB;C\r\nC;A\r\nC;D\r\n".encode("utf-16")
    w.control("edge list").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
    )
    expect(w.card).to_contain_text("4 nodes, 4 edges")
    assert w.stat("real triangles") == "1"
    expect(w.card).to_contain_text("from columns 'from' and 'to': 4 nodes and 4 undirected edges")
    expect(w.card).to_contain_text("First edges: A – B; B – C")
    content = b"k,<b>p,q\nX,A,B\nY,B,C\nZ,C,A\n"
    w.control("edge list").set_input_files({"name": "b", "mimeType": "text/csv", "buffer": content})
    expect(w.card).to_contain_text("Choose the right reading")
    expect(w.card.locator(".gh-excerpt")).to_contain_text("k | <b>p | q")
    w.choose("header", "True")
    w.control("columns").fill("columns=(1, 2)")
    w.control("columns").press("Enter")
    expect(w.card).to_contain_text("from columns '<b>p' and 'q': 3 nodes")
    w.choose("null model", "exact degrees")
    assert w.stat("p-value") == "1"


def test_each_reading_of_an_upload_is_a_button(widget):
    w = widget("triangles")
    w.choose("network", "your own file")
    content = b"Name,Club 1,Club 2\n<i>Ida,golf,polo\nJon,golf,judo\nKai,polo,judo\n"
    w.control("edge list").set_input_files({"name": "c", "mimeType": "text/csv", "buffer": content})
    survey = w.card.get_by_role("button", name="form='adjacency'")
    expect(survey).to_contain_text("<i>Ida – golf")
    expect(w.card).to_contain_text("Is none of them right? Save the edges as a CSV file")
    survey.click()
    expect(w.card).to_contain_text("6 nodes, 6 edges")
    expect(w.card).to_contain_text("Such a network cannot have triangles")
    expect(w.card.locator(".gh-choice")).to_have_count(0)
    content = b"1 2 0\n2 3 7\n3 1 4\n"  # the answer for the last file must not apply to this one
    w.control("edge list").set_input_files({"name": "d", "mimeType": "text/csv", "buffer": content})
    w.card.get_by_role("button", name="weight=False").click()
    expect(w.card).to_contain_text("3 nodes, 3 edges")


def test_playing_needs_no_kernel_and_leaves_a_twin_alone(tab, widget):
    twin = widget("twin")
    before, w = (twin.step, twin.pairs("matrix")), widget("player")
    w.press("New sample")
    assert tab.sent
    tab.sent.clear()
    last = w.step
    w.choose("speed", "0.5/s")
    w.press("Play")
    w.press("Pause")
    assert w.step < last
    w.press("To start")
    w.press("Step forward")
    w.press("Step forward")
    w.press("Step back")
    assert w.stat("balls") == "1"
    w.point("matrix", (2, 3), 8)
    w.choose("speed", "30/s")
    w.press("Play")
    expect(w.control("step")).to_have_value(str(last))
    expect(w.card.get_by_role("button", name="Play")).to_be_visible()
    assert tab.sent == []
    assert (twin.step, twin.pairs("matrix")) == before != (w.step, w.pairs("matrix"))


def test_keyboard(tab, widget):
    w, keys = widget("keys"), tab.page.keyboard
    w.control("k slider").focus()
    keys.press("ArrowRight")
    w.settle()
    for key in ["Tab"] * 10 + ["ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "Enter"]:
        keys.press(key)
    assert w.stat("cell") == "(1, 2)"
    keys.press("Tab")
    assert w.filled("matrix") == like(kron_power(K, 4), (1, 2))
    kept = w.step
    keys.press("ArrowDown")
    assert w.step == kept + 1
    for _ in range(8):  # back over the matrix and the player, to its first button
        keys.press("Shift+Tab")
    keys.press("Enter")
    assert w.step == 0


def test_a_bad_parameter_is_a_sentence(widget):
    w = widget("bad")
    notice = w.card.get_by_role("alert", include_hidden=True)
    expect(notice).to_have_text("p must be a probability from 0 to 1, not 1.5.")
    w.choose("model", "Chung–Lu")
    w.type("degrees", "1, <img>")
    expect(notice).to_contain_text("'<img>'")
    w.type("degrees", "2, 1, 1")
    expect(notice).to_be_empty()
    assert w.pairs("matrix") == set(ll.ball_drop_chung_lu([2, 1, 1], 1))


def test_question(tab):
    card = tab.page.locator(".gh-question")
    card.get_by_role("button", name="<i>no</i>").click()
    expect(card.get_by_role("status")).to_have_text("✗ Not quite. Look again.")
    tab.page.keyboard.press("Tab")
    tab.page.keyboard.press("Space")
    expect(card.get_by_role("status")).to_have_text("✓ Right. It is.")
    expect(card.locator("code")).to_have_text("<b>")


def test_a_widget_fills_the_screen(tab, widget):
    w = widget("twin")
    before = w.panel("matrix").bounding_box()["height"]
    w.press("Full screen")
    tab.page.wait_for_function("document.fullscreenElement")
    assert w.card.bounding_box() == {"x": 0, "y": 0, **tab.page.viewport_size}
    assert w.panel("matrix").bounding_box()["height"] > 1.2 * before
    w.press("Full screen")
    tab.page.wait_for_function("!document.fullscreenElement")


def test_dark_theme(tab, widget):
    card = widget("twin").card
    expect(card).to_have_css("background-color", "rgb(255, 255, 255)")
    tab.command("apputils:change-theme", theme="JupyterLab Dark")
    expect(card).to_have_css("background-color", "rgb(22, 25, 29)")
    tab.command("apputils:change-theme", theme="JupyterLab Light")
    expect(card).to_have_css("background-color", "rgb(255, 255, 255)")
