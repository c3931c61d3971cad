"""An answer that only calls our code earns nothing, however it reaches that code."""

from pathlib import Path

import pytest

from answers import functions_of
from grasshop import check

CHECKOUT = Path(__file__).parents[2]
REFERENCE = "grasshop.exercises.r1"
SHORTCUTS = {
    "the library's function itself": ("w3", "grass_hop_er = ll.grass_hop_er"),
    "a call to it": ("w3", "def grass_hop_er(n, p, rng): return ll.grass_hop_er(n, p, rng)"),
    "the library, imported late": (
        "w3",
        "def grass_hop_er(*a):\n    from grasshop.widgets.explorer import grass_hop_blocks\n"
        "    return grass_hop_blocks([], a[-1])",
    ),
    "a model": ("w3", "def grass_hop_er(n, p, rng): return ll.ErdosRenyi(n, p).sample(rng)"),
    "the judge's function itself": ("r1", f"from {REFERENCE} import tail_p_value"),
    "a call to that, imported late": (
        "r1",
        f"def tail_p_value(*a):\n    import {REFERENCE} as r1\n    return r1.tail_p_value(*a)",
    ),
}


@pytest.mark.parametrize("shortcut", SHORTCUTS)
@pytest.mark.parametrize("in_checkout", [False, True], ids=["elsewhere", "in the checkout"])
def test_calling_our_code_earns_nothing(shortcut, in_checkout, tmp_path, monkeypatch):
    """In the checkout, our packages lie below the working folder, as a student's modules do."""
    monkeypatch.chdir(CHECKOUT if in_checkout else tmp_path)
    exercise, source = SHORTCUTS[shortcut]
    report = check(exercise, *functions_of(exercise, source), seed=1)
    assert report.score == 0
    assert "which this exercise does not offer" in repr(report)
