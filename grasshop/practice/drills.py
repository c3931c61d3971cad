"""Drills, which are randomly generated questions whose answers are typed.

The browser shows each question as a "Your turn" problem with one step (see `widgets.turns`).
"""

from collections.abc import Callable
from itertools import cycle, islice
from typing import Any, NamedTuple

import numpy as np
import traitlets
from numpy.random import Generator

import lesson_lib as ll
from grasshop.practice.progress_file import RIGHT, WRONG, course_folder, note_result, recall
from grasshop.widgets.player import View
from grasshop.widgets.turns.rounds import Step, step
from lesson_lib.validation.checks import brief

BATCH = 20  # how many questions are sent to the browser at a time
TOLERANCE = 0.006  # the relative error that an answer with three significant digits may have
ROUNDED = "(Give three significant digits, or type the calculation.)"


def gaps(rng: Generator) -> Step:
    """Return a question on the probability that a gap equals, or exceeds, a given length."""
    p, g = int(rng.integers(2, 17)) / 20, int(rng.integers(2, 6))
    q = round(1 - p, 2)
    if rng.random() < 0.5:
        return step(
            f"With p = {p}, what is the probability that a gap is exactly {g}? {ROUNDED}",
            q ** (g - 1) * p,
            why=f"Skip {g - 1}, then land: {q}^{g - 1} × {p} = {q ** (g - 1) * p:.3g}.",
            mistakes=[
                (q**g * p, f"That skips {g} cells, but a gap of {g} skips only {g - 1}."),
                (q ** (g - 1), "That counts the skipped cells, but not the factor p for landing."),
            ],
            otherwise="Each skipped cell gives a factor 1 − p, and the landing gives p.",
            tolerance=TOLERANCE,
        )
    return step(
        f"With p = {p}, what is the probability that a gap is longer than {g}? {ROUNDED}",
        q**g,
        why=f"The first {g} coins all show tails: {q}^{g} = {q**g:.3g}.",
        mistakes=[(q ** (g - 1), f"That includes a gap of exactly {g}.")],
        otherwise="What must the first coins show?",
        tolerance=TOLERANCE,
    )


def drops(rng: Generator) -> Step:
    """Return a question on the expected number of balls that the next few edges take."""
    cells = int(rng.integers(3, 9)) ** 2
    free = int(rng.integers(3, cells - 1))
    more = int(rng.integers(1, 4))
    balls = ll.expected_drops(cells, cells - free + more) - ll.expected_drops(cells, cells - free)
    terms = " + ".join(f"{cells}/{free - i}" for i in range(more))
    wanted = "the next edge" if more == 1 else f"the next {more} edges"
    same_cost = (more * cells / free, "Each new edge leaves one free cell fewer.")
    return step(
        f"Of {cells} cells, {cells - free} are taken. How many balls do we expect to drop for "
        f"{wanted}? {ROUNDED}",
        balls,
        why="For each edge, divide the number of cells by the number that are free: "
        f"{terms} = {balls:.3g}.",
        mistakes=[same_cost] if more > 1 else [],
        otherwise="An event of probability s takes 1/s tries on average.",
        tolerance=TOLERANCE,
    )


def regions(rng: Generator) -> Step:
    """Return a question on the number of regions in a Kronecker power."""
    n = int(rng.integers(2, 4))
    k, symmetric = int(rng.integers(2, 13 if n == 2 else 6)), bool(rng.integers(2))
    letters, count = n * (n + 1) // 2 if symmetric else n * n, ll.count_regions(n, k, symmetric)
    kind = f"a symmetric {n} × {n}" if symmetric else f"a {n} × {n}"
    merged = ", when equal letters are merged" if symmetric else ""
    return step(
        f"How many regions does {kind} initiator give at k = {k}{merged}?",
        count,
        why=f"{k} stars and {letters - 1} bars: {k + letters - 1} choose {k} = {count:,}.",
        mistakes=[
            (letters**k, "That counts words. Those with the same letters share a region."),
            (ll.count_regions(n, k), f"Symmetry leaves only {letters} different letters."),
        ],
        otherwise=f"Count the multisets of {k} letters, of {letters} kinds, by stars and bars.",
    )


def ranks(rng: Generator) -> Step:
    """Return a question on the rank of a word among all the arrangements of its symbols."""
    while len(set(word := rng.integers(4, size=rng.integers(4, 6)).tolist())) < 3:
        pass
    rank = ll.rank(word)
    left = [rank, *(choice.rank for choice in ll.unrank_steps(sorted(word), rank))]
    skipped = " + ".join(str(left[i] - left[i + 1]) for i in range(len(word) - 1))
    return step(
        "Among all the arrangements of its symbols, "
        f"what is the rank of {''.join(map(str, word))}?",
        rank,
        why="At each place, count the arrangements that have the same symbols before it, and a "
        f"smaller symbol at it: {skipped} = {rank}.",
        mistakes=[(rank + 1, "That is 1 too large. The first arrangement has rank 0.")],
        otherwise="Count the arrangements that come before it in dictionary order.",
    )


def morton(rng: Generator) -> Step:
    """Return a question that asks for a cell's column Morton code, or for a code's cell."""
    base, k = (2, 3) if rng.random() < 0.7 else (3, 2)
    row, col = rng.choice(base**k, size=2, replace=False).tolist()
    code = ll.morton_encode(row, col, base)
    digits = np.base_repr(code, base).zfill(2 * k)
    parts = f"column {col} is {digits[::2]} and row {row} is {digits[1::2]}"
    swapped = "Row and column are swapped. A code starts with a digit of the column."
    if rng.random() < 0.5:
        return step(
            f"In base {base}, which cell has the column Morton code {code}? Type row, column.",
            (row, col),
            why=f"In base {base}, {code} is {digits}. Taking alternate digits, {parts}.",
            mistakes=[((col, row), swapped)],
            otherwise=f"Write it with {2 * k} digits. They alternate: column, row, and so on.",
        )
    return step(
        f"In base {base}, what is the column Morton code of row {row}, column {col}? "
        "Type it as an ordinary number.",
        code,
        why=f"In base {base}, {parts}. Interleaved they give {digits}, which is {code}.",
        mistakes=[
            (ll.morton_encode(col, row, base), swapped),
            (digits, f"Those are its digits in base {base}. Which number do they make?"),
        ],
        otherwise="Interleave the digits of the column and the row, starting with the column.",
    )


class Kind(NamedTuple):
    """A kind of drill: the lesson that teaches it, its title, and its generator of questions."""

    lesson: int
    title: str
    make: Callable[[Generator], Step]


KINDS = {
    "drops": Kind(3, "expected drops", drops),
    "gaps": Kind(4, "gaps", gaps),
    "regions": Kind(6, "counting regions", regions),
    "ranks": Kind(7, "ranks", ranks),
    "morton": Kind(8, "Morton codes", morton),
}


def review_order(states: dict[str, str]) -> list[str]:
    """Return all the kinds of drill, in the order in which the learner should practise them.

    Kinds whose latest answer was wrong come first, then those never tried, then the rest. `states`
    holds the learner's recorded results, as `progress_file.recall` returns them.
    """
    urgency = {WRONG: 0, RIGHT: 2}
    return sorted(KINDS, key=lambda kind: urgency.get(states.get(f"drill {kind}", ""), 1))


class Drill(View):
    """A widget that asks an endless series of random questions, and checks the typed answers.

    Parameters
    ----------
    kind : {"drops", "gaps", "regions", "ranks", "morton"}, optional
        The topic: the expected number of balls, the probabilities of gaps, the number of Kronecker
        regions, the rank of an arrangement, or Morton codes. By default the topics take turns,
        starting with those that you last got wrong, and then those that you have not tried.

    Notes
    -----
    A number may be typed as a decimal or a fraction. For "drops" and "gaps", it must be within 0.6%
    of the right answer. Only the first try at each question counts. In your copy of the course, the
    result is recorded for `course_map`.
    """

    _script = "drill.js"
    _wanted = traitlets.Int().tag(sync=True)  # the browser adds 1 to ask for new questions
    _rounds: Any = traitlets.Dict().tag(sync=True)
    # The reply to the latest result: a count, and a warning if it could not be recorded.
    _receipt: Any = traitlets.Dict().tag(sync=True)

    def __init__(self, kind: str | None = None) -> None:
        if kind not in [None, *KINDS]:
            raise ValueError(f"kind must be one of {', '.join(KINDS)}, not {brief(kind)}")
        self._kind = kind
        super().__init__()
        self._send_questions()
        self.observe(self._send_questions, "_wanted")
        self.on_msg(self._record_answer)

    def _send_questions(self, _change: Any = None) -> None:
        """Generate `BATCH` new questions, and send them to the browser."""
        rng = np.random.default_rng()
        kinds = [self._kind] if self._kind else review_order(recall(course_folder()))
        rounds = [
            {"kind": kind, "title": KINDS[kind].title, "steps": [KINDS[kind].make(rng)]}
            for kind in islice(cycle(kinds), BATCH)
        ]
        self._rounds = {"drill": rounds}

    def _record_answer(self, _widget: Any, message: dict[str, Any], _buffers: Any) -> None:
        """Record the browser's report of whether the first try at a question was right."""
        if message.get("kind") in KINDS:
            warning = note_result(f"drill {message['kind']}", bool(message.get("right")))
            self._receipt = {"count": self._receipt.get("count", 0) + 1, "warning": warning}

    def _fallback_output(self) -> dict[str, Any]:
        return {"text/plain": f"Drill: {self._rounds['drill'][0]['steps'][0]['ask']}"}
