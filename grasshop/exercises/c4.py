"""The judge for challenge 4, "Hop along falling probabilities", in which every cell may differ."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import between, made_of, pick, scattered
from grasshop.exercises.shared_domains import probabilities
from grasshop.judge.cell_pools import Integers, Pooled, Pools, single_pool
from grasshop.judge.domains import MOST_CELLS, Domain, Series
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise
from grasshop.running.calls import Arguments
from grasshop.running.supplied_functions import ChanceTable, FallingChance
from lesson_lib.validation.inputs import Floats


def matrix(n: int, chance: ChanceTable | FallingChance) -> Any:
    """Return the n × n matrix of `chance(i, j)`, or its pools if it is too large to build.

    The pools are rectangles. They are smallest near cell (0, 0), where the probabilities change
    fastest.
    """
    if isinstance(chance, ChanceTable):
        return np.reshape(chance.rows, (n, n))
    if n * n <= MOST_CELLS:
        return chance(*np.indices((n, n)))
    nodes, starts = np.arange(n), np.array([0, 10, 100, 1000, n // 2])
    down, across = (np.add.reduceat(chance(*cells), starts) for cells in [(nodes, 0), (0, nodes)])
    sizes, ends = np.diff(starts, append=n), [*starts[1:] - 1, n - 1]
    mean = np.outer(down, across).ravel() / chance.top

    def label(rows: Integers, cols: Integers) -> Integers:
        return np.searchsorted(ends, rows) * len(starts) + np.searchsorted(ends, cols)

    def name(pool: int) -> str:
        spans = (f"{starts[part]} to {ends[part]}" for part in divmod(pool, len(starts)))
        return "rows {} and columns {}".format(*spans)

    blocks = Pools(label, np.outer(sizes, sizes).ravel().astype(float), mean, name)
    return Pooled((n, n), [single_pool(n * n, mean.sum()), blocks])


def inputs(rng: Generator) -> list[Arguments]:
    tables = [
        np.zeros((0, 0)),
        np.ones((1, 1)),
        *(made_of(rng, n, [0.0, 1.0]) for n in (1, 2, 3, 3, 5)),
    ]
    tables += [
        scattered(rng, 5, 0.05, 0.95),
        scattered(rng, 3),
        made_of(rng, 4, [0, 0.2, 0.5, 0.7, 1]),
    ]
    tables += [made_of(rng, n, [0, 1, *probabilities(rng)]) for n in (1, 2, 3, 4)]
    given: list[Arguments] = [(len(P), ChanceTable(np.sort(P)[:, ::-1].tolist())) for P in tables]
    top = between(rng, 0.8, 0.95)
    return [
        *given,
        (10, FallingChance(0.03)),
        (pick(rng, 40, 50), FallingChance(top)),
        (20_000, FallingChance(between(rng, 0.8, 0.95))),
        (20_000, FallingChance(9e-8, is_flat=True)),
    ]


def rates_when(keep: Callable[[float, float, float], float], n: int, chance: Any) -> Floats:
    """Return the rates of a sampler that hops as the hints say, but keeps landings by another rule.

    It keeps one with the probability `keep(the cell's chance, the bound, the row's first bound)`.
    """
    rates = np.zeros((n, n))
    for row, chances in enumerate(matrix(n, chance)):
        # Entry j is the probability that we get to this column with `chances[j]` as the bound.
        bounds = np.eye(n)[0]
        for col, p in enumerate(chances):
            lands = bounds * chances
            kept = [min(1, keep(p, bound, chances[0])) if bound else 0 for bound in chances]
            rates[row, col] = lands @ kept
            bounds = bounds - lands + lands.sum() * np.eye(n)[col]
    return rates


MISTAKES = {
    "The rates suggest that it keeps every landing, although the bound is too high.": partial(
        rates_when, lambda p, *_: p > 0
    ),
    "The rates suggest that it does not divide `chance(i, j)` by the bound of the hop.": (
        partial(rates_when, lambda p, *_: p)
    ),
    "The rates suggest that it divides by the row's first bound, and not by that of the hop.": (
        partial(rates_when, lambda p, _, first: p / first)
    ),
}


def crowded(_: Generator) -> list[Arguments]:
    return [(200, ChanceTable([[0.8] * 100 + [0.5] * 100] * 200))]


DOMAIN = replace(Domain.of(matrix, inputs), crowded=Series(crowded))

EXERCISE = Exercise(
    "c4",
    "Hop along falling probabilities",
    ["hop_falling(n, chance, rng)"],
    Sampler("hop_falling", DOMAIN, suspects=MISTAKES).parts(1, 2, 1, 6),
    allowed=["geometric"],
)
