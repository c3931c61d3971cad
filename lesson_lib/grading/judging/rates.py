"""Is each cell an edge as often as it should be? If not, what is the likely cause?"""

from collections.abc import Iterator
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from lesson_lib.grading.judging.laws import Booleans, CoinLaw, Law
from lesson_lib.grading.judging.tails import Budget, binomial_p, total_p
from lesson_lib.grading.verdicts import Failure
from lesson_lib.validation.inputs import Floats

RESEEDS = "Every call returns the same graph: do not make or seed a generator in the function."


def judge_rates(graphs: Booleans, law: Law, budget: Budget, call: str) -> None:
    trials, P = len(graphs), law.P
    counts = graphs.sum(axis=0).reshape(P.shape)
    off = budget.rejects(binomial_p(counts, trials, P))
    failed = off.any()
    if isinstance(law, CoinLaw):  # pooled cells show a small error that all of them share
        pools = [np.ones(P.size, bool), *(law.blocks.ravel() == b for b in np.unique(law.blocks))]
        totals = [total_p(int(graphs[:, pool].sum()), trials, law.count(pool)) for pool in pools]
        failed |= budget.rejects(totals[:1]).any() or budget.rejects(totals[1:]).any()
    if failed:
        reseeds = (graphs == graphs[0]).all() and graphs[0][P.ravel() < 1].any()
        cause = RESEEDS if reseeds else _diagnose(counts, trials, P, off)
        detail = (
            f"In {trials:,} runs of {call}, a graph had {counts.sum() / trials:.2f} edges on "
            f"average, where {P.sum():.2f} are expected."
        )
        picture = {"observed": (counts / trials).tolist(), "expected": P.tolist()}
        raise Failure(cause, detail, picture=picture | {"kind": "matrix", "off": off.tolist()})


def _diagnose(counts: NDArray[np.int64], trials: int, P: Floats, off: Booleans) -> str:
    """A guess, made only once the answer has failed; it spends nothing from the budget."""
    rates = counts / trials

    def misfit(guess: Floats) -> float:
        return float((trials * (rates - guess) ** 2 / (guess * (1 - guess) + 1 / trials)).sum())

    fits = min(misfit(P), P.size + 6 * np.sqrt(2 * P.size))
    best_misfit, best_cause = min((misfit(guess), cause) for cause, guess in _suspects(rates, P))
    if best_misfit < fits:
        return best_cause
    if (dead := off & (counts == 0)).any():
        return _name_dead_cells(dead, possible=P > 0)
    if (off & (counts == trials)).ravel()[[0, -1]].any():
        end = "first" if counts.flat[0] == trials and off.flat[0] else "last"
        return f"The {end} cell is always an edge: only a hop that lands inside makes an edge."
    if off.sum() == 1 and misfit(np.where(off, rates, P)) < fits:
        return f"One cell is hit too {'often' if rates[off] > P[off] else 'seldom'}."
    scale = rates.sum() / P.sum()
    if misfit(np.minimum(scale * P, 1)) < fits:
        return f"There are too {'few' if scale < 1 else 'many'} edges all over."
    likely = P.mean() < P
    if np.ptp(P) > 0.1 and (rates - P)[likely].mean() < -0.01 < 0.005 < (rates - P)[~likely].mean():
        return (
            "Likely cells appear too seldom and unlikely ones too often, as when a duplicate is "
            "redrawn outside its own block."
        )
    return "The cells do not have the right probabilities."


def _suspects(rates: Floats, P: Floats) -> Iterator[tuple[str, Floats]]:
    """Common mistakes, each with the rates that it would give."""
    if P.shape[0] == P.shape[1]:
        yield "This is the transpose: rows and columns are swapped.", P.T
        relabel = np.argsort(P.sum(axis=0) + P.sum(axis=1))[
            np.argsort(np.argsort(rates.sum(axis=0) + rates.sum(axis=1)))
        ]
        if not np.array_equal(P[np.ix_(relabel, relabel)], P.T):
            yield (
                "The nodes have the wrong labels: if you sort them, map them back.",
                P[np.ix_(relabel, relabel)],
            )
    yield "Edges and non-edges are swapped.", 1 - P
    for start in (0.0, 1.0):  # no edge can follow an edge; the first hop may be right or not
        late = list(accumulate(P.flat, lambda before, p: p * (1 - before), initial=start))[1:]
        yield "The gaps are one too long: a gap of 1 is the next cell.", np.reshape(late, P.shape)
    dropped = "Duplicates were dropped, not redrawn."
    yield dropped, 1 - (1 - P / P.size) ** P.size
    _, kind, sizes = np.unique(P, return_inverse=True, return_counts=True)
    block_size = sizes[kind].reshape(P.shape)
    yield dropped, 1 - (1 - P / block_size) ** block_size


def _name_dead_cells(dead: Booleans, possible: Booleans) -> str:
    rows, cols = np.indices(dead.shape)
    last_row, last_col = rows == rows.max(), cols == cols.max()
    patterns = {
        "The first cell is never hit: start at position -1.": (rows == 0) & (cols == 0),
        "The last cell is never hit: check the test that ends the loop.": last_row & last_col,
        "The diagonal is never hit: loops are edges too.": rows == cols,
        "The last row and column are never hit: `rng.integers(n)` already stops at n - 1.": last_row
        | last_col,
        "Only one triangle is filled: the graph is directed.": rows >= cols,
    }
    for cause, pattern in patterns.items():
        if np.array_equal(dead, pattern & possible):
            return cause
    return "One cell is never hit." if dead.sum() == 1 else "Some cells are never hit."
