"""Answers and lessons give the same results in a page as they do outside it.

A sample runs by default. `.ci/platforms live` sets EVERY_ANSWER, and so runs them all.
"""

import inspect
import json
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import seeded_calls
from answers import RIGHT, SOLUTIONS, WRONG, functions_of
from answers.base import IMPORTS
from grasshop import check
from grasshop.exercises.exercise_files import listings
from grasshop.locations import course_root
from grasshop.practice.task_list import TASKS
from live_site import cells, exercise, task

pytestmark = pytest.mark.slow
EVERYTHING = bool(os.environ.get("EVERY_ANSWER"))
PAGES = {one.id: f"exercises/{Path(one.file).stem}" for one in listings()}
LESSONS = [path.stem for path in sorted(course_root().glob("notebooks/*.py"))]


@pytest.mark.parametrize("name", LESSONS if EVERYTHING else ["04_grass_hopping"])
def test_every_cell_of_a_lesson_runs_and_every_task_can_be_solved(visitor, name):
    page = visitor.open(f"notebooks/{name}" if name != "00_start" else "index")
    while (folded := page.locator("[data-hides]")).count():
        expect(page.locator(".widget:has([data-hides]) + .gh-answer > *").first).to_be_hidden()
        folded.first.get_by_role("button", name="Skip").click()
    for cell in reversed(cells(page)):  # so no cell can rely on one that was run before it
        id = cell.node.get_attribute("data-task")
        assert cell.run() == ("not started" if id else "done"), cell.said
    ids = [id for id in TASKS if int(id.split(".")[0]) == int(name[:2])]
    assert page.locator("[data-task]").count() == len(ids)
    for id in ids:
        hints = page.get_by_role("group", name=f"Hints for task {id}")
        while not hints.locator("pre").count():
            hints.get_by_role("button", name=re.compile("^(Give|Show) me")).click()
        assert task(page, id).run(hints.locator("pre").inner_text()) == "right", task(page, id).said


@pytest.mark.parametrize("id", PAGES if EVERYTHING else ["c6"])
def test_an_exercise_is_judged_as_it_is_outside_the_page(visitor, id):
    cell = exercise(visitor.open(PAGES[id]), id)
    expect(cell.node.get_by_role("textbox")).to_have_count(1)
    assert cell.run() == "not started"
    for source in [SOLUTIONS[id], *RIGHT[id].values()]:
        status = cell.run(IMPORTS + source)
        assert status == ("unavailable" if "scipy" in source else "right"), cell.said
    for name, (source, _) in [*WRONG[id].items()][:: 2 if EVERYTHING else 5]:
        outside = check(id, *functions_of(id, source), seed=1)
        status = cell.run(f'{IMPORTS}{source}\ncheck("{id}", seed=1)')
        assert status in ("wrong", "error"), (name, cell.said)
        # A set has another order in a browser. And one endless call of C code ends the whole check.
        if "order of a set" not in name and "Python starts again" not in cell.said:
            assert status == outside.status, (name, cell.said)
            assert f", {outside.score} of 10" in cell.said, (outside, cell.said)


def test_a_seeded_call_gives_the_same_graph_for_every_model(visitor):
    cell = cells(visitor.open(PAGES["w3"]))[0]
    cell.start(f"{inspect.getsource(seeded_calls)}\nprint(digests())")
    outside = json.loads(seeded_calls.digests())
    assert cell.wait() == "done", cell.said
    assert json.loads(cell.said) == outside
