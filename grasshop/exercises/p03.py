"""The judge for problem 3, "Ball-dropping for Chung–Lu"."""

from typing import Any

import numpy as np
from numpy.random import Generator

from grasshop.exercises.random_inputs import pick, shuffled, word
from grasshop.judge.dependence import judge_counts
from grasshop.judge.distributions import Law, by_rows, redrawing_laws
from grasshop.judge.domains import Domain, Series
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import LARGE_SECONDS, Exercise, Part, Session
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, TooCostly
from grasshop.running.formatting import show

DROP, PLOT = "ball_drop_chung_lu", "chung_lu_drops_per_edge"
RUNS = 1500
DUPLICATES = "The number of duplicates does not have the distribution that it should."


def spare_cells(degrees: list[int]) -> int:
    """Return the number of cells that a ball can hit, minus the number of edges that are wanted."""
    return int(np.count_nonzero(degrees)) ** 2 - sum(degrees)


def graph_law(degrees: list[int]) -> Law:
    """Return the distribution of the graphs that weighted ball-dropping gives for these degrees.

    It draws cells in proportion to `degrees[i] * degrees[j]`, until it has `sum(degrees)` of them.
    """
    if spare_cells(degrees) == 0:
        return by_rows(np.sign(np.outer(degrees, degrees)))
    return redrawing_laws(tuple(degrees))[0]


def split(result: Any, call: str) -> tuple[Any, int]:
    """Return `(edges, duplicates)` from a result, or raise a Failure if it has another form."""
    match result:
        case [list() | dict() as edges, int() | float() as count] if (
            0 <= count < 10**9 and count % 1 == 0
        ):
            return edges, int(count)
    raise Failure(
        "It must return a pair: the edges, and a count.", f"{call} gave `{show(result)}`."
    )


WEIGHTED = Sampler(
    DROP,
    Domain(
        graph_law,
        valid=lambda degrees: 0 < sum(degrees) < 6 and spare_cells(degrees) >= 0,
        corners=lambda rng: [
            ([1],),
            ([1, 0],),
            ([2, 2],),
            ([2, 0, 2],),
            ([1, 3],),
            (shuffled(rng, [2, 3, 4, 0]),),
        ],
        small=Series(lambda rng: [(shuffled(rng, d),) for d in ([2, 1, 1, 0], [2, 2, 1])], RUNS),
        varied=Series(
            lambda rng: [(shuffled(rng, d),) for d in ([1, 1], [1, 2], [3, 1, 1])], runs=300
        ),
    ),
    unpack=lambda result, call: split(result, call)[0],
)
CELL_LAW = Value(
    "chung_lu_cell_law",
    lambda d: (np.outer(d, d) / sum(d) ** 2).tolist(),
    valid=lambda d: sum(d) > 0,
    suspects={
        "That is the model's P. The probabilities for one ball must add up to 1.": lambda d: (
            np.outer(d, d) / sum(d)
        ).tolist()
    },
)


def any_degrees(rng: Generator) -> list[Arguments]:
    return [([1],), ([1, 1],), ([2, 0, 1],), *[([*word(rng, 12, n), 1],) for n in range(1, 9)]]


def judge_duplicates(session: Session) -> None:
    """Raise a Failure if the duplicates are wrongly distributed or the edge count is wrong."""
    WEIGHTED.samples(session)
    alpha = session.budget.share()

    def verify_duplicates(outcome: Outcome) -> None:
        counts = np.array([split(result, outcome.call)[1] for result in outcome.results])
        law = redrawing_laws(tuple(outcome.arguments[0]))[1]
        judge_counts(
            counts, law, alpha, DUPLICATES, f"In {RUNS:,} runs of {outcome.call}", "duplicates"
        )

    def verify_edge_count(outcome: Outcome) -> None:
        (degrees,), call = outcome.arguments, outcome.call
        for result in outcome.results:
            edges = as_edges(split(result, call)[0], (len(degrees),) * 2, call)
            if len(edges) != sum(degrees):
                detail = f"{call} returned {len(edges)}, and not {sum(degrees)}."
                raise Failure("It must return as many edges as the degrees add up to.", detail)

    FailureSearch(session, DROP, verify_duplicates, runs=RUNS).check(
        [(shuffled(session.rng, [2, 1, 1]),)]
    )
    hubs = [(shuffled(session.rng, [n // 2 + 2, 0, *[2, 1] * n]),) for n in (3, 8, 40)]
    FailureSearch(
        session, DROP, verify_edge_count, lambda d: sum(d) > 0 and spare_cells(d) >= 0, runs=5
    ).check(hubs)
    crowded = [([70] * pick(session.rng, 300, 310),)]  # a fixed batch of balls runs out here
    FailureSearch(session, DROP, verify_edge_count).check_unless_too_costly(crowded)


def judge_refusal(session: Session) -> None:
    """Raise a Failure unless the answer raises ValueError for impossible degrees.

    Degrees are impossible if their sum is more than the number of cells with a probability above 0.
    """
    WEIGHTED.samples(session)  # a function that rejects every input must not pass
    cause = "It must raise ValueError when there are fewer cells to hit than edges wanted."
    rng = session.rng

    def verify_refusal(outcome: Outcome) -> None:
        if not (isinstance(outcome.results[0], dict) and "raised" in outcome.results[0]):
            raise Failure(cause, f"{outcome.call} did not.")

    impossible = [[2], [3, 2], [2, 0, 0], [pick(rng, 3, 9), 3], [4, 1, 0, 0], [8, 1, 1, 0]]
    try:
        FailureSearch(session, DROP, verify_refusal, options={"catch": True}).check(
            [(shuffled(rng, d),) for d in impossible]
        )
    except TooCostly as failure:
        raise Failure(cause, f"It did not finish. {failure.detail}") from None


def judge_plot_data(session: Session) -> None:
    """Raise a Failure unless the answer's ratios of balls to edges have the right distribution."""
    alpha = session.budget.share(3)

    def verify(outcome: Outcome) -> None:
        (degrees, runs), (ratios,) = outcome.arguments, outcome.results
        numbers = isinstance(ratios, list) and all(
            type(r) in (int, float) and 1 <= r < 1000 for r in ratios
        )
        counts = (np.array(ratios if numbers else []) - 1) * sum(degrees)
        if len(counts) != runs or not np.allclose(counts, counts.round(), atol=1e-6):
            cause = "It must return one ratio for each run: all the balls, divided by the edges."
            raise Failure(cause, f"{outcome.call} returned `{show(ratios)}`.")
        law, opening = (
            redrawing_laws(tuple(degrees))[1],
            f"According to the ratios from {outcome.call}",
        )
        judge_counts(counts.round().astype(int), law, alpha, DUPLICATES, opening, "duplicates")

    inputs = [([1], 1), ([1, 2], 3), (shuffled(session.rng, [2, 1, 1]), RUNS)]
    FailureSearch(session, PLOT, verify, options={"seconds": LARGE_SECONDS}).check(inputs)


EXERCISE = Exercise(
    "p03",
    "Ball-dropping for Chung–Lu",
    [
        "chung_lu_cell_law(degrees)",
        "ball_drop_chung_lu(degrees, rng)",
        "chung_lu_drops_per_edge(degrees, runs, rng)",
    ],
    [
        CELL_LAW.part("where one ball lands", 2, any_degrees),
        *WEIGHTED.parts(1, 2, 1),
        Part("the counts of edges and duplicates", 1, judge_duplicates, DROP),
        Part("impossible degrees", 1, judge_refusal, DROP),
        Part("the plot's data", 2, judge_plot_data, PLOT),
    ],
)
