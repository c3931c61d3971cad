"""The judge for challenge 9, "Birds of a feather": a p-value for the edges inside groups."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import comb

import numpy as np
from numpy.random import Generator

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick, shuffled, word
from grasshop.judge.counting_parts import p_value_part
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments
from lesson_lib.samplers.blocks import Edge


def inside_edges(edges: list[Edge], groups: Sequence[str]) -> int:
    return sum(groups[i] == groups[j] for i, j in edges)


def chance_of_as_many(edges: list[Edge], groups: list[str]) -> float:
    """Return the probability that shuffling `groups` puts at least as many edges inside groups."""
    observed = inside_edges(edges, groups)
    return float(
        np.mean([inside_edges(edges, other) >= observed for other in set(permutations(groups))])
    )


def networks(rng: Generator) -> Iterator[Arguments]:
    yield from (([], ["a"]), ([(0, 1)], ["a", "a"]), ([(1, 0)], ["a", "b"]))
    for n in range(3, 20):
        edges = ll.gnm(n, pick(rng, 1, comb(n, 2)), rng)
        yield (
            [edge[::-1] if place % 2 else edge for place, edge in enumerate(edges)],
            [["red", "blue", "rose"][g] for g in word(rng, 3, n)],
        )


def experiments(rng: Generator) -> list[Arguments]:
    """Return inputs `(edges, groups, trials)` for the p-value."""
    two_triangles = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4), (3, 5), (4, 5)]
    return [
        ([(0, 1)], ["a", "b"], 3),
        ([(0, 1), (1, 2)], ["a", "a", "b"], 19),
        ([(0, 1), (0, 2), (0, 3), (1, 2)], ["a", "a", "a", "b", "c"], 49),
        (two_triangles, ["a", "a", "a", "b", "b", "b"], 49),
        (ll.gnm(7, pick(rng, 5, 9), rng), shuffled(rng, [*"aaabbcc"]), 49),
    ]


INSIDE = Value(
    "inside_edges",
    inside_edges,
    valid=lambda edges, groups: all(max(edge) < len(groups) for edge in edges),
)

EXERCISE = Exercise(
    "c9",
    "Birds of a feather",
    ["inside_edges(edges, groups)", "mixing_p_value(edges, groups, trials, rng)"],
    [
        INSIDE.part("the statistic", 3, networks),
        p_value_part("mixing_p_value", 7, chance_of_as_many, experiments),
    ],
)
