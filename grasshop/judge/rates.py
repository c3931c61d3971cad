"""Test whether each cell, and each pool of cells, holds an edge as often as it should."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grasshop.judge.cell_pools import WHOLE, Integers, Pools
from grasshop.judge.distributions import Booleans, SmallLaw
from grasshop.judge.p_values import binomial_p, rejects
from grasshop.judge.samples import Sample
from grasshop.running.failures import Failure, KnownMistake
from grasshop.running.formatting import apart
from lesson_lib.validation.inputs import Floats, as_indices

WRONG_RATES = "The cells do not have the right probabilities."
LOST_DIGITS = "The last digits of rows or columns are wrong, as when they pass through a float."
NO_FLOATS = "Keep every position a Python integer: use `//` and not `/`, and never add a float."
COUNT_IT = "Work out by hand, from your code, how likely it is to put an edge there."
LARGEST_PICTURE = 10  # the most squares along one side of a picture


def judge_rates(sample: Sample, alpha: float) -> None:
    """Raise a Failure if any cell or pool of cells has too many or too few edges in the sample.

    The message describes the pool with the smallest p-value. A right sampler fails with a
    probability of at most `alpha`.
    """
    # For each partition that fails, its worst pool: (p-value, cells, name, edges, expected edges).
    found: list[tuple[float, float, str, int, float]] = []
    off = worst = None
    only_last_digits = True
    for pools, labels, seen, p in _tested_pools(sample):
        failing, pool = rejects(p, alpha / len(sample.law.pools)), int(p.argmin() if p.size else 0)
        off = failing if off is None else off  # for the picture: the first pools are single cells
        repeated = bool(found) and pools.cells[pool] == 1  # single cells were tested first
        if (
            failing.any()
            and not repeated
            and not _explained_by_variance(sample, labels == pool, pools.mean[pool])
        ):
            found.append(
                (p[pool], pools.cells[pool], pools.name(pool), seen[pool], pools.mean[pool])
            )
            only_last_digits &= pools.by_last_digits
            if isinstance(sample.law, SmallLaw) and found[-1] == min(found):
                worst = pools.label(*np.indices(sample.law.shape)) == pool
    if not found:
        return
    _, cells, name, total, due = min(found)
    for test in found:  # a number of edges that is far from right is the plainest thing to report
        if test[2] == WHOLE and not 0.5 < test[3] / sample.runs / max(test[4], 1e-300) < 2:
            _, cells, name, total, due = test
    if cells == 1:
        observed, expected = apart(total / sample.runs, due, "%")
        finding = f"was an edge {observed} of the time, where {expected} is expected"
    elif sample.runs == 1:
        finding = f"had {total:,} edges, where {due:,.{0 if due > 10 else 3}f} are expected"
    else:
        observed, expected = apart(total / sample.runs, due)
        finding = f"had {observed} edges on average, where {expected} are expected"
    cause = WRONG_RATES
    if name == WHOLE or all(test[1] > 1 for test in found):
        how = "few" if total < due * sample.runs else "many"
        cause = f"It gives too {how} edges{'' if name == WHOLE else ' in some cells'}."
    if off is not None and not off.any():  # no cell is wrong by itself, so mark the whole pool
        off = worst
    detail = f"{sample.opening}, {name} {finding}."
    if only_last_digits:
        raise KnownMistake(LOST_DIGITS, detail, next_step=NO_FLOATS)
    raise Failure(cause, detail, picture=rates_picture(sample, off), next_step=COUNT_IT)


def _tested_pools(sample: Sample) -> Iterator[tuple[Pools, Integers, Integers, Floats]]:
    """Yield each partition, with the pool of each edge, and each pool's edge count and p-value."""
    partitions = sample.law.pools
    labels = [pools.label(*sample.cells) for pools in partitions]
    sizes = [len(pools.cells) for pools in partitions]
    seen = [np.bincount(as_indices(own), minlength=n) for own, n in zip(labels, sizes, strict=True)]
    cells, mean = np.hstack([[pools.cells, pools.mean] for pools in partitions])
    # One call for all the pools takes hardly longer than a call for a single one.
    p = binomial_p(np.concatenate(seen), sample.runs * cells, mean / np.maximum(cells, 1))
    return zip(partitions, labels, seen, np.split(p, np.cumsum(sizes)[:-1]), strict=True)


def _explained_by_variance(sample: Sample, inside: Booleans, due: float) -> bool:
    """Return whether a pool's mean edge count is close to `due`, given how much the count varies.

    The binomial test assumes independent cells, so it can reject dependent cells whose rates are
    right. That fault is left to the tests in `dependence`, whose messages describe it correctly.
    `inside` says which of the sample's edges lie in the pool. With under 30 graphs, returns False.
    """
    counts = np.bincount(sample.run_of_edge[inside], minlength=sample.runs)
    return sample.runs >= 30 and bool(
        abs(counts.mean() - due) < 4 * counts.std() / sample.runs**0.5
    )


def rates_picture(sample: Sample, off: Booleans | None = None) -> dict[str, Any] | None:
    """Return the data for a picture of the observed and expected rates, or None for a huge graph.

    `off` marks the cells to highlight. In a large matrix, each square of the picture shows the mean
    of several cells.
    """
    law = sample.law
    if not isinstance(law, SmallLaw):
        return None
    observed = np.zeros(law.shape)
    np.add.at(observed, sample.cells, 1 / sample.runs)
    flags = np.zeros(law.shape) if off is None else off.reshape(law.shape)
    step = -(-max(law.shape) // LARGEST_PICTURE)

    def coarse(matrix: Any) -> Any:
        """Return the sum of each `step` × `step` square of the matrix."""
        for axis, length in enumerate(law.shape):
            matrix = np.add.reduceat(matrix * 1.0, range(0, length, step), axis)
        return matrix

    cells = coarse(np.ones(law.shape))
    return {
        "kind": "matrix",
        "step": step,
        "observed": (coarse(observed) / cells).tolist(),
        "expected": (coarse(law.P) / cells).tolist(),
        "off": (coarse(flags) > 0).tolist(),
    }
