"""Recognise common mistakes in a sampler from the rates at which its cells are edges.

Each known mistake predicts a matrix of rates. A mistake is named only if the samples fit its
prediction, and fit every other prediction clearly worse. The message describes the rates and not
the code, because different code can give the same rates.
"""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import TypeAlias

import numpy as np

from grasshop.judge.distributions import Booleans, CoinLaw, SmallLaw
from grasshop.judge.samples import Sample
from lesson_lib.validation.inputs import Floats, as_indices

# Takes the right distribution and the observed rates. Returns the rates that the mistake gives.
Mistake: TypeAlias = Callable[[SmallLaw, Floats], Floats]

FITS = 4  # a mistake fits if its chi-square is less than this many standard deviations too high
MARGIN = 20  # a chi-square that is lower by this much makes the data e**10 times as likely


def diagnose(samples: Sequence[Sample], own: Sequence[tuple[str, Mistake]] = ()) -> str:
    """Return the message for the one known mistake that explains the samples, or else "".

    `own` has the exercise's own mistakes, each with its message. They win a tie with a general one.
    """
    tests = [
        (s.law, s.graphs.mean(axis=0).reshape(s.law.shape), s.runs)
        for s in samples
        if isinstance(s.law, SmallLaw)
    ]
    scale = sum(seen.sum() for _, seen, _ in tests) / sum(law.P.sum() for law, _, _ in tests)
    scaled = f"There are too {'few' if scale < 1 else 'many'} edges in every part of the matrix."
    mistakes: list[tuple[str, Mistake]] = [
        ("", lambda law, _: law.P),  # a mistake must also fit better than the right rates do
        *own,
        *MISTAKES,
        (scaled, lambda law, _: np.minimum(1, scale * law.P)),
    ]
    scores: list[tuple[float, float, str]] = []
    predictions = set()
    for cause, mistake in mistakes:
        guesses = [(mistake(law, seen), seen, runs) for law, seen, runs in tests]
        prediction = np.concatenate([guess.ravel() for guess, _, _ in guesses]).round(9).tobytes()
        if prediction in predictions:
            continue  # on these inputs, it gives the same rates as an earlier one
        if len(scores) <= len(own):  # the right rates and the exercise's own mistakes come first
            predictions.add(prediction)
        cells = sum(chi_square(*guess) for guess in guesses)
        totals = max(chi_square(g.mean(), seen.mean(), runs * g.size) for g, seen, runs in guesses)
        scores.append((cells, totals, cause))
    cells, totals, cause = min(scores)
    size = sum(np.count_nonzero(seen * (1 - seen)) for _, seen, _ in tests)  # the cells that vary
    fits = cells <= size + FITS * np.sqrt(2 * size) and totals < FITS**2
    alone = all(other > cells + MARGIN for other, _, rival in scores if rival != cause)
    return cause if fits and alone else ""


def chi_square(guess: Floats, seen: Floats, runs: int) -> float:
    """Return the chi-square distance between predicted rates and the rates seen in `runs` graphs.

    A small term is added to the variance, so that a predicted rate of 0 or 1 does not divide by 0.
    """
    return float(np.sum(runs * (seen - guess) ** 2 / (guess * (1 - guess) + 0.1 / runs)))


def _relabelled(law: SmallLaw, seen: Floats) -> Floats:
    """Return the probability matrix, with its nodes reordered to match the observed degrees.

    A matrix that is not symmetric is returned unchanged.
    """
    P = law.P
    if P.shape[0] != P.shape[1] or not np.allclose(P, P.T):
        return P
    order = np.argsort(P.sum(axis=0))[np.argsort(np.argsort(seen.sum(axis=0) + seen.sum(axis=1)))]
    return np.asarray(P[np.ix_(order, order)])


def _gaps_too_long(first: float) -> Mistake:
    """Return the mistake of hopping one cell too far, so that no edge directly follows an edge.

    `first` is 1 if the first hop is also too long, and 0 if it is right. The mistake changes the
    rates only if all cells have the same probability.
    """

    def rates(law: SmallLaw, _: Floats) -> Floats:
        chain = accumulate(law.P.flat, lambda before, p: p * (1 - before), initial=first)
        return np.reshape(list(chain)[1:], law.shape) if np.ptp(law.P) == 0 else law.P

    return rates


def _duplicates_dropped(by_block: bool) -> Mistake:
    """Return the mistake of discarding a ball that hits a cell again, without drawing another.

    The balls are dropped into each block separately if `by_block`, and otherwise into the whole
    matrix.
    """

    def rates(law: SmallLaw, _: Floats) -> Floats:
        size = np.asarray(law.P.size)
        if by_block and isinstance(law, CoinLaw) and np.ptp(law.P) > 0:
            size = np.bincount(as_indices(law.blocks.ravel()))[law.blocks]
        return np.asarray(1 - (1 - law.P / size) ** size)

    return rates


def _moved_on(law: SmallLaw, _: Floats) -> Floats:
    """Return the rates if a hop that lands on a cell of probability 0 moves on to the next cell."""
    allowed = np.flatnonzero(law.P)
    rates = np.zeros(law.P.size)
    rates[allowed] = 1 - (1 - law.P.flat[allowed]) ** np.diff(allowed, prepend=-1)
    return rates.reshape(law.shape)


def _with_fixed_rate(where: Callable[[Floats, Floats], Booleans], rate: float) -> Mistake:
    """Return the mistake of giving `rate` to the cells for which `where(rows, cols)` is true."""
    return lambda law, _: np.where(where(*np.indices(law.shape)), rate, law.P)


def _first(rows: Floats, cols: Floats) -> Booleans:
    return np.asarray(rows + cols == 0)


def _last(rows: Floats, cols: Floats) -> Booleans:
    return np.asarray((rows == rows.max()) & (cols == cols.max()))


GAPS = "The rates suggest that each gap is one too long: a gap of 1 is the next cell."
DROPPED = "The rates suggest that duplicates are ignored, and not redrawn."
MISTAKES: list[tuple[str, Mistake]] = [
    (
        "This is the transpose: cell (i, j) has the probability of (j, i).",
        lambda law, _: law.P.T if law.P.T.shape == law.shape else law.P,
    ),
    ("The probabilities are right, but the nodes have the wrong labels.", _relabelled),
    ("Edges and non-edges are swapped: a cell has 1 - p, and not p.", lambda law, _: 1 - law.P),
    ("A cell has the probability 1 - exp(-p), and not p.", lambda law, _: -np.expm1(-law.P)),
    (
        "There are only enough edges for one row. The whole matrix has n * n cells.",
        lambda law, _: law.P / len(law.P) if np.ptp(law.P) == 0 else law.P,
    ),
    (GAPS, _gaps_too_long(0)),
    (GAPS, _gaps_too_long(1)),
    (
        "The cell just after each forbidden cell is too likely, as when a hop that lands on a "
        "forbidden cell moves on to the next one.",
        _moved_on,
    ),
    (DROPPED, _duplicates_dropped(by_block=False)),
    (DROPPED, _duplicates_dropped(by_block=True)),
    ("The first cell is never an edge; the others are right.", _with_fixed_rate(_first, 0)),
    ("The first cell is always an edge; the others are right.", _with_fixed_rate(_first, 1)),
    ("The last cell is never an edge; the others are right.", _with_fixed_rate(_last, 0)),
    ("The last cell is always an edge; the others are right.", _with_fixed_rate(_last, 1)),
    ("The diagonal is never hit, but loops are edges too.", _with_fixed_rate(np.equal, 0)),
    (
        "Only the upper triangle is filled, but the graph is directed.",
        _with_fixed_rate(np.greater, 0),
    ),
    (
        "Only the upper triangle is filled, but the graph is directed.",
        _with_fixed_rate(np.greater_equal, 0),
    ),
    ("Only the lower triangle is filled, but the graph is directed.", _with_fixed_rate(np.less, 0)),
    (
        "Only the lower triangle is filled, but the graph is directed.",
        _with_fixed_rate(np.less_equal, 0),
    ),
]
