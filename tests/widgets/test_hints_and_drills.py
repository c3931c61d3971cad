"""The hints, the drill's reading of an answer, and the sketch, in a page with no Python."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from grasshop.practice.hints import Hints
from grasshop.site.stored_traces import views_script
from grasshop.widgets import BallDrops
from grasshop.widgets.bundle import stylesheet
from grasshop.widgets.turns.drops import cost_round
from grasshop.widgets.turns.rounds import step

RENDER = """([view, state]) => {
    window.sent = [];
    const model = { get: (name) => state[name], send: (one) => sent.push(one) };
    model.on = model.set = model.save_changes = () => {};
    document.body.replaceChildren();
    grasshopViews[view]().render({ model, el: document.body });
}"""


@pytest.fixture(scope="module")
def page(browser):
    page = browser.new_page(has_touch=True)
    page.add_style_tag(content=stylesheet())
    page.add_script_tag(content=views_script())
    yield page
    page.close()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def open_puzzle(page, id):
    """Return the answer's lines, without their indentation, and the depth of each."""
    page.evaluate("delete globalThis.grasshopHints")
    page.evaluate(RENDER, ["Hints", state := Hints(id).get_state()])
    for count, name in enumerate(["Give me a hint", "Show me the method", "Give me the lines"]):
        assert page.locator(".gh-step").count() == count
        press(page, name)
    return [(one.strip(), re.search(r"\S", one).start() // 4) for one in state["_help"]["lines"]]


def verdict(page):
    press(page, "Try this order")
    return page.get_by_role("status").inner_text()


def arrange(page, lines, move):
    """Bring each line to its place. `move(item, "up" or "more")` makes one step."""
    for place, (text, depth) in list(enumerate(lines))[1:]:
        at = page.locator("li code").all_text_contents().index(text)
        item = page.locator("li").nth(at).element_handle()
        for direction in ["up"] * (at - place) + ["more"] * (depth - 1):
            move(item, direction)


def by_keyboard(item, direction):
    item.press({"up": "ArrowUp", "more": "ArrowRight"}[direction])


def by_touch(item, direction):
    item.tap()
    name = {"up": "Move up", "more": "Indent more"}[direction]
    item.owner_frame().get_by_role("button", name=name).tap()


def by_dragging(item, direction):
    box, mouse = item.query_selector(".gh-grip").bounding_box(), item.owner_frame().page.mouse
    x, y = box["x"] + 5, box["y"] + box["height"] / 2
    mouse.move(x, y)
    mouse.down()
    mouse.move(*{"up": (x, y - box["height"]), "more": (x + 32, y)}[direction], steps=2)
    mouse.up()


@pytest.mark.parametrize("move", [by_keyboard, by_touch, by_dragging])
def test_the_lines_can_be_put_in_order(page, move):
    lines = open_puzzle(page, "3.1")
    assert "Line 2 is the first that differs" in verdict(page)
    arrange(page, lines, move)
    assert "Right" in verdict(page)
    page.evaluate(RENDER, ["Hints", Hints("3.1").get_state()])  # as after another check
    assert "Right" in verdict(page)
    page.locator("li").last.press("ArrowRight")
    assert "We indent it less" in verdict(page)
    assert page.locator("pre").count() == 0


@pytest.mark.parametrize(
    ("id", "first", "is_right"),
    [("3.1", 1, True), ("10.2", 3, True), ("9.2", 4, True), ("8.2", 3, False), ("5.3", 1, False)],
)
def test_two_lines_may_be_swapped_only_if_that_changes_nothing(page, id, first, is_right):
    lines = open_puzzle(page, id)
    lines[first : first + 2] = lines[first + 1], lines[first]
    arrange(page, lines, by_keyboard)
    assert ("Right" in verdict(page)) == is_right


TYPED = {
    40 / 3: ["16/3 + 16/2", "13,3", "16*(1/3+1/2)", "16(1/3 + 1/2)", "16/3+16/2 = 13.3", "40÷3"],
    0.421875: ["42.2%", "42,2 %", ".422", "0,422", "0.75^3", "(1−0.25)**3", "0,75³", "4.22e-1"],
    45: ["comb(10,2)", "math.comb(10, 2)", "10 choose 2", "10C2", "10!/(8!×2!)", "5 x 9", "45.0"],
    1771: ["1,771", "1 771", "1.771", "C(23, 3)"],
    -(2**2) + 12: ["-2^2 + 12", "2^2^2 / 2", "10 - 1 - 1", "16/4*2"],
    (2, 5): ["2, 5", "(2,5)", "2 5", "column 5, row 2"],
}


def answered(page, right, typed):
    """Type one answer. Return the feedback, and what the drill reported."""
    question = step("?", right, why="", tolerance=0.006 if type(right) is float else 0)
    rounds = {"drill": [{"kind": "gaps", "title": "", "steps": [question]}]}
    page.evaluate(RENDER, ["Drill", {"_rounds": rounds}])
    page.get_by_label("answer").fill(typed)
    page.keyboard.press("Enter")
    return page.get_by_role("status").inner_text(), [one["right"] for one in page.evaluate("sent")]


@pytest.mark.parametrize("right", TYPED)
def test_a_drill_reads_an_answer_as_people_type_it(page, right):
    assert [text for text in TYPED[right] if answered(page, right, text)[1] != [True]] == []
    assert answered(page, right, "3, 4" if right == (2, 5) else "16/3")[1] == [False]


def test_what_a_drill_cannot_read_costs_nothing(page):
    unreadable = ["", "about ten", "16/", "1/0", "(3", "3 4", "sent.push(1)", "comb(3)", "9999999!"]
    for right, typed in [*((45, text) for text in unreadable), ((2, 5), "25")]:
        feedback, reported = answered(page, right, typed)
        assert ("could not be read" in feedback, reported) == (True, []), typed


def test_a_drill_with_no_python_says_what_to_run(page):
    answered(page, 45, "45")
    expect(page.get_by_role("alert")).to_contain_text("run this cell again")


@pytest.mark.parametrize(
    ("heights", "words"),
    [
        ([1, 1.25, 1.5, 2, 2.75], "Your sketch is good"),
        ([1, 1.25, 1.5, 1.75, 2], "must bend upwards"),
        ([5, 3, 1.75, 1.25, 1], "falls"),
        ([1.75, 2, 2.25, 3.25, 5], "right shape, but on average it is too high"),
    ],
)
def test_a_sketch_is_judged_by_its_shape(page, heights, words):
    ps = np.array([0.07, 0.29, 0.54, 0.8, 0.91])
    one = cost_round(np.random.default_rng(1)) | {"ps": [*ps], "costs": [*-np.log1p(-ps) / ps]}
    state = BallDrops().get_state()
    state["_rounds"] = dict.fromkeys(state["_rounds"], [one])  # noqa: RUF024
    page.evaluate(RENDER, ["BallDrops", state])
    press(page, "Your turn: sketch")
    page.get_by_role("application", name="Balls per edge").press("ArrowUp")
    for before, height in zip([5, *heights], heights, strict=False):
        for _ in range(round(4 * abs(height - before))):
            page.keyboard.press("ArrowUp" if height > before else "ArrowDown")
        page.keyboard.press("Enter")
    assert words in page.locator(".gh-ask").inner_text()
