"""`check` and `progress`, as a student meets them."""

import sys

import psutil
import pytest

from answers import SOLUTIONS, WRONG, functions_of
from grasshop import check, progress
from grasshop.running import child_process as child
from grasshop.running.calls import SECONDS

pytestmark = pytest.mark.cold_start


def w8(body):
    source = f"def expected_kron_edges(K, k):\n    {body}\n"
    return check("w8", *functions_of("w8", source), seed=1)


def test_a_seed_repeats_a_verdict_and_another_brings_new_inputs():
    source = (
        "def coin_flip(P, rng): return np.argwhere(np.random.default_rng().random(P.shape) < P.T)"
    )
    first, again, other = (check("w1", *functions_of("w1", source), seed=s) for s in (5, 5, 6))
    assert first == again
    assert first.parts[1].picture["expected"] != other.parts[1].picture["expected"]


def test_an_error_quotes_the_students_line():
    report = w8("return K.sum() ** levels")
    assert report.status == "error"
    assert "name 'levels' is not defined" in repr(report)
    assert "`return K.sum() ** levels`" in repr(report)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("while True: pass", "`while True: pass`"),
        ("return sum(iter(int, 1))", "ran out of time"),
        ("return [np.ones(10**7) for _ in range(10**4)]", "ran out of memory"),
        ("import os; os._exit(0)", "its own process"),
        ("raise SystemExit", "SystemExit"),
        ("return input()", "EOFError"),
        ("return expected_kron_edges(K, k)", "RecursionError"),
    ],
)
def test_runaway_code_ends_in_a_message_and_leaves_no_process(body, words):
    before = set(psutil.Process().children())
    report = w8(body)
    assert (report.score, report.status) == (0, "error")
    assert words in repr(report)
    assert set(psutil.Process().children()) <= before


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells waiting from sleeping")
@pytest.mark.parametrize(
    ("status", "verdict"), [(psutil.STATUS_RUNNING, "right"), (psutil.STATUS_SLEEPING, "error")]
)
def test_waiting_for_a_core_costs_no_time_but_sleeping_does(status, verdict, monkeypatch, tmp_path):
    """A starved process is one that is reported as running, and gets no processor time."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(child, "IDLE_SECONDS", 0.5)
    monkeypatch.setattr(psutil.Process, "status", lambda _: status)
    report = w8(
        f"import os, time; os.path.exists('held') or time.sleep({SECONDS + 2})\n"
        "    open('held', 'w').close(); return K.sum() ** k"
    )
    assert report.status == verdict
    assert ("ran out of time" in repr(report)) == (verdict == "error")


def test_printing_costs_nothing_and_is_shown_as_text():
    report = w8("print('<b>' * 10**6); return K.sum() ** k")
    assert report.score == 10
    assert len(report.printed) == 1000
    assert "&lt;b&gt;&lt;b&gt;" in report._repr_html_()


def test_functions_are_found_by_name_and_progress_follows_changes():
    assert "`expected_kron_edges` is not defined" in repr(check("w8"))
    (expected_kron_edges,) = functions_of("w8", SOLUTIONS["w8"])
    report = check("w8")
    assert progress().reports == [report]
    (expected_kron_edges,) = functions_of("w8", WRONG["w8"]["times k"][0])  # noqa: RUF059
    assert repr(progress("w4", "w8")) == "w4: not started, 0 of 10\nw8: wrong, 0 of 10"


def test_a_global_that_cannot_be_copied_is_named():
    numbers = (number for number in range(9))
    assert "cannot be copied" in repr(check("w8", lambda K, k: next(numbers)))


def test_an_unknown_exercise_lists_the_known_ones():
    with pytest.raises(ValueError, match=r"w1, w2, .* not 'p1'"):
        check("p1")
