"""Python in the page: its limits, its integers, and the widgets that it drives."""

import re

import pytest
from playwright.sync_api import expect

import lesson_lib as ll
from answers import SOLUTIONS
from live_site import cell_with, task, visiting
from widget_driver import Driver

pytestmark = pytest.mark.slow
HOP = f"{SOLUTIONS['w3']}\nmy_hop = grass_hop_er\n"


@pytest.fixture(scope="module")
def page(browser, address):
    """One page for all these tests, so each also shows that the one before it did no harm."""
    with visiting(browser, address) as visitor:
        page = visitor.open("notebooks/04_grass_hopping")
        page.locator(".gh-skip").evaluate_all("all => all.forEach(button => button.click())")
        yield page


@pytest.fixture
def scratch(page):
    """A cell that no other cell needs."""
    return cell_with(page, "figures.hop_paths")


def test_the_keyboard_alone_can_answer_a_task(page):
    cell = task(page, "4.2")
    cell.write("")
    page.keyboard.type("def my_gap(u, p):\ng = 1\nwhile u <= (1 - p) ** g:\ng += 1\n")
    page.keyboard.press("Shift+Tab")
    page.keyboard.type("return g")
    page.keyboard.press("Shift+Enter")
    assert cell.node.get_attribute("data-status") == "busy"
    expect(page.get_by_role("progressbar")).to_be_visible()
    assert cell.wait() == "right", cell.said
    expect(page.get_by_role("progressbar")).to_be_hidden()
    page.keyboard.press("Escape")
    page.keyboard.press("Tab")
    expect(cell.button("Check")).to_be_focused()


def test_stop_ends_a_loop_and_the_page_goes_on(page, scratch):
    scratch.start("while True: pass")
    expect(scratch.node).to_contain_text("Running")
    waiting = task(page, "4.3")
    waiting.start(HOP)
    scratch.button("Stop").click()
    assert (scratch.wait(), waiting.wait()) == ("stopped", "right")
    assert "You stopped it" in scratch.said


@pytest.mark.parametrize(
    ("body", "sentence"),
    [
        ("while True: pass", "time"),
        ("return [bytes(10**7) + b'x' for _ in range(10**6)]", "memory"),
        ("return my_hop(n, p, rng)", "RecursionError"),
        ("raise SystemExit", "SystemExit"),
        ("import os; os._exit(1)", "crashed"),
    ],
)
def test_a_runaway_answer_ends_with_a_sentence(page, body, sentence):
    cell = task(page, "4.3")
    assert cell.run(f"def my_hop(n, p, rng):\n    {body}") == "error"
    assert sentence in cell.said
    assert cell.run(HOP) == "right"


@pytest.mark.parametrize(
    "code",
    [
        "from scipy.stats import geom\n" + HOP,
        "def my_hop(n, p, rng):\n    import scipy.sparse\n    return []",
    ],
)
def test_an_answer_that_needs_scipy_gets_no_verdict(page, code):
    cell = task(page, "4.3")
    assert cell.run(HOP) == "right"
    assert cell.run(code) == "unavailable"
    assert "There is no verdict. The Python in this page has no scipy." in cell.said
    expect(cell.node).to_have_class(re.compile("is-done"))


WIDE = [
    "np.array([100000]) ** 2",
    "np.arange(100000, 100002) * 10**5",
    "np.arange(10**5).cumsum()[-1]",
    "np.cumsum([2**30] * 3)",
    "np.sum([2**30] * 4)",
    "np.prod((10**5, 10**5))",
    "np.outer([10**5], [10**5])",
    "np.zeros(1, dtype=int) + 10**12",
    "np.full(1, 10**5) ** 2",
    "np.array([1e12]).astype(int)",
    "np.floor(np.array([1e12])).astype('int')",
    "np.power(10, 12)",
    "np.int_(10**5) ** 2",
    "np.flatnonzero([0] * 10**5 + [1]) ** 2",
    "np.unique([1] * 10**5, return_counts=True)[1] ** 2",
    "np.bincount(np.array([1, 1, 3])) * 2**40",
    "np.repeat(np.arange(2), np.array([1, 2]))",
    "np.array([[1, 2], [3, 4]]).take(np.array([1]))",
    "(np.ones(10**5) > 0).sum() ** 2",
    "np.array([10**5], dtype=np.int32) ** 2",
    "np.random.default_rng(1).geometric(1e-12, 2)",
    "np.random.default_rng(1).binomial(10**12, 1e-9)",
    "np.random.default_rng(1).permutation(5) * 2**40",
    "np.random.default_rng(1).integers(10**12, size=2)",
    "len(set(np.random.default_rng(1).choice(10**12, 50, replace=False)))",
    "len(set(random.sample(range(10**12), 50)))",
    "len(range(3, 10**12, 7))",
    "np.r_[0, 10**5] ** 2",
    "np.unravel_index(np.array([10**11 + 5, 7]), (10**6, 10**6))",
    "np.unravel_index(np.array([5, 7]), (3, 3))",
    "np.random.default_rng(1).integers(5, size=2, dtype=int) * 2**40",
    "np.random.randint(10**12, 10**12 + 1)",
    "np.random.geometric(1e-15) > 2**31",
]


def test_a_learners_integers_have_64_bits(scratch):
    code = "import random\nimport numpy as np\nfound = [\n" + "".join(
        f"    np.asarray({one}).tolist(),\n" for one in WIDE
    )
    exec(f"{code}]", outside := {})
    assert scratch.run(f"{code}]\nprint(*found, sep='\\n')") == "done", scratch.said
    assert [*zip(WIDE, scratch.said.splitlines(), strict=True)] == [
        *zip(WIDE, map(str, outside["found"]), strict=True)
    ]


def test_what_a_cell_prints_stays_text_and_is_cut_short(scratch):
    assert scratch.run("print('<img src=x>' * 10**5)\nraise ValueError('<b>bold</b>')") == "error"
    assert scratch.outputs.locator("img, b").count() == 0
    assert len(scratch.said) < 21_000
    assert "ValueError: <b>bold</b>\nAt line 2" in scratch.said


def test_a_figure_is_drawn_again_or_says_that_it_is_not(scratch):
    assert scratch.run("figures.histograms({'Mine': [1, 2, 2, 2]}, 'x')") == "done"
    bars = scratch.outputs.locator(".bar").evaluate_all("all => all.map(b => +b.dataset.value)")
    assert [bar for bar in bars if bar] == [0.25, 0.75]
    for code in ["figures.hop_paths([1], [2])", "import matplotlib.pyplot as plt"]:
        scratch.run(code)
        expect(scratch.outputs.locator("img")).to_be_visible()
        assert "made when the site was built" in scratch.said
        assert "Error" not in scratch.said


def test_a_widget_takes_any_value_and_the_learners_function(page, scratch):
    hops = Driver(page.locator(".gh-player").first)
    hops.type("p", 0.37)
    assert hops.pairs("matrix") == set(ll.grass_hop_er(6, 0.37, 1))
    expect(hops.control("p slider")).to_have_value("0.37")
    mine = "HopGaps(sampler=lambda n, p, rng: [(i, i) for i in range(n)])"
    assert scratch.run(mine) == "done", scratch.said
    own = Driver(scratch.outputs.locator(".gh-player"))
    own.type("nodes n", 4)
    expect(own.card).to_contain_text("Cell (0, 0) is an edge in")
    assert own.stat("mean gap") == "4"  # the gaps are 1, 5, 5 and 5


def test_a_drill_never_runs_out(page):
    drill, asked = page.locator(".gh-drill"), set()
    for _ in range(45):
        drill.get_by_role("button", name="Another").click()
        asked.add(drill.locator(".gh-ask").inner_text())
        page.wait_for_timeout(20)
    assert len(asked) > 25  # the page itself stores 20


def test_an_uploaded_network_reaches_the_lessons_code(visitor):
    page = visitor.open("notebooks/12_project")
    explorer = Driver(page.locator(".gh-player").first)
    explorer.choose("network", "your own file")
    content = b"wer,wen\nAl,Bo,0\nBo,Cy,2\nCy,Al,5\nCy,Di,3\n"
    file = {"name": "a.csv", "mimeType": "text/csv", "buffer": content}
    explorer.card.locator("input[type=file]").set_input_files(file)
    explorer.card.get_by_role("button", name="header=True, weight=False").click()
    expect(explorer.card).to_contain_text("4 nodes, 4 edges")
    cell_with(page, "explorer.chosen").write("network = explorer.chosen()")
    busiest = cell_with(page, "neighbours")
    assert busiest.run() == "done", busiest.said
    assert busiest.said.startswith("Cy: 3 neighbours")
