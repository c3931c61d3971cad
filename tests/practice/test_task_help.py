"""The way out of each task: what its report names and draws, and the answer in its hints."""

import re
from functools import cache

import nbformat
import pytest

from grasshop import check, task
from grasshop.locations import course_root
from grasshop.practice.course_map import lesson_file
from grasshop.practice.hints import Hints
from grasshop.practice.quizzes import question_bank
from grasshop.practice.task_help import all_help
from grasshop.practice.task_list import TASKS, Number
from grasshop.site.python.cells import Cells


@pytest.fixture(autouse=True)
def _outside_a_browser(monkeypatch):
    monkeypatch.setattr("grasshop.site.python.cells.widen_calls", lambda *_: None)


@cache
def lesson(id):
    path = course_root() / "notebooks" / lesson_file(int(id.split(".")[0]))
    return nbformat.read(path, as_version=4).cells


def lesson_up_to(id):
    code = [cell.source for cell in lesson(id) if cell.cell_type == "code"]
    return code[: 1 + next(at for at, source in enumerate(code) if f'task("{id}"' in source)]


def pasted(id, source):
    """Put this text into the task's cell, and run it with only what the lesson has above."""
    page, above = Cells(), lesson_up_to(id)[:-1]
    list(page.prepare([*above, source]))
    return list(page.run(len(above), source))[-1][0]


def slipped(id, old, new):
    assert old in all_help()[id].cell
    return pasted(id, all_help()[id].cell.replace(old, new, 1))


@pytest.mark.parametrize("id", TASKS)
def test_the_last_hint_passes_when_it_is_pasted_into_the_lesson(id):
    shown, stub = Hints(id)._help, lesson_up_to(id)[-1]
    assert len(shown["hints"]) == 2
    assert pasted(id, shown["answer"]).status == "right"
    if not isinstance(TASKS[id], Number):
        assert shown["answer"].splitlines()[0] == stub.splitlines()[0]
    text = " ".join(cell.source for cell in lesson(id))
    assert bool(shown["lines"]) == (f"Task {id}: write the function" in text)


@pytest.mark.parametrize("id", [id for id, entry in all_help().items() if entry.slips])
def test_each_listed_slip_is_named(id, monkeypatch):
    monkeypatch.setattr("secrets.randbelow", lambda _: 1)
    for old, new, feedback in all_help()[id].slips:
        assert slipped(id, old, new).sentence.startswith(feedback)


@pytest.mark.parametrize(
    ("id", "old", "new", "words", "picture"),
    [
        ("3.1", "rng.binomial(n * n, p)", "round(n * n * p)", "edge count never varies", "bars"),
        ("3.1", "while len(edges) < m", "for _ in range(m)", "duplicates are ignored", "matrix"),
        ("3.1", "(n * n, p)", "(n, p)", "n * n cells", "matrix"),
        ("4.3", "-1 + ll", "ll", "first cell is never an edge", "matrix"),
        ("8.2", "*= base", "*= 2", "my_decode(9, 3)", "values"),
        ("3.2", "total = 0", "total = 1", "Each result is 1 too large", "values"),
        ("3.2", "cells / (cells - taken)", "taken", "The stages cost", "values"),
        ("6.1", '"".join(letters)', "letters", "should return a string", "values"),
    ],
)
def test_a_failed_task_names_the_mistake_and_draws_it(id, old, new, words, picture, monkeypatch):
    monkeypatch.setattr("secrets.randbelow", lambda _: 1)
    result = slipped(id, old, new)
    assert words in result.sentence
    assert result.picture["kind"] == picture
    assert re.search(
        {"bars": "gv-seen"}.get(picture, "gv-(off|differs)") + '"', result._repr_html_()
    )
    assert "def my_" not in result._repr_html_()


def test_check_draws_a_fixed_count_as_a_histogram_and_never_as_rates():
    def ball_drop_er(n, p, rng):
        return [divmod(cell, n) for cell in rng.choice(n * n, round(n * n * p), replace=False)]

    failed = [part for part in check("w2", ball_drop_er, seed=1).parts if part.picture]
    assert {part.picture["kind"] for part in failed} == {"bars"}


def test_an_error_names_the_cell_that_it_came_from():
    result = slipped("4.3", "if p == 0:\n        return []", "draw_gap(p or 'none')")
    assert "line 2 of your cell: `draw_gap(p or 'none')`" in result.sentence
    assert "line 3 of the cell that defines `draw_gap`" in result.sentence


def test_an_answer_that_calls_an_unfinished_task_is_sent_back_to_it():
    result = slipped("7.2", "< arrangements(rest)", "< my_stretch(seq, symbol)")
    assert (result.status, "`my_stretch`" in result.sentence) == ("not started", True)


def test_a_common_wrong_number_is_explained():
    assert "count from 0" in task("7.3", rank=17).sentence
    assert "binary digits" in task("8.1", code=11001).sentence


def test_no_lesson_folds_a_cell_that_does_not_run_by_itself():
    for cell in (cell for number in range(1, 13) for cell in lesson(f"{number}.1")):
        is_folded = cell.metadata.get("jupyter", {}).get("source_hidden")
        assert not is_folded or "opening" in cell.metadata.tags


@pytest.mark.parametrize("id", [id for id, entry in question_bank().items() if "hides" in entry])
def test_a_prediction_folds_no_task_heading_or_question(id):
    sources, count = [cell.source for cell in lesson(id)], question_bank()[id]["hides"]
    hidden = sources[sources.index(f'Quiz("{id}")') + 1 :][:count]
    assert 1 <= count <= 3
    assert not re.search(r"(?m)^## |\*\*Task|^Quiz", "\n".join(hidden))
