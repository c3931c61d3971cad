"""The rule by which a page runs the code that a cell needs. This part needs no browser."""

import pytest

from grasshop.site.python.cells import Cells, failing_line


def value_of(page, *sources):
    """Run the last of these cells, and return the value of its last line."""
    list(page.prepare(sources))
    return list(page.run(len(sources) - 1, sources[-1]))[-1][0]


@pytest.mark.parametrize(
    "sources",
    [
        ["a = 1", "b = a + 1", "b + 1"],
        ["a = 1", "a = a + 1", "a += 1", "a"],
        ["def f(): return g()", "def g(): return 3", "f()"],
        ["def f(): return a", "a = 1", "a = 3", "f()"],
        ["a = 1\ndef f(): return a", "a = 3", "f()"],
        ["a = [1]", "a.append(2)", "sum(a)"],
        ["a = [1, 1]", "a[0] = 2", "sum(a)"],
        ["from math import *", "isqrt(9)"],
        ["a = 3", "[a for _ in 'x'][0]"],
        ["a = 3", "if len(''): a = 1", "a"],
        ["a = 3", "1 / 0", "def broken(:", "a"],
        ["import math\n1 / 0", "math.isqrt(9)"],
        ["a = 3\n1 / 0", "a"],
    ],
    ids=" | ".join,
)
def test_a_cell_gives_what_it_would_after_running_all_above(sources):
    assert value_of(Cells(), *sources) == 3


def test_code_above_runs_again_only_after_a_change():
    page, above = Cells(), ["runs = []", "runs.append(0)\na = 1"]
    assert value_of(page, *above, "a, len(runs)") == value_of(page, *above, "a, len(runs)")
    assert value_of(page, *above, "a, len(runs)") == (1, 1)
    assert value_of(page, "a = 1", "b = a * 2", "b") == 2
    assert value_of(page, "a = 5", "b = a * 2", "b") == 10


def test_running_a_cell_again_renews_what_was_computed_from_it():
    page, above = Cells(), ["source = iter([1, 2])", "a = next(source)", "b = 10 * a"]
    assert value_of(page, *above, "a, b") == (1, 10)
    value_of(page, *above[:2])
    assert value_of(page, *above, "a, b") == (2, 20)


def test_a_later_cell_does_not_change_what_an_earlier_one_sees():
    page = Cells()
    assert value_of(page, "a = 1", "a", "a = 2\na") == 2
    assert value_of(page, "a = 1", "a") == 1


def test_a_function_that_was_deleted_is_gone():
    page = Cells()
    value_of(page, "def mine(): pass")
    with pytest.raises(NameError):
        value_of(page, "mine")


@pytest.mark.parametrize("broken", ["b = 1\na = b / 0", "b = 1\na = (b / 0"])
def test_an_error_above_quotes_its_line(broken):
    with pytest.raises((ZeroDivisionError, SyntaxError)) as caught:
        value_of(Cells(), broken, "a")
    assert failing_line(caught.value) == f"At line 2: `{broken.splitlines()[1]}`"
