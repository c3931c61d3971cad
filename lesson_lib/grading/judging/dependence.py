"""Given the right rates: are the edge count, the cells, the blocks and the calls right together?"""

from collections import Counter
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lesson_lib.grading.judging.laws import Booleans, CoinLaw, Law
from lesson_lib.grading.judging.tails import Budget, binomial_p, shape_p
from lesson_lib.grading.verdicts import Failure
from lesson_lib.validation.inputs import Floats

CALLS_DEPEND = "One call depends on another: keep nothing between calls, and do not reseed."
FIXED_COUNT = "The edge count never varies: it should be random, as it is with coins."


def judge_dependence(graphs: Booleans, law: Law, budget: Budget, call: str) -> None:
    runs = f"In {len(graphs):,} runs of {call}"
    _calls(graphs, law, budget, runs)
    # Shared coins also widen the edge count, and a steady count also ties the cells. So the
    # plainest symptom goes first.
    if isinstance(law, CoinLaw) and graphs.sum(axis=1).var() < (law.P * (1 - law.P)).sum() / 2:
        judge_edge_count(graphs, law, budget, runs)
    _pairs(graphs, law, budget, runs)
    if isinstance(law, CoinLaw):
        judge_edge_count(graphs, law, budget, runs)
        _blocks(graphs, law, budget, runs)
    _whole_graphs(graphs, law, budget, runs)
    _repeats(graphs, law, budget, runs)


def bars(values: NDArray[np.int64], law: Floats, label: str) -> dict[str, Any]:
    """A picture of observed whole numbers beside their law."""
    seen = np.bincount(np.minimum(values, len(law) - 1), minlength=len(law)) / len(values)
    shown = np.flatnonzero((seen > 0) | (law > 1e-3))
    span = slice(shown[0], shown[-1] + 1)
    series = {"observed": seen[span].tolist(), "expected": law[span].tolist()}
    return {"kind": "bars", "label": label, "first": int(shown[0])} | series


def _two_outcomes(label: str, observed: float, expected: float) -> dict[str, Any]:
    series = {"observed": [1 - observed, observed], "expected": [1 - expected, expected]}
    return {"kind": "bars", "label": f"{label} (0 = no, 1 = yes)", "first": 0} | series


def _calls(graphs: Booleans, law: Law, budget: Budget, runs: str) -> None:
    pairs, P = len(graphs) // 2, law.P.ravel()
    changes = (graphs[0 : 2 * pairs : 2] != graphs[1 : 2 * pairs : 2]).sum(axis=0)
    if budget.rejects(binomial_p(changes, pairs, 2 * P * (1 - P))).any():
        observed, expected = changes.mean() / pairs, (2 * P * (1 - P)).mean()
        raise Failure(
            CALLS_DEPEND,
            f"{runs}, each graph gave something away about the next.",
            picture=_two_outcomes("a cell changes in the next call", observed, expected),
        )


def _repeats(graphs: Booleans, law: Law, budget: Budget, runs: str) -> None:
    trials = len(graphs)
    repeats = trials - len({graph.tobytes() for graph in graphs})
    # Whatever came before, a graph repeats an earlier one with at most this chance.
    chance = min(1, trials * law.likeliest())
    if repeats > chance * trials and budget.rejects(binomial_p(repeats, trials, chance)):
        raise Failure(
            CALLS_DEPEND,
            f"{runs}, {repeats:,} graphs were repeats of earlier ones.",
            picture=_two_outcomes("a graph is a repeat", repeats / trials, chance),
        )


def _pairs(graphs: Booleans, law: Law, budget: Budget, runs: str) -> None:
    trials, P = len(graphs), law.P.ravel()
    a, b = np.triu_indices(P.size, 1)
    hits = graphs.sum(axis=0)
    both, chance = (graphs.T.astype(float) @ graphs)[a, b], law.both()[a, b]
    together = binomial_p(both, trials, chance)
    apart = binomial_p(hits[a] + hits[b] - 2 * both, trials, P[a] + P[b] - 2 * chance)
    if not budget.rejects([together, apart]).any():
        return
    worst = np.argmax(np.abs(both / trials - chance) / np.sqrt(chance * (1 - chance) + 1e-3))
    first, second = (divmod(int(cell[worst]), law.P.shape[1]) for cell in (a, b))
    observed, expected = both[worst] / trials, chance[worst]
    if not isinstance(law, CoinLaw):
        cause = "Pairs of edges do not occur together as often as they should."
    elif observed < expected:
        cause = "Some cells exclude each other: every cell needs its own coin."
    elif first == second[::-1]:
        cause = "Cells (i, j) and (j, i) share their coin: the graph is directed."
    else:
        cause = "Some cells share their coins: every cell needs fresh randomness."
    detail = (
        f"{runs}, {first} and {second} were both edges {observed:.1%} of the time, "
        f"where {expected:.1%} is expected."
    )
    raise Failure(cause, detail, picture=_two_outcomes("both are edges", observed, expected))


def judge_edge_count(graphs: Booleans, law: CoinLaw, budget: Budget, runs: str) -> None:
    edges, truth = graphs.sum(axis=1), law.count(np.ones(law.P.size, bool))
    if budget.rejects(shape_p(edges, truth)).any():
        spread = np.sqrt((law.P * (1 - law.P)).sum())
        cause = f"The edge count varies too {'little' if edges.std() < spread else 'much'}."
        raise Failure(
            cause if np.ptp(edges) else FIXED_COUNT,
            f"{runs}, its standard deviation was {edges.std():.2f}, and not {spread:.2f}.",
            picture=bars(edges, truth, "edges in the graph"),
        )


def _blocks(graphs: Booleans, law: CoinLaw, budget: Budget, runs: str) -> None:
    masks = [law.blocks.ravel() == block for block in np.unique(law.blocks)]
    counts, truths = [graphs[:, m].sum(axis=1) for m in masks], list(map(law.count, masks))
    starts = [divmod(int(mask.argmax()), law.P.shape[1]) for mask in masks]
    shapes = [min(p) * len(p) for p in map(shape_p, counts, truths)]
    for block in np.flatnonzero(budget.rejects(shapes)):
        raise Failure(
            "The edge count of a block or row has the wrong law: it should be binomial.",
            f"{runs}, this showed among the cells that start at {starts[block]}.",
            picture=bars(counts[block], truths[block], "edges among those cells"),
        )
    medians = [np.abs(truth.cumsum() - 0.5).argmin() for truth in truths]
    low = [count <= median for count, median in zip(counts, medians, strict=True)]
    chance = [truth[: median + 1].sum() for truth, median in zip(truths, medians, strict=True)]
    pairs = list(combinations(range(len(masks)), 2))
    seen = np.array([(low[a] & low[b]).sum() for a, b in pairs])
    expected = np.array([chance[a] * chance[b] for a, b in pairs])
    for pair in np.flatnonzero(budget.rejects(binomial_p(seen, len(graphs), expected))):
        a, b = pairs[pair]
        raise Failure(
            "Two blocks depend on each other: each needs its own draws.",
            f"{runs}, the edge counts of the blocks at {starts[a]} and {starts[b]} moved together.",
            picture=_two_outcomes("both counts are low", seen[pair] / len(graphs), expected[pair]),
        )


def _whole_graphs(graphs: Booleans, law: Law, budget: Budget, runs: str) -> None:
    if table := law.table():
        seen = Counter(graph.tobytes() for graph in graphs)
        counts = np.array([seen[graph.tobytes()] for graph in table.graphs])
        for worst in np.flatnonzero(budget.rejects(binomial_p(counts, len(graphs), table.chances))):
            edges = list(map(tuple, np.argwhere(table.graphs[worst].reshape(table.shape)).tolist()))
            raise Failure(
                "Each cell looks right, but whole graphs do not have the right probabilities.",
                f"{runs}, the graph {edges} came up {counts[worst]} times.",
                picture=_two_outcomes(
                    "that graph", counts[worst] / len(graphs), table.chances[worst]
                ),
            )
