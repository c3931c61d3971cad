"""The judge for problem 10, "Graphs with exactly m edges".

It accepts any one-to-one numbering of the graphs.
"""

from functools import partial
from itertools import combinations
from math import comb
from typing import Any

import numpy as np

import lesson_lib as ll
from grasshop.exercises.random_inputs import pick
from grasshop.judge.distributions import fixed_edges_law
from grasshop.judge.domains import Domain, Series
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.p_values import binomial_p, rejects
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise, Part, Session
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, Pending
from grasshop.running.formatting import apart
from lesson_lib.samplers.blocks import Edge

RUNS = 100
UNEQUAL = "Some graphs are far likelier than others."


def as_graph(result: Any, n: int, m: int, call: str) -> frozenset[Edge]:
    """Return the edges in `result`. Raise a Failure unless there are `m`, all with row < col."""
    edges = as_edges(result, (n, n), call)
    if len(edges) != m:
        raise Failure("It must return exactly m edges.", f"{call} returned {len(edges)} edges.")
    for edge in sorted(edges):
        if edge[0] >= edge[1]:
            raise Failure("Each edge must have row < col.", f"{call} returned `{edge}`.")
    return frozenset(edges)


def judge_one_to_one(session: Session, inputs: list[Arguments], large: bool = False) -> None:
    """Raise a Failure unless `unrank_graph` gives a different valid graph for each rank."""

    def read(outcome: Outcome) -> Any:
        n, m, _ = outcome.arguments
        return as_graph(outcome.results[0], n, m, outcome.call)

    def valid(n: int, m: int, rank: int) -> bool:
        return rank < comb(comb(n, 2), m)

    first_call: dict[tuple[int, frozenset[Edge]], str] = {}
    for outcome in FailureSearch(session, "unrank_graph", read, valid, large=large).check(inputs):
        earlier = first_call.setdefault((outcome.arguments[0], read(outcome)), outcome.call)
        if earlier != outcome.call:
            raise Failure(
                "Two ranks give the same graph.", f"Compare {earlier} with {outcome.call}."
            )


def judge_small_ranks(session: Session) -> None:
    sizes = [(n, m) for n in range(1, 5) for m in range(comb(n, 2) + 1)]
    sizes += [(5, pick(session.rng, 3, 7)), (pick(session.rng, 11, 13), 1)]
    judge_one_to_one(session, [(n, m, r) for n, m in sizes for r in range(ll.count_graphs(n, m))])


def judge_large_ranks(session: Session) -> None:
    rng, inputs = session.rng, []
    for n, m in [(12, pick(rng, 25, 40)), (pick(rng, 25, 30), pick(rng, 60, 90)), (30, 430)]:
        count = ll.count_graphs(n, m)
        starts = [0, pick(rng, 0, count - 3), count - 3]
        inputs += [(n, m, start + step) for start in starts for step in range(3)]
    judge_one_to_one(session, inputs, large=True)


def usual_ranks(graph: frozenset[Edge], n: int) -> list[int]:
    """Return the graph's rank in each of four common ways to number the graphs of its size.

    A uniformly random graph has a uniform rank in every numbering. A biased choice of rank is
    easiest to see in the numbering that the answer used, which is probably one of these.
    """
    by_row = list(combinations(range(n), 2))
    by_column = sorted(by_row, key=lambda pair: pair[::-1])
    ranks = []
    for pairs in (by_row, by_row[::-1], by_column, by_column[::-1]):
        places = [place for place, pair in enumerate(pairs) if pair in graph]
        ranks.append(sum(comb(place, nth) for nth, place in enumerate(places, 1)))
    return ranks


def verify_uniform(alpha: float, outcome: Outcome) -> None:
    """Raise a Failure if the ranks or edges of the graphs from `gnm` are not uniform."""
    (n, m), call = outcome.arguments, outcome.call
    graphs = [as_graph(result, n, m, call) for result in outcome.results]
    count, opening = ll.count_graphs(n, m), f"In {len(graphs):,} runs of {call}"
    # Each of these functions sorts the ranks into eight classes. The first finds a bias towards
    # some range of ranks. The others find ranks that were made from too few random bits: such ranks
    # lie on a grid, whether the bits were shifted or scaled up to `count`.
    digits = [lambda r: r * 8 // count, lambda r: r % 8, lambda r: (r << 64) % count * 8 // count]
    ranks = list(zip(*(usual_ranks(graph, n) for graph in graphs), strict=True))
    for digit, needs_more_than in zip(digits, (0, 2**50, 2**120), strict=True):
        if count <= needs_more_than:
            break
        seen = np.array([np.bincount([*map(digit, numbering)], minlength=8) for numbering in ranks])
        eighths = np.diff([-(-count * step // 8) / count for step in range(9)])
        if rejects(binomial_p(seen, len(graphs), eighths), alpha / 4).any():
            cause = (
                UNEQUAL if digit is digits[0] else "It can reach only a tiny share of the graphs."
            )
            raise Failure(
                cause,
                f"{opening}, {seen.max() / len(graphs):.0%} of the graphs came from a fixed "
                f"eighth of them all. A uniform choice needs {count.bit_length()} random bits.",
                next_step="Draw enough random bits, and draw again if the rank is too large.",
            )
    pairs = list(combinations(range(n), 2))
    hits = np.array([sum(pair in graph for graph in graphs) for pair in pairs])
    if rejects(p := binomial_p(hits, len(graphs), m / len(pairs)), alpha / 4).any():
        there, due = apart(hits[p.argmin()] / len(graphs), m / len(pairs), "%")
        detail = f"{pairs[p.argmin()]} was an edge {there} of the time, where {due} is expected."
        raise Failure(UNEQUAL, f"{opening}, {detail}")


def judge_large_gnm(session: Session) -> None:
    """Raise a Failure if `gnm` is biased or too slow when there are too many graphs to list."""
    UNIFORM.require_rates(session)
    if "unrank_graph" in session.overran:
        raise Pending("This is judged once `unrank_graph` works for huge ranks.")
    rng = session.rng
    # The first three sizes have a little under 2**8, 2**16 and 2**63 graphs, so that taking that
    # many random bits modulo the number of graphs is clearly biased. The last two have far more.
    for sizes, runs in [
        ([(5, 4), (7, 6)], 1500),
        (
            [(12, 33), (pick(rng, 18, 20), pick(rng, 60, 70)), (30, pick(rng, 30, 40))],
            RUNS,
        ),
    ]:
        verify = partial(verify_uniform, session.budget.share(len(sizes)))
        FailureSearch(session, "gnm", verify, runs=runs, large=True).check(sizes)


UNIFORM = Sampler(
    "gnm",
    Domain(
        fixed_edges_law,
        valid=lambda n, m: n > 0 and m <= comb(n, 2),
        corners=lambda rng: [(1, 0), (2, 0), (2, 1), (3, 3), (pick(rng, 4, 9), 0), (4, 6), (7, 21)],
        small=Series(lambda rng: [(5, pick(rng, 3, 6)), (4, 3)], runs=1500),
        varied=Series(lambda _: [(3, 1), (3, 2), (4, 1), (4, 2), (4, 5), (5, 9), (6, 2)], runs=300),
    ),
)

EXERCISE = Exercise(
    "p10",
    "Graphs with exactly m edges",
    ["unrank_graph(n, m, rank)", "gnm(n, m, rng)"],
    [
        Part("unrank_graph: every small rank", 3, judge_small_ranks, "unrank_graph"),
        Part("unrank_graph: huge ranks", 2, judge_large_ranks, "unrank_graph"),
        *UNIFORM.parts(1, 1, 1, prefix="gnm: "),
        Part("gnm: more graphs than a float can number", 2, judge_large_gnm, "gnm"),
    ],
    allowed=["count_graphs", "num_multiset_permutations", "unrank"],
)
