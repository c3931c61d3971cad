"""The judge for challenge 9, "Birds of a feather": a p-value for the edges inside groups."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import permutations, product
from math import comb, prod
from operator import ge, gt, le, lt

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick, shuffled, word
from grasshop.judge.p_value_parts import p_value_part
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments
from lesson_lib.samplers.blocks import Edge


def inside_edges(edges: list[Edge], groups: Sequence[str]) -> int:
    return sum(groups[i] == groups[j] for i, j in edges)


def chance_of(
    compare: Callable[[int, int], bool],
    edges: list[Edge],
    groups: list[str],
    others: Callable[[list[str]], Iterable[Sequence[str]]] = lambda g: set(permutations(g)),
) -> float:
    """Return the probability that `compare(a trial's inside edges, the observed ones)` is true.

    `others(groups)` lists the groups that a trial may have, which are all equally likely.
    """
    observed = inside_edges(edges, groups)
    return float(np.mean([compare(inside_edges(edges, one), observed) for one in others(groups)]))


def chance_with_own_sizes(edges: list[Edge], groups: list[str]) -> float:
    """Return the chance of a hit if each node copies the group of a random node."""
    observed, total = inside_edges(edges, groups), 0.0
    for one in product(set(groups), repeat=len(groups)):
        if inside_edges(edges, one) >= observed:
            total += prod(groups.count(name) / len(groups) for name in one)
    return total


def networks(rng: Generator) -> Iterator[Arguments]:
    yield from (([], ["a"]), ([(0, 1)], ["a", "a"]), ([(1, 0)], ["a", "b"]))
    for n in range(3, 20):
        edges = ll.gnm(n, pick(rng, 1, comb(n, 2)), rng)
        yield (
            [edge[::-1] if place % 2 else edge for place, edge in enumerate(edges)],
            [["red", "blue", "rose"][g] for g in word(rng, 3, n)],
        )
    yield ll.gnm(40, 400, rng), [f"class {g}" for g in word(rng, 12, 40)]


def experiments(rng: Generator) -> list[Arguments]:
    """Return inputs `(edges, groups, trials)` for the p-value."""
    two_triangles = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4), (3, 5), (4, 5)]
    return [
        ([(0, 1)], ["a", "b"], 3),
        ([(0, 1), (1, 2)], ["a", "a", "b"], 19),
        ([(0, 1), (0, 2), (0, 3), (1, 2)], ["a", "a", "a", "b", "c"], 49),
        (two_triangles, ["a", "a", "a", "b", "b", "b"], 49),
        (ll.gnm(7, pick(rng, 5, 9), rng), shuffled(rng, [*"aaabbcc"]), 49),
        ([(1, 2), (2, 3), (1, 3)], ["blue", "red", "red", "red", "rose", "blue"], 99),
    ]


INSIDE = Value(
    "inside_edges",
    inside_edges,
    valid=lambda edges, groups: all(max(edge) < len(groups) for edge in edges),
    suspects={
        "It counts every edge twice.": lambda edges, groups: 2 * inside_edges(edges, groups),
        "It counts only the edges whose first node is the smaller one.": (
            lambda edges, groups: inside_edges([(i, j) for i, j in edges if i < j], groups)
        ),
        "It counts the edges between groups, and not those inside them.": (
            lambda edges, groups: len(edges) - inside_edges(edges, groups)
        ),
    },
)
NEW_SIZES = "A trial must keep the size of every group, but it draws a group for each node."
P_VALUE_MISTAKES: dict[str, Callable[..., float]] = {
    "It leaves out ties: a trial with exactly as many inside edges must count.": (
        partial(chance_of, gt)
    ),
    "It counts the wrong tail: the trials with at most as many inside edges.": (
        partial(chance_of, le)
    ),
    "It counts the wrong tail: the trials with fewer inside edges.": partial(chance_of, lt),
    NEW_SIZES: chance_with_own_sizes,
    f"{NEW_SIZES} All names are equally likely.": (
        partial(chance_of, ge, others=lambda groups: product(set(groups), repeat=len(groups)))
    ),
}

EXERCISE = Exercise(
    "c9",
    "Birds of a feather",
    ["inside_edges(edges, groups)", "mixing_p_value(edges, groups, trials, rng)"],
    [
        INSIDE.part("the statistic", 3, networks),
        p_value_part(
            "mixing_p_value",
            7,
            partial(chance_of, ge),
            experiments,
            "inside_edges",
            P_VALUE_MISTAKES,
        ),
    ],
)
