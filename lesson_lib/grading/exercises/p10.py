"""Graphs with exactly m edges."""

from itertools import combinations
from typing import Any

import numpy as np

import lesson_lib as ll
from lesson_lib.grading.exercises.cases import below, pick
from lesson_lib.grading.judging.laws import fixed_edges_law
from lesson_lib.grading.judging.samplers import Arguments, Sampler, as_edges
from lesson_lib.grading.judging.session import Exercise, Part, Session, show
from lesson_lib.grading.judging.tails import binomial_p
from lesson_lib.grading.judging.values import TOO_SLOW
from lesson_lib.grading.verdicts import Failure, TooCostly
from lesson_lib.samplers.blocks import Edge


def as_graph(result: Any, n: int, m: int, call: str) -> frozenset[Edge]:
    edges = as_edges(result, (n, n), call)
    if len(edges) != m or any(i >= j for i, j in edges):
        cause = "It must return exactly m edges, each with row < col."
        raise Failure(cause, f"{call} returned `{show(sorted(edges))}`.")
    return frozenset(edges)


def judge_one_to_one(session: Session, cases: list[Arguments]) -> None:
    first_call: dict[tuple[int, frozenset[Edge]], str] = {}
    for turn, result in enumerate(session.calls("unrank_graph", cases)):
        n, m, _ = cases[turn]
        call = session.written("unrank_graph", cases[turn])
        earlier = first_call.setdefault((n, as_graph(result, n, m, call)), call)
        if earlier != call:
            raise Failure("Two ranks give the same graph.", f"Compare {earlier} with {call}.")


def judge_small_ranks(session: Session) -> None:
    sizes = [(1, 0), (2, 1), (3, 1), (3, 2), (4, 0), (4, 2), (4, 6), (5, pick(session.rng, 3, 7))]
    judge_one_to_one(session, [(n, m, r) for n, m in sizes for r in range(ll.count_graphs(n, m))])


def judge_large_ranks(session: Session) -> None:
    n, m = pick(session.rng, 25, 30), pick(session.rng, 60, 90)
    count = ll.count_graphs(n, m)
    middle = below(session.rng, count - 3)
    try:
        judge_one_to_one(
            session, [(n, m, r) for r in (0, middle, middle + 1, middle + 2, count - 1)]
        )
    except TooCostly as failure:
        raise Failure(TOO_SLOW, failure.detail) from None


def judge_large_gnm(session: Session) -> None:
    uniform.samples(session)
    n, m, trials = pick(session.rng, 18, 20), pick(session.rng, 60, 70), 200
    call, counts = session.written("gnm", [n, m]), np.zeros((n, n))
    for result in session.calls("gnm", [(n, m)], repeat=trials):
        counts += ll.to_adjacency(as_graph(result, n, m, call), n)
    pairs = list(combinations(range(n), 2))
    if session.budget.rejects(binomial_p([counts[p] for p in pairs], trials, m / len(pairs))).any():
        raise Failure(
            "Some graphs cannot be drawn: the rank needs more than 64 random bits.",
            f"In {trials} runs of {call}, some pairs came up far too often or too seldom.",
        )


uniform = Sampler(
    "gnm",
    law=fixed_edges_law,
    corners=lambda rng: [(1, 0), (2, 0), (2, 1), (3, 3), (pick(rng, 4, 9), 0), (4, 6)],
    typical=lambda rng: [(5, pick(rng, 3, 6)), (4, pick(rng, 2, 4))],
)

EXERCISE = Exercise(
    "p10",
    "Graphs with exactly m edges",
    ["unrank_graph(n, m, rank)", "gnm(n, m, rng)"],
    [
        Part("unrank_graph: every small rank", 3, judge_small_ranks),
        Part("unrank_graph: huge ranks", 2, judge_large_ranks),
        *uniform.parts(1, 1, 1, "gnm: "),
        Part("gnm: more graphs than 64 bits can number", 2, judge_large_gnm),
    ],
    allowed=["count_graphs", "num_multiset_permutations", "unrank"],
)
