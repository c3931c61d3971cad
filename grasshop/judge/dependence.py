"""Tests for samplers that give each cell the right rate, but whose graphs may still be wrong.

They examine edge counts, pairs of cells, blocks, whole graphs and successive calls. Each message
says what was observed, and makes no guess about the student's code.
"""

from collections import Counter, defaultdict
from itertools import combinations
from typing import Any

import numpy as np

from grasshop.judge.cell_pools import Integers
from grasshop.judge.distributions import CoinLaw, SmallLaw, by_rows
from grasshop.judge.p_values import binomial_p, distribution_p, rejects
from grasshop.judge.samples import Sample
from grasshop.running.failures import Failure, KnownMistake
from grasshop.running.formatting import apart
from lesson_lib.validation.inputs import Floats, as_indices

CALLS_DEPEND = "The graph from one call depends on the graph from another call."
FIXED_COUNT = "The edge count never varies: it should be random, as it is with coins."
WRONG_COUNT = "The edge count does not have the distribution that it has with coins."
ONE_DRAW_EACH = "Look for one random draw that decides several cells, or a rule that links cells."
KEPT_DRAWS = "Look for a seed of your own, or for random numbers that are kept between calls."
RANDOM_COUNT = "Find what decides how many there are. It must be as random as it is with coins."
MOST_BARS = 30  # in a histogram


def judge_dependence(sample: Sample, alpha: float) -> None:
    """Run the tests of dependence on a sample of small graphs, and raise the first Failure.

    The faults that are easiest to understand are tested first. A right sampler fails with a
    probability of at most `alpha`.
    """
    law, alpha = sample.law, alpha / 7  # there are seven tests, as the blocks get two
    assert isinstance(law, SmallLaw)
    coins = law if isinstance(law, CoinLaw) else None
    # An edge count that varies too little also makes pairs of cells dependent. The count is the
    # more helpful thing to report, so in that case it is tested before the pairs.
    steady = sample.counts.var() < (law.P * (1 - law.P)).sum() / 2
    _judge_successive_calls(sample, law, alpha)
    if coins and steady:
        judge_edge_count(sample, alpha)
    _judge_cell_pairs(sample, law, alpha)
    if coins:
        judge_edge_count(sample, alpha)  # a repeat of the same test uses no more of the budget
        _judge_blocks(sample, coins, alpha)
    _judge_whole_graphs(sample, law, alpha)
    _judge_repeats(sample, law, alpha)


def judge_edge_count(sample: Sample, alpha: float) -> None:
    """Raise a Failure if the number of edges in a graph has the wrong distribution.

    Does nothing unless the sample's distribution is a `CoinLaw`, which has independent cells.
    """
    if isinstance(sample.law, CoinLaw):
        cause = WRONG_COUNT if np.ptp(sample.counts) else FIXED_COUNT
        judge_counts(sample.counts, sample.law.count(), alpha, cause, sample.opening, "edges")


def judge_rows_and_columns(sample: Sample, alpha: float) -> None:
    """Raise a Failure if the number of edges in a row or a column has the wrong distribution.

    Rows that hold the same probabilities are tested together, and so are such columns. That gives
    enough data to detect edges that cluster only slightly. Does nothing unless the sample's
    distribution is a `CoinLaw`.
    """
    if not isinstance(sample.law, CoinLaw):
        return
    for line, P, places in zip(
        ("row", "column"), (sample.law.P, sample.law.P.T), sample.cells, strict=True
    ):
        lines = as_indices(sample.run_of_edge * len(P) + places)
        counts = np.bincount(lines, minlength=sample.runs * len(P)).reshape(sample.runs, len(P))
        kinds: dict[bytes, list[int]] = defaultdict(list)
        for index, chances in enumerate(np.sort(P, axis=1)):
            kinds[chances.tobytes()].append(index)
        for alike in kinds.values():
            judge_counts(
                counts[:, alike].ravel(),
                by_rows(P[alike[:1]]).count(),
                alpha / 2 / len(kinds),
                f"The edge counts of {line}s do not have the distribution that they should.",
                sample.opening,
                "edges",
                among=f"{line}s like {line} {alike[0]}",
            )


def judge_counts(
    counts: Integers,
    law: Floats,
    alpha: float,
    cause: str,
    opening: str,
    what: str,
    among: str = "graphs",
) -> None:
    """Raise a Failure unless the integers in `counts` fit the distribution `law`.

    `law[c]` is the probability of the count `c`. The Failure has the given `cause`, and a
    histogram. Its detail gives the range of counts that fits worst, in the form "{opening}, 30% of
    the {among} had from 2 to 5 {what}, where 20% is expected."
    """
    if not rejects(distribution_p(counts, law), alpha).any():
        return
    law = np.pad(law, (0, max(0, min(counts.max(), 10**4) + 1 - len(law))))
    capped = as_indices(np.minimum(counts, len(law) - 1))
    seen = np.bincount(capped, minlength=len(law)) / len(counts)
    shown = np.flatnonzero((seen > 0) | (law > 1e-3))
    low, high = int(shown[0]), int(shown[-1]) + 1
    width = -(-(high - low) // MOST_BARS)
    starts = np.arange(low, high, width)
    observed, expected = (np.add.reduceat(x[:high], starts) for x in (seen, law))
    ranges = [(a, b) for a in range(len(starts)) for b in range(a + 1, len(starts) + 1)]
    shares = np.array([[observed[a:b].sum(), expected[a:b].sum()] for a, b in ranges]).clip(0, 1)
    # After the arcsine transform, small and large proportions have about the same variance.
    worst = np.abs(np.diff(np.arcsin(np.sqrt(shares)))).argmax()
    first, last = low + ranges[worst][0] * width, min(high, low + ranges[worst][1] * width) - 1
    there, due = apart(shares[worst, 0], shares[worst, 1], "%")
    span = f"exactly {first:,}" if first == last else f"from {first:,} to {last:,}"
    raise (Failure if np.ptp(counts) else KnownMistake)(
        cause,
        f"{opening}, {there} of the {among} had {span} {what}, where {due} is expected.",
        picture=_bars(what, starts.tolist(), observed.tolist(), expected.tolist()),
        next_step=RANDOM_COUNT,
    )


def _bars(label: str, ticks: list[Any], observed: Any, expected: Any) -> dict[str, Any]:
    """Return the data for a bar chart of observed and expected frequencies."""
    return {
        "kind": "bars",
        "label": label,
        "ticks": ticks,
        "observed": observed,
        "expected": expected,
    }


def _wrong_frequency(
    cause: str, sample: Sample, event: str, observed: float, expected: float
) -> Failure:
    """Return a Failure that says how often `event` happened, and how often it should have."""
    there, due = apart(observed, expected, "%")
    return Failure(
        cause,
        f"{sample.opening}, {event} {there} of the time, where {due} is expected.",
        picture=_bars(event, ["no", "yes"], [1 - observed, observed], [1 - expected, expected]),
        next_step=KEPT_DRAWS if cause == CALLS_DEPEND else ONE_DRAW_EACH,
    )


def _judge_successive_calls(sample: Sample, law: SmallLaw, alpha: float) -> None:
    """Raise a Failure if some cell changes from one call to the next too often or too rarely."""
    pairs, graphs, P = sample.runs // 2, sample.graphs, law.P.ravel()
    changes = (graphs[0 : 2 * pairs : 2] != graphs[1 : 2 * pairs : 2]).sum(axis=0)
    if rejects(p := binomial_p(changes, pairs, 2 * P * (1 - P)), alpha).any():
        cell = int(p.argmin())
        event = f"cell {divmod(cell, law.shape[1])} changed from one call to the next"
        expected = 2 * P[cell] * (1 - P[cell])
        raise _wrong_frequency(CALLS_DEPEND, sample, event, changes[cell] / pairs, expected)


def _judge_repeats(sample: Sample, law: SmallLaw, alpha: float) -> None:
    """Raise a Failure if too many of the sample's graphs are repeats of earlier ones."""
    runs = sample.runs
    # This bounds the probability that a graph repeats an earlier one, whatever those were.
    if (chance := runs * law.likeliest()) >= 1:
        return
    repeats = runs - len({graph.tobytes() for graph in sample.graphs})
    if repeats > chance * runs and rejects(binomial_p(repeats, runs, chance), alpha):
        raise Failure(
            "The same graphs occur far too often.",
            f"{sample.opening}, {repeats:,} graphs were repeats of earlier ones, where at most "
            f"{chance * runs:.2g} are expected.",
            next_step=KEPT_DRAWS,
        )


def _judge_cell_pairs(sample: Sample, law: SmallLaw, alpha: float) -> None:
    """Raise a Failure if some pair of cells has the wrong joint distribution.

    For each pair, this tests how often both cells are edges, and how often exactly one is.
    """
    runs, graphs, P = sample.runs, sample.graphs, law.P.ravel()
    a, b = np.triu_indices(P.size, 1)
    hits = graphs.sum(axis=0)
    both, chance = (graphs.T.astype(float) @ graphs)[a, b], law.both()[a, b]
    seen = np.array([both, hits[a] + hits[b] - 2 * both])
    due = np.array([chance, P[a] + P[b] - 2 * chance])
    if not rejects(p := binomial_p(seen, runs, due), alpha).any():
        return
    test, pair = np.unravel_index(p.argmin(), p.shape)
    first, second = (divmod(int(cell[pair]), law.shape[1]) for cell in (a, b))
    if not isinstance(law, CoinLaw):
        cause = "Pairs of edges do not occur together as often as they should."
    elif first == second[::-1] and both[pair] == hits[a[pair]] == hits[b[pair]]:
        cause = "Cells (i, j) and (j, i) always agree, but the graph is directed."
    else:
        cause = "The cells are not independent."
    event = [
        f"{first} and {second} were both edges",
        f"just one of {first} and {second} was an edge",
    ]
    raise _wrong_frequency(cause, sample, event[test], seen[test, pair] / runs, due[test, pair])


def _judge_blocks(sample: Sample, law: CoinLaw, alpha: float) -> None:
    """Raise a Failure if a block's edge count is wrongly distributed, or depends on another's.

    The blocks are those of `law.blocks`. For each pair of blocks, this tests how often both counts
    are at or below their medians. Each of the two kinds of test uses `alpha`.
    """
    masks = [law.blocks.ravel() == block for block in np.unique(law.blocks)]
    counts, truths = [sample.graphs[:, m].sum(axis=1) for m in masks], list(map(law.count, masks))
    starts = [divmod(int(mask.argmax()), law.shape[1]) for mask in masks]
    for count, truth, start in zip(counts, truths, starts, strict=True):
        cause = "The edge count of a block or row does not have the distribution that it should."
        what = f"edges in the one at {start}"
        judge_counts(count, truth, alpha / len(masks), cause, sample.opening, what)
    medians = [np.abs(truth.cumsum() - 0.5).argmin() for truth in truths]
    low = [count <= median for count, median in zip(counts, medians, strict=True)]
    chance = [truth[: median + 1].sum() for truth, median in zip(truths, medians, strict=True)]
    pairs = list(combinations(range(len(masks)), 2))
    seen = np.array([(low[a] & low[b]).sum() for a, b in pairs])
    due = np.array([chance[a] * chance[b] for a, b in pairs])
    for pair in np.flatnonzero(rejects(binomial_p(seen, sample.runs, due), alpha)):
        a, b = pairs[pair]
        event = f"the blocks at {starts[a]} and {starts[b]} both had few edges"
        cause = "Two blocks depend on each other."
        raise _wrong_frequency(cause, sample, event, seen[pair] / sample.runs, due[pair])


def _judge_whole_graphs(sample: Sample, law: SmallLaw, alpha: float) -> None:
    """Raise a Failure if some graph appears too often or too rarely.

    Does nothing if the distribution has too many graphs to list.
    """
    if table := law.table():
        seen = Counter(graph.tobytes() for graph in sample.graphs)
        counts = np.array([seen[graph.tobytes()] for graph in table.graphs])
        if rejects(p := binomial_p(counts, sample.runs, table.chances), alpha).any():
            worst = p.argmin()
            edges = list(map(tuple, np.argwhere(table.graphs[worst].reshape(table.shape)).tolist()))
            cause = "Whole graphs do not have the right probabilities."
            event = f"the graph {edges} occurred"
            raise _wrong_frequency(
                cause, sample, event, counts[worst] / sample.runs, table.chances[worst]
            )
