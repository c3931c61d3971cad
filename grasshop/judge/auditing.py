"""`audit`, which runs the judge's statistical tests on any sampler, outside an exercise."""

import secrets
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from grasshop.judge.dependence import judge_dependence, judge_edge_count, judge_rows_and_columns
from grasshop.judge.distribution_parts import draw
from grasshop.judge.distributions import CoinLaw
from grasshop.judge.domains import coin_law
from grasshop.judge.feedback import Report
from grasshop.judge.known_mistakes import diagnose
from grasshop.judge.outcome_tests import (
    MOST_DRAWS,
    Draws,
    FiniteLaw,
    judge_independence,
    judge_probabilities,
    outcomes_picture,
    sensitivity,
)
from grasshop.judge.p_values import FALSE_FAILURE, smallest_detectable_error
from grasshop.judge.rates import judge_rates, rates_picture
from grasshop.judge.sample_checks import require_randomness
from grasshop.judge.samples import Sample
from grasshop.judge.session import Exercise, Part, Session, judge
from grasshop.judge.verdicts import Verdict
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, Pending
from grasshop.running.graphs import Graphs
from grasshop.running.guard import EVERYTHING
from grasshop.running.packing import Program
from lesson_lib.validation.checks import brief, whole
from lesson_lib.validation.limits import check_size

# Four groups of tests share the budget: the rates, the dependence between cells, the edge count,
# and the edge counts of rows and columns.
ALPHA = FALSE_FAILURE / 4
MOST_EDGES = 5000  # the limit on the expected number of edges in one graph
MOST_PAIRED = 32 * 32  # with more cells than this, pairs of cells are not tested
BATCH = 50  # the number of graphs in one request to the runner


def audit(sampler: Callable[..., Any], P: Any, *, seed: int | None = None) -> Report:
    """Test whether a sampler has the distribution `P`.

    `P` is either a dictionary with the probability of each outcome, or a matrix for a random graph
    in which each cell is an edge independently.

    Parameters
    ----------
    sampler : callable
        The function to test. It is called as `sampler(rng)` with a numpy generator.

        For a dictionary, it returns one outcome. A list or an array counts as a tuple, or as a set
        if every outcome is a frozenset. A graph counts as the frozenset of its edges.

        For a matrix, it returns pairs `(row, col)`, or a graph from networkx, igraph or rustworkx.
        An undirected graph counts as its upper triangle, so `P` must then be 0 below the diagonal.
    P : dict, array_like or model
        A dictionary `{outcome: probability}` may have up to 100,000 hashable outcomes. An outcome
        that is not listed has probability 0.

        Otherwise `P` gives the probability of each cell, as a dense or sparse matrix, or as a model
        with independent cells, such as `lesson_lib.Kronecker`. It may have at most 100,000 cells,
        and at most 5,000 expected edges.
    seed : int, optional
        The seed for the sampler's random numbers. By default a new one is chosen, and the report
        shows it.

    Returns
    -------
    Report
        A report like that of `check`, with two parts of 5 points: one for how often each outcome
        or edge occurs, and one for independence. It draws what was observed beside what was
        expected.

    Raises
    ------
    TypeError
        If `sampler` is not callable.
    ValueError
        If `P` is too large, holds something that is not a probability, or is a `FixedEdges` model.
        Also if the probabilities in a dictionary do not add up to 1.

    Notes
    -----
    The sampler runs in a child process, with 2 s of processor time for each call and 512 MB of
    memory. For a dictionary it is called 100,000 times, which catches an outcome of probability
    1/40 that is a fifth too rare. For a matrix it is asked for 200 to 4,000 graphs.

    An exact sampler fails at most once in a million audits. A pass is not a proof: the report says
    how large an error would have been caught nine times in ten. Above 1,024 cells, pairs of cells
    are not tested, and the report says so.
    """
    if not callable(sampler):
        raise TypeError(f"sampler must be a function of rng, not {brief(sampler)}")
    seed = secrets.randbelow(10**6) if seed is None else whole("seed", seed)
    # One kind of sparse matrix is also a dictionary.
    if isinstance(P, Mapping) and not hasattr(P, "toarray"):
        return Report(**vars(_audit_outcomes(sampler, FiniteLaw.of(P, "P"), seed)))
    return Report(**vars(_audit_cells(sampler, coin_law(P), seed)))


def _audit_outcomes(sampler: Callable[..., Any], law: FiniteLaw, seed: int) -> Verdict:
    """Judge a sampler against a finite distribution."""
    alpha = FALSE_FAILURE / 2
    drawn: list[Draws] = []

    def probabilities(session: Session) -> None:
        def work() -> None:
            drawn.append(draw(session, "sampler", (), law, MOST_DRAWS, is_numbered=True))
            judge_probabilities(drawn[0], alpha)

        session.once("probabilities", work)

    def independence(session: Session) -> None:
        try:
            probabilities(session)
        except Failure:
            if not drawn:
                raise
            raise Pending("This is judged once the probabilities are right.") from None
        judge_independence(drawn[0], alpha)

    parts = [
        Part("each outcome's probability", 5, probabilities, "sampler"),
        Part("independent calls", 5, independence, "sampler"),
    ]
    exercise = Exercise("audit", "A finite distribution", ["sampler(rng)"], parts, [EVERYTHING])
    verdict = judge(exercise, Program.of({"sampler": partial(law.numbering.draw, sampler)}), seed)
    if drawn:
        _add_to_first_part(verdict, sensitivity(drawn[0], alpha), outcomes_picture(drawn[0]))
    return verdict


def _audit_cells(sampler: Callable[..., Any], law: CoinLaw, seed: int) -> Verdict:
    """Judge a sampler of graphs against independent cells."""
    whole("the number of cells", law.P.size, least=1)
    check_size("the expected edges of a graph", law.P.sum(), MOST_EDGES)
    runs = BATCH * int(min(4000, 10**6 / max(1, law.P.sum()), 4 * 10**7 / law.P.size) // BATCH)
    drawn: list[Sample] = []

    def sample(session: Session) -> Sample:
        if not drawn:
            drawn.append(session.once("sample", lambda: _draw(session, law, runs)))
        return drawn[0]

    parts = [
        Part("each cell's rate", 5, lambda session: _judge_rates(sample(session)), "sampler"),
        Part(
            "the graph as a whole",
            5,
            lambda session: _judge_whole_graphs(sample(session), law),
            "sampler",
        ),
    ]
    exercise = Exercise("audit", "Independent cells", ["sampler(rng)"], parts, [EVERYTHING])
    verdict = judge(exercise, Program.of({"sampler": sampler}), seed)
    if drawn:
        _add_to_first_part(verdict, _sensitivity(law, runs), rates_picture(drawn[0]))
    return verdict


def _add_to_first_part(verdict: Verdict, sentence: str, picture: dict[str, Any] | None) -> None:
    """Add a sentence to the first part of the verdict, and the picture too if it has none."""
    first = verdict.parts[0]
    detail = f"{first.detail}\n{sentence}".strip()
    verdict.parts[0] = replace(first, detail=detail, picture=first.picture or picture)


def _draw(session: Session, law: CoinLaw, runs: int) -> Sample:
    """Draw `runs` graphs from the sampler, and return them as a Sample.

    Raises a Failure if a call fails, if a result is not a set of edges, or if graphs that should
    vary are all the same.
    """
    edges = []
    for _ in range(runs // BATCH):
        (outcome,) = session.run("sampler", [()], BATCH)
        if outcome.fault:
            raise outcome.fault
        edges += [as_edges(result, law.shape, outcome.call) for result in outcome.results]
    sample = Sample(Graphs.of(edges), law, "`sampler(rng)`")
    if law.likeliest() < 0.9:
        require_randomness([sample])
    return sample


def _judge_rates(sample: Sample) -> None:
    """Raise a Failure if the cells' rates are wrong. It names a known mistake, if one fits."""
    try:
        judge_rates(sample, ALPHA)
    except Failure as failure:
        raise Failure(
            diagnose([sample]) or failure.cause, failure.detail, picture=failure.picture
        ) from None


def _judge_whole_graphs(sample: Sample, law: CoinLaw) -> None:
    """Raise a Failure if cells depend on each other or edge counts are wrongly distributed.

    If the cells' rates are wrong, only a constant edge count is reported. Otherwise that case
    raises Pending.
    """
    if np.ptp(sample.counts) == 0:  # report a constant edge count even if the rates are wrong
        judge_edge_count(sample, ALPHA)
    try:
        judge_rates(sample, ALPHA)
    except Failure:
        raise Pending("This is judged once the rates are right.") from None
    if law.P.size <= MOST_PAIRED:
        judge_dependence(sample, ALPHA)
    judge_edge_count(sample, ALPHA)
    judge_rows_and_columns(sample, ALPHA)


def _sensitivity(law: CoinLaw, runs: int) -> str:
    """Return a sentence that says how large an error the tests of the rates catch 9 times in 10."""
    alpha, P = ALPHA / len(law.pools), law.P
    unpaired = (
        " There are too many pairs of cells to test each one." if P.size > MOST_PAIRED else ""
    )
    if law.likeliest() == 1:
        return f"Only one graph is possible, and all {runs:,} runs were compared with it."
    hardest = P.flat[np.abs(P - 0.5).argmin()]  # the cell whose rate varies most
    in_a_cell = smallest_detectable_error(runs, hardest, alpha / P.size)
    overall = smallest_detectable_error(runs * P.size, P.mean(), alpha) / P.mean()
    return (
        f"With {runs:,} graphs, an error of {in_a_cell:.2g} in one cell's probability, or of "
        f"{100 * overall:.2g}% in the number of edges, would be found nine times in ten.{unpaired}"
    )
