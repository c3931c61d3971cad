"""`audit`: the judge, turned on any sampler."""

import secrets
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from grasshop.judge.dependence import judge_dependence, judge_edge_count, judge_lines
from grasshop.judge.distributions import CoinLaw
from grasshop.judge.domains import coin_law
from grasshop.judge.feedback import Report
from grasshop.judge.known_mistakes import diagnose
from grasshop.judge.p_values import FALSE_FAILURE, smallest_visible
from grasshop.judge.rates import judge_rates, rates_picture
from grasshop.judge.sampler_parts import require_randomness
from grasshop.judge.samples import Sample
from grasshop.judge.session import Exercise, Part, Session, judge
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, Pending
from grasshop.running.guard import EVERYTHING
from grasshop.running.packing import Program
from lesson_lib.validation.checks import brief, whole
from lesson_lib.validation.limits import check_size

ALPHA = FALSE_FAILURE / 4  # for the rates, and for each of three tests of the whole
MOST_EDGES = 5000  # expected in one graph
MOST_PAIRED = 32 * 32  # cells, for the test of every pair of them
BATCH = 50


def audit(sampler: Callable[..., Any], P: Any, *, seed: int | None = None) -> Report:
    """Does `sampler(rng)` give each cell an independent coin, with the probability in `P`?

    `P` is a matrix or a model. The sampler returns pairs (row, col), or a networkx graph; an
    undirected one counts as its upper triangle. An exact sampler fails at most once in 10**6.
    """
    if not callable(sampler):
        raise TypeError(f"sampler must be a function of rng, not {brief(sampler)}")
    seed = secrets.randbelow(10**6) if seed is None else whole("seed", seed)
    law = coin_law(P)
    whole("the number of cells", law.P.size, least=1)
    check_size("the expected edges of a graph", law.P.sum(), MOST_EDGES)
    runs = BATCH * int(min(4000, 10**6 / max(1, law.P.sum()), 4 * 10**7 / law.P.size) // BATCH)
    drawn: list[Sample] = []

    def sample(session: Session) -> Sample:
        if not drawn:
            drawn.append(session.once("sample", lambda: _draw(session, law, runs)))
        return drawn[0]

    parts = [
        Part("each cell's rate", 5, lambda session: _rates(sample(session)), "sampler"),
        Part("the graph as a whole", 5, lambda session: _whole(sample(session), law), "sampler"),
    ]
    exercise = Exercise("audit", "Independent cells", ["sampler(rng)"], parts, [EVERYTHING])
    verdict = judge(exercise, Program.of({"sampler": sampler}), seed)
    if drawn:
        first = verdict.parts[0]
        verdict.parts[0] = replace(
            first,
            detail=f"{first.detail}\n{_reach(law, runs)}".strip(),
            picture=first.picture or rates_picture(drawn[0]),
        )
    return Report(**vars(verdict))


def _draw(session: Session, law: CoinLaw, runs: int) -> Sample:
    edges = []
    for _ in range(runs // BATCH):
        (outcome,) = session.run("sampler", [()], BATCH)
        if outcome.fault:
            raise outcome.fault
        edges += [as_edges(result, law.shape, outcome.call) for result in outcome.results]
    sample = Sample(edges, law, "`sampler(rng)`")
    if law.likeliest() < 0.9:
        require_randomness([sample])
    return sample


def _rates(sample: Sample) -> None:
    try:
        judge_rates(sample, ALPHA)
    except Failure as failure:
        raise Failure(
            diagnose([sample]) or failure.cause, failure.detail, picture=failure.picture
        ) from None


def _whole(sample: Sample, law: CoinLaw) -> None:
    if np.ptp(sample.counts) == 0:  # which says more than the rates do
        judge_edge_count(sample, ALPHA)
    try:
        judge_rates(sample, ALPHA)
    except Failure:
        raise Pending("This is judged once the rates are right.") from None
    if law.P.size <= MOST_PAIRED:
        judge_dependence(sample, ALPHA)
    judge_edge_count(sample, ALPHA)
    judge_lines(sample, ALPHA)


def _reach(law: CoinLaw, runs: int) -> str:
    """What the tests of the rates would have caught, nine times in ten."""
    alpha, P = ALPHA / len(law.pools), law.P
    unpaired = " Pairs of cells are too many to test one by one." * (P.size > MOST_PAIRED)
    if law.likeliest() == 1:
        return f"Only one graph is possible, so any other in {runs:,} runs would have shown."
    hardest = P.flat[np.abs(P - 0.5).argmin()]
    in_a_cell = smallest_visible(runs, hardest, alpha / P.size)
    overall = smallest_visible(runs * P.size, P.mean(), alpha) / P.mean()
    return (
        f"With {runs:,} graphs, an error of {in_a_cell:.2g} in one cell's probability, or of "
        f"{100 * overall:.2g}% in the number of edges, would show nine times in ten.{unpaired}"
    )
