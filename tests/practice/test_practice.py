"""Tasks, questions, drills and the map."""

import re
from itertools import combinations_with_replacement, count, permutations
from math import comb, log
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import chisquare, geom

import lesson_lib as ll
from grasshop import Drill, Quiz, course_map, task
from grasshop.practice.drills import KINDS
from grasshop.practice.progress_file import FILE, recall, remember
from grasshop.practice.quizzes import question_bank
from grasshop.practice.task_help import all_help
from grasshop.practice.task_list import TASKS, FirstTry, Function

LESSONS = "".join(p.read_text("utf-8") for p in Path(__file__).parents[2].glob("notebooks/*.py"))


@pytest.fixture(autouse=True)
def course(tmp_path, monkeypatch):
    (tmp_path / FILE).touch()
    monkeypatch.chdir(tmp_path)
    return tmp_path


def first(holds, start=1):
    return next(value for value in count(start) if holds(value))


NUMBERS = {
    "1.2": first(lambda s: chisquare([s, *[(60 - s) / 5] * 5]).pvalue < 0.05, 10),
    "2.3": first(lambda k: np.sum([[0.99, 0.5], [0.5, 0.2]]) ** k > 1e6),
    "3.3": first(lambda i: -log(1 - i / 100) / (i / 100) >= 2) / 100,
    "4.1": first(lambda i: geom.sf(10, i / 100) <= 0.5) / 100,
    "5.2": first(lambda t: t * t > 5000),
    "6.2": first(lambda k: 2**k >= 100 * comb(k + 3, 3)),
    "7.3": sorted({*permutations([0, 1, 1, 2, 2])}).index((1, 2, 2, 0, 1)),
    "8.1": 0b011001,
    "9.3": first(lambda k: 4**k > 1000 * (2.2**k + comb(k + 3, 3))),
    "10.3": first(lambda trials: 1 / (trials + 1) <= 0.0002),
    "11.3": round(0.5 ** (1 / 3), 2),
}


@pytest.mark.parametrize("id", NUMBERS)
def test_a_number(id, course):
    right = NUMBERS[id]
    start = float(re.search(rf'task\("{id}", \w+=(.+)\)', LESSONS)[1])
    assert (task(id, x=start).status, recall(course)) == ("not started", {})
    for sign in (-1, 1):
        assert task(id, x=right + sign * (1 if right > 1 else 0.02)).status == "wrong"
    for bad in ["7", -1, float("nan"), ...]:
        assert task(id, x=bad).status == "error"
    assert (task(id, x=right).status, recall(course)) == ("right", {f"task {id}": "right"})


BY_HAND = {  # the arguments, and the value that the task's wording gives for them
    "1.1": (([8, 10, 15],), 3 + 1 + 4),
    "1.3": ((5, [1, 5, 7, 2]), 3 / 5),
    "2.2": (([4, 3, 2, 1], 0, 2), 8 / 10),
    "3.2": ((4, 3), 4 / 4 + 4 / 3 + 4 / 2),
    "4.2": ((0.2, 0.5), 3),  # 0.2 lies between 1/8 and 1/4
    "5.1": (([7, 8], [1, 2, 3], 4), (8, 2)),
    "5.3": (([4, 2, 2, 1, 1],), 9),
    "6.1": (("dacab",), "aabcd"),
    "7.1": (([0, 1, 2, 2], 2), 6),
    "8.3": ((1, 2, 5, 3), (3 + 2, 6 + 1)),  # letter 5 is in row 2 and column 1
    "9.1": (([0, 0, 3], [0.5, 0.4, 0.3, 0.2]), 3 * 0.05),
    "10.1": ((5, 4), 4 / 10),
    "10.2": (([(0, 1), (1, 2), (1, 3), (2, 3)], 5), 3),
    "11.1": ((10, 3, 2, 5), 10 * 5 + 3 * 4),
    "11.2": (([[0.5, 0.25], [0.25, 0.0]], 0.5), 1 / 2),
    "12.1": ((9, [1, 5]), (9 - 3) / 2),
}


@pytest.mark.parametrize("id", [id for id, spec in TASKS.items() if isinstance(spec, Function)])
def test_a_function(id):
    solution, (arguments, value) = all_help()[id].function(), BY_HAND[id]
    assert solution(*arguments) == pytest.approx(value)
    assert task(id, lambda *_: 1).status == "wrong"


def test_a_first_try_is_judged_like_its_exercise():
    def my_hop(n, p, rng, start=-1):
        while p and (start := start + ll.geometric(p, rng)) < n * n:
            yield divmod(start, n)

    def from_zero(n, p, rng):
        return my_hop(n, p, rng, 0)

    def blank(n, p, rng):
        return ...

    assert task("4.3", my_hop).status == "right"
    assert task("4.3", blank).status == "not started"
    assert "`from_zero(" in repr(task("4.3", from_zero))


def test_each_lesson_has_its_three_sizes_of_task():
    assert sorted(re.findall(r'(?m)^task\("(.+?)"', LESSONS)) == sorted(TASKS)
    for lesson in range(1, 12):
        assert len({*re.findall(rf"\*\*Task {lesson}\.\d: (.+?)\.", LESSONS)}) == 3
    assert {id for id, s in TASKS.items() if not isinstance(s, Function | FirstTry)} == {*NUMBERS}


def test_no_key_is_in_a_cell_and_length_gives_none_away():
    assert "answer=" not in LESSONS
    assert sorted(re.findall(r'Quiz\("(.+?)"', LESSONS)) == sorted(question_bank())
    chance = sum(1 / (1 + len(q["wrong"])) for q in question_bank().values())
    for pick in (min, max):
        score = 0
        for id in question_bank():
            lengths = [len(option) for option, *_ in Quiz(id)._question["choices"]]
            score += (lengths[0] == pick(lengths)) / lengths.count(pick(lengths))
        assert abs(score - chance) < 5  # 1.6 standard deviations


def solve(kind, ask):
    """From the wording alone."""
    numbers = [float(n) if "." in n else int(n) for n in re.findall(r"\d+(?:\.\d+)?", ask)]
    if kind == "gaps":
        return (geom.pmf if "exactly" in ask else geom.sf)(numbers[1], numbers[0])
    if kind == "drops":
        cells, taken, more = [*numbers, 1][:3]
        return sum(geom.mean(1 - (taken + i) / cells) for i in range(more))
    if kind == "regions":
        n, _, k = numbers
        letters = [(i, j) for i in range(n) for j in range(n) if i <= j or "symmetric" not in ask]
        return len([*combinations_with_replacement(letters, k)])
    if kind == "ranks":
        word = re.search(r"\d+", ask)[0]
        return sorted({*permutations(word)}).index(tuple(word))
    base = numbers[0]
    if "which cell" in ask:
        digits = np.base_repr(numbers[1], base).zfill(6)
        return f"{int(digits[1::2], base)},{int(digits[::2], base)}"
    row, col = (np.base_repr(number, base).zfill(3) for number in numbers[1:])
    return int("".join(c + r for c, r in zip(col, row, strict=True)), base)


@pytest.mark.parametrize("kind", KINDS)
def test_a_drill_has_the_answer_to_its_own_wording(kind):
    rng = np.random.default_rng(0)
    for step in (KINDS[kind].make(rng) for _ in range(200)):
        (answer,), due = step["answers"], solve(kind, step["ask"])
        assert answer == due if isinstance(due, str) else float(answer) == pytest.approx(due)


def test_the_review_starts_with_what_went_wrong(course):
    remember({"drill drops": "right", "drill ranks": "wrong"}, course)
    kinds = [one["kind"] for one in Drill()._rounds["drill"][:5]]
    assert kinds == ["ranks", "gaps", "regions", "morton", "drops"]


def test_the_map_shows_what_is_done_and_next(course):
    assert "**Next:** lesson 1," in course_map().data
    done = ["task 1.1", "task 1.2", "task 1.3", "task 2.2", "exercise c1"]
    remember(dict.fromkeys(done, "right") | {"task 2.1": "wrong"}, course)
    following, _, _, _, one, two, *_ = course_map().data.splitlines()
    assert following.startswith("**Next:** lesson 2,")
    assert re.fullmatch(r"\| ✓ 1 .* ●●● \|  \| 1 of 1 \|", one)
    assert re.fullmatch(r"\| ▶ 2 .* ○●○ \|  \| 0 of \d \|", two)


def test_a_tick_stays_and_a_later_miss_only_feeds_the_review(course):
    remember(dict.fromkeys(["task 3.1", "task 3.2", "task 3.3", "drill drops"], "right"), course)
    remember({"drill drops": "wrong", "task 3.1": "wrong"}, course)
    assert re.search(r"\| ✓ 3 .* ●●● \| ● \|", course_map().data)
    assert Drill()._rounds["drill"][0]["kind"] == "drops"
