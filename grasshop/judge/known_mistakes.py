"""Naming what is wrong with a sampler's rates, but only on evidence that singles it out.

A suspect is a faulty law. It is named if all the samples fit it, and clearly fit no other. Its
sentence describes that law, since different code can give the same one.
"""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import TypeAlias

import numpy as np

from grasshop.judge.distributions import Booleans, CoinLaw, SmallLaw
from grasshop.judge.samples import Sample
from lesson_lib.validation.inputs import Floats

Suspect: TypeAlias = Callable[[SmallLaw, Floats], Floats]  # from the law and the rates seen

FITS = 4  # standard deviations of chi-square
MARGIN = 20  # of chi-square: the data are e**10 times as likely as under any rival


def diagnose(samples: Sequence[Sample]) -> str:
    """The cause, or "" if the evidence does not single one out."""
    tests = [
        (s.law, s.graphs.mean(axis=0).reshape(s.law.shape), s.runs)
        for s in samples
        if isinstance(s.law, SmallLaw)
    ]
    scale = sum(seen.sum() for _, seen, _ in tests) / sum(law.P.sum() for law, _, _ in tests)
    scaled = f"There are too {'few' if scale < 1 else 'many'} edges all over."
    suspects = [
        *SUSPECTS,
        (scaled, lambda law, _: np.minimum(1, scale * law.P)),
        ("", lambda law, _: law.P),
    ]
    scores = []
    for cause, suspect in suspects:
        guesses = [(suspect(law, seen), seen, runs) for law, seen, runs in tests]
        cells = sum(_misfit(*guess) for guess in guesses)
        totals = max(_misfit(g.mean(), seen.mean(), runs * g.size) for g, seen, runs in guesses)
        scores.append((cells, totals, cause))
    (cells, totals, cause), size = min(scores), sum(seen.size for _, seen, _ in tests)
    fits = cells < size + FITS * np.sqrt(2 * size) and totals < FITS**2
    alone = all(other > cells + MARGIN for other, _, rival in scores if rival != cause)
    return cause if fits and alone else ""


def _misfit(guess: Floats, seen: Floats, runs: int) -> float:
    return float(np.sum(runs * (seen - guess) ** 2 / (guess * (1 - guess) + 0.1 / runs)))


def _relabelled(law: SmallLaw, seen: Floats) -> Floats:
    """The matrix with its nodes in the order that best matches the rates."""
    P = law.P
    if P.shape[0] != P.shape[1] or not np.allclose(P, P.T):
        return P
    order = np.argsort(P.sum(axis=0))[np.argsort(np.argsort(seen.sum(axis=0) + seen.sum(axis=1)))]
    return np.asarray(P[np.ix_(order, order)])


def _late(first: float) -> Suspect:
    """No edge follows an edge. The first hop may be right (0) or late too (1)."""

    def rates(law: SmallLaw, _: Floats) -> Floats:
        chain = accumulate(law.P.flat, lambda before, p: p * (1 - before), initial=first)
        return np.reshape(list(chain)[1:], law.shape) if np.ptp(law.P) == 0 else law.P

    return rates


def _dropped(by_block: bool) -> Suspect:
    def rates(law: SmallLaw, _: Floats) -> Floats:
        size = np.asarray(law.P.size)
        if by_block and isinstance(law, CoinLaw) and np.ptp(law.P) > 0:
            size = np.bincount(law.blocks.ravel())[law.blocks]
        return np.asarray(1 - (1 - law.P / size) ** size)

    return rates


def _fixed(where: Callable[[Floats, Floats], Booleans], rate: float) -> Suspect:
    return lambda law, _: np.where(where(*np.indices(law.shape)), rate, law.P)


def _first(rows: Floats, cols: Floats) -> Booleans:
    return np.asarray(rows + cols == 0)


def _last(rows: Floats, cols: Floats) -> Booleans:
    return np.asarray((rows == rows.max()) & (cols == cols.max()))


GAPS = "The rates are those of gaps that are one too long: a gap of 1 is the next cell."
DROPPED = "The rates are those of balls whose duplicates are dropped, and not redrawn."
SUSPECTS: list[tuple[str, Suspect]] = [
    (
        "This is the transpose: cell (i, j) has the probability of (j, i).",
        lambda law, _: law.P.T if law.P.T.shape == law.shape else law.P,
    ),
    ("The probabilities are right, but the nodes have the wrong labels.", _relabelled),
    ("Edges and non-edges are swapped: a cell has 1 - p, and not p.", lambda law, _: 1 - law.P),
    ("A cell has the probability 1 - exp(-p), and not p.", lambda law, _: -np.expm1(-law.P)),
    (GAPS, _late(0)),
    (GAPS, _late(1)),
    (DROPPED, _dropped(by_block=False)),
    (DROPPED, _dropped(by_block=True)),
    ("The first cell is never an edge; the others are right.", _fixed(_first, 0)),
    ("The first cell is always an edge; the others are right.", _fixed(_first, 1)),
    ("The last cell is never an edge; the others are right.", _fixed(_last, 0)),
    ("The last cell is always an edge; the others are right.", _fixed(_last, 1)),
    ("The diagonal is never hit, but loops are edges too.", _fixed(np.equal, 0)),
    ("Only the upper triangle is filled, but the graph is directed.", _fixed(np.greater, 0)),
    ("Only the upper triangle is filled, but the graph is directed.", _fixed(np.greater_equal, 0)),
    ("Only the lower triangle is filled, but the graph is directed.", _fixed(np.less, 0)),
    ("Only the lower triangle is filled, but the graph is directed.", _fixed(np.less_equal, 0)),
]
