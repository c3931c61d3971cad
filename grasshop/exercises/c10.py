"""The judge for challenge 10, "A fair null for mutual ties": random surveys of friendships."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import combinations, product

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import shuffled, word
from grasshop.judge.distributions import Law, from_sets
from grasshop.judge.domains import Domain, Series
from grasshop.judge.graph_rules import RuledSampler, forbid
from grasshop.judge.samples import Sample
from grasshop.judge.session import Exercise
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments
from grasshop.running.failures import Failure
from lesson_lib.samplers.blocks import Edge
from lesson_lib.validation.inputs import as_indices


def survey(rng: Generator, counts: Sequence[int]) -> list[Edge]:
    """Return a shuffled list of random edges in which person `i` names `counts[i]` others."""
    others = [shuffled(rng, [j for j in range(len(counts)) if j != i]) for i in range(len(counts))]
    return shuffled(rng, [(i, j) for i, count in enumerate(counts) for j in others[i][:count]])


def surveys_law(edges: list[Edge], n: int) -> Law:
    """Return the uniform distribution on surveys where everyone names as many as in `edges`."""
    counts = Counter(i for i, _ in edges)
    choices = [combinations([i * n + j for j in range(n) if j != i], counts[i]) for i in range(n)]
    every = [frozenset(cell for row in rows for cell in row) for rows in product(*choices)]
    return from_sets((n, n), dict.fromkeys(every, 1 / len(every)))


def with_counts(*shapes: list[int]) -> Callable[[Generator], list[Arguments]]:
    """Return a generator of inputs `(edges, n)`, with one survey for each list in `shapes`.

    Each list gives the numbers of friends that the people name, in some order.
    """
    return lambda rng: [(survey(rng, shuffled(rng, counts)), len(counts)) for counts in shapes]


def any_surveys(rng: Generator) -> list[Arguments]:
    drawn = [survey(rng, word(rng, n, n)) for n in range(2, 15)]
    return [(edges,) for edges in [[], [(1, 0)], [(0, 1), (1, 0)], *drawn]]


def names_as_many(sample: Sample, edges: list[Edge], n: int) -> None:
    """Raise a Failure if somebody names themselves, or names more or fewer friends than before."""
    people, friends = sample.cells
    step = "Leave the person out of the list of candidates before you choose."
    forbid(sample, people == friends, "Somebody names themselves.", step)
    before = np.bincount([person for person, _ in edges], minlength=n)
    places = as_indices(sample.run_of_edge * n + people)
    after = np.bincount(places, minlength=sample.runs * n).reshape(-1, n)
    for run, person in np.argwhere(after != before)[:1]:
        raise Failure(
            "Somebody does not name as many friends as before.",
            f"In {sample.call}, person {person} named {before[person]} before, and now names "
            f"{after[run, person]}.",
            next_step="Print how many friends you count for each person, and how many you choose.",
        )


SURVEYS = Domain(
    surveys_law,
    valid=lambda edges, n: n > 1 and all(max(edge) < n for edge in edges),
    corners=with_counts([0], [0, 0], [1, 0], [1, 1], [2, 0, 2], [0, 4, 4, 0, 4]),
    small=Series(with_counts([1, 2, 1, 2], [1, 1, 1], [2, 2, 1, 0, 0]), runs=1500),
    varied=Series(
        with_counts([1, 0, 0], [3, 2, 0, 1], [1, 0, 0, 3, 0, 5], [0, 2, 0, 0, 0, 0, 0]), runs=200
    ),
)
MUTUAL = Value(
    "mutual_pairs",
    lambda edges: sum((j, i) in edges for i, j in edges) // 2,
    valid=lambda edges: True,
    suspects={"Every pair is counted twice.": lambda edges: sum((j, i) in edges for i, j in edges)},
)

EXERCISE = Exercise(
    "c10",
    "A fair null for mutual ties",
    ["mutual_pairs(edges)", "rename_friends(edges, n, rng)"],
    [
        MUTUAL.part("the statistic", 3, any_surveys),
        *RuledSampler("rename_friends", SURVEYS, rule=names_as_many).parts(1, 3, 3),
    ],
)
