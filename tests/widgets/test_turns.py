"""Your-turn mode in the browser. Each answer is worked out from what the page shows."""

import re
from itertools import permutations

import numpy as np
import pytest
from playwright.sync_api import expect

from grasshop.practice.progress_file import FILE, recall
from jupyter_lab import Tab
from widget_driver import Driver

WIDGETS = ["BallDrops", "HopGaps", "KroneckerRegions", "ZOrder", "UnrankTree"]
OTHERS = """
def from_zero(n, p, rng):
    return [(i, j) for i in range(n) for j in range(n) if i + j and rng.random() < p]
def mirrored(code, base):
    return ll.morton_decode(code, base)[::-1]
def odometer(region, m):
    return (region[0] + 1,) * len(region) if region[0] < m - 1 else None
display(HopGaps(sampler=from_zero), ZOrder(sampler=mirrored), KroneckerRegions(sampler=odometer))
display(BallDrops(sampler=from_zero), Drill("ranks"), *(Quiz("4.1") for _ in range(20)))
"""
CELL_OF = {"": (0, 0)}
for _ in range(3):
    CELL_OF = {
        word + letter: (2 * row + (letter in "bd"), 2 * col + (letter in "cd"))
        for word, (row, col) in CELL_OF.items()
        for letter in "abcd"
    }


@pytest.fixture(scope="module")
def tab(browser, server):
    imports = "from grasshop.widgets import *; from grasshop import *"
    cells = [f"import lesson_lib as ll; {imports}", *(f"{w}(mode='turn')" for w in WIDGETS), OTHERS]
    tab = Tab(browser, server, server.write("turns.ipynb", *cells))
    tab.run_all()
    expect(tab.page.locator(".gh-question")).to_have_count(20)
    yield tab
    tab.page.close()
    server.stop_kernels()


class Learner(Driver):
    def press(self, name):
        self.card.get_by_role("button", name=name, exact=True).click()

    @property
    def ask(self):
        return self.card.locator(".gh-ask").inner_text()

    @property
    def numbers(self):
        return [*map(int, re.findall(r"\d+", self.ask))]

    @property
    def done(self):
        return self.card.locator(".gh-turn").get_attribute("data-step") == "done"

    def panel(self, name):
        return self.card.locator(f'.gh-turn [data-panel="{name}"] > svg')

    def click(self, name, cell, side):
        self.point(name, cell, side)
        self.card.page.mouse.down()
        self.card.page.mouse.up()

    def enter(self, text):
        self.control("answer").fill(str(text))
        self.control("answer").press("Enter")

    def hears(self, words, drawn=False):
        assert re.search(words, self.card.get_by_role("status").inner_text())
        assert not drawn or self.card.locator(".miss").count()


@pytest.fixture
def learner(tab):
    def start(widget, activity):
        one = Learner(tab.widget(WIDGETS.index(widget)))
        one.press(f"Your turn: {activity}")
        return one

    tab.sent.clear()
    yield start
    assert (tab.faults, tab.sent) == ([], [])


def test_dropping(learner):
    me, hit = learner("BallDrops", "drop"), set()
    while not me.done:
        row, col = me.numbers
        if row != col:
            me.click("matrix", (col, row), 4)
            me.hears("swapped", drawn=True)
        me.click("matrix", (row, col), 4)
        wrong, right = ["A duplicate", "A new edge"][:: -1 if (row, col) in hit else 1]
        me.press(wrong)
        me.hears("Not quite")
        me.press(right)
        hit.add((row, col))
    assert me.pairs("matrix") == hit


def test_sketching_by_keyboard(learner):
    me = learner("BallDrops", "sketch")
    me.panel("cost").press("ArrowDown")  # to the top, which is 5
    for _ in range(5):
        assert me.panel("cost").locator(".truth").count() == 0
        me.card.page.keyboard.press("Enter")
    assert "flat" in me.ask
    assert me.panel("cost").locator(".truth").count() == 1


def test_hopping(learner):
    me, position = learner("HopGaps", "hop"), -1
    tiles = me.panel("field").locator("rect.grass")
    n = round(tiles.count() ** 0.5)
    while (position := position + me.numbers[0]) < n * n:
        me.press("It leaves the field: stop")
        me.hears("inside the field")
        if position + 1 == me.numbers[0] < n * n:
            tiles.nth(position + 1).click(force=True)
            me.hears("You start at −1")
        if position:
            tiles.nth(position - 1).click(force=True)
            me.hears("Not quite", drawn=True)
        tiles.nth(position).click(force=True)
        me.click("matrix", divmod(position, n), n)
        me.hears("Right")
    me.panel("field").get_by_text("outside").click(force=True)
    assert me.done


def test_painting_a_region(learner):
    me = learner("KroneckerRegions", "paint")
    name = re.search(r"region (\w+)", me.ask)[1]
    me.click("matrix", (0, 0), 8)
    me.hears("word is aaa", drawn=True)
    for word in {*map("".join, permutations(name))}:
        assert not me.done
        me.click("matrix", CELL_OF[word], 8)
    assert me.done


def test_naming_a_region(learner):
    me = learner("KroneckerRegions", "name")
    (word,) = (word for word, cell in CELL_OF.items() if cell in me.pairs("matrix"))
    for letter in word:
        me.press("a" if letter != "a" else "d")
        me.hears("Not quite", drawn=True)
        me.press(letter)
    me.enter("".join(sorted(word, reverse=True)))
    me.hears("Not quite")
    me.enter(" ".join(sorted(word.upper())))
    assert me.done


def test_tracing_and_flipping(learner):
    me, cells = learner("ZOrder", "trace"), [*CELL_OF.values()]
    while not me.done:
        row, col = cells[me.numbers[0]]
        if row != col:
            me.click("order", (col, row), 8)
            me.hears("Not quite", drawn=True)
        me.click("order", (row, col), 8)
    me.press("Your turn: flip")
    (ball,), (mark,) = me.pairs("order"), me.filled("order")
    differing = f"{cells.index(ball) ^ cells.index(mark):06b}"
    digits = me.card.locator(".gh-entry button")
    digits.nth(differing.index("0")).click()
    me.hears("That digit moves", drawn=True)
    for place in np.flatnonzero([*map(int, differing)]):
        digits.nth(int(place)).click()
    assert me.done
    assert me.pairs("order") == {mark}


def test_unranking(learner):
    me = learner("UnrankTree", "unrank")
    while not me.done:
        (rank,) = me.numbers
        branches = me.panel("tree").locator("rect.branch:not(.chosen)")
        sizes = [int(t.split()[0]) for t in me.texts("tree", "text") if "word" in t]
        place = int(np.searchsorted(np.cumsum(sizes), rank, side="right"))
        branches.nth(branches.count() - len(sizes) + place).click()
        me.enter(rank - sum(sizes[:place]) + 1)
        me.hears("Not quite")
        me.enter(rank - sum(sizes[:place]))
    seq, word = re.findall(r"\b\d{5}\b", me.ask)
    assert sorted({*permutations(seq)})[me.numbers[0]] == tuple(word)


def test_their_own_code_is_drawn(tab):
    hops, path, regions, drops = (Driver(tab.widget(len(WIDGETS) + i)) for i in range(4))
    assert hops.filled("observed", ".stray") == {(0, 0)}
    expect(path.card).to_contain_text("The whole path is mirrored")
    expect(regions.card).to_contain_text(
        "After aaa it gives bbb, but should give aab. It misses 16"
    )
    expect(drops.card).to_contain_text("Biased")


def test_a_drill_goes_on_and_is_recorded(tab, server):
    me, asked = Learner(tab.page.locator(".gh-drill")), set()
    for _ in range(45):
        asked.add(me.ask)
        me.press("Another")
    assert len(asked) > 20  # more than one batch
    word = re.search(r"\d+", me.ask)[0]
    rank = sorted({*permutations(word)}).index(tuple(word))
    me.enter(rank + 1)
    me.hears("1 too large")
    me.enter(f" {rank}.0")
    me.hears(f"Right.* = {rank}")
    Driver(tab.widget(len(WIDGETS))).press("New sample")  # the kernel has heard all before this
    assert recall(server.course)["drill ranks"] == "wrong"


def test_a_drill_says_when_it_cannot_record(tab, server):
    me, record = Learner(tab.page.locator(".gh-drill")), server.course / FILE
    kept = record.rename(record.with_suffix(".kept"))
    record.mkdir()  # which not even root can write to
    try:
        me.press("Another")
        me.press("Show me")
        expect(me.card.get_by_role("alert")).to_contain_text("not recorded")
    finally:
        record.rmdir()
        kept.rename(record)


def test_options_are_shuffled(tab):
    assert len({*tab.page.locator(".gh-options > :first-child").all_text_contents()}) > 1
