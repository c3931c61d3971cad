"""Ball-dropping for Chung–Lu."""

from typing import Any

import numpy as np
from numpy.random import Generator

from lesson_lib.grading.exercises.cases import pick
from lesson_lib.grading.judging.dependence import bars
from lesson_lib.grading.judging.laws import redrawing_laws
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise, Part, Session, show
from lesson_lib.grading.judging.tails import shape_p
from lesson_lib.grading.judging.values import values
from lesson_lib.grading.verdicts import Failure, TooCostly

RUNS = 2000


def split(result: Any, call: str) -> tuple[Any, int]:
    match result:
        case [list(edges), int(duplicates)] if 0 <= duplicates < 10**9:
            return edges, duplicates
    raise Failure(
        "It must return a pair: the edges, and a count.", f"{call} gave `{show(result)}`."
    )


def edges_of(result: Any, call: str) -> Any:
    return split(result, call)[0]


def small_degrees(rng: Generator) -> list[int]:
    return list(map(int, rng.permutation([2, 1, 1])))


weighted = Sampler(
    "ball_drop_chung_lu",
    law=lambda degrees: redrawing_laws(degrees)[0],
    corners=lambda _: [([1],), ([1, 0],), ([2, 2],), ([2, 0, 2],)],
    typical=lambda rng: [(small_degrees(rng),), (rng.permutation([2, 2, 1]).tolist(),)],
    unpack=edges_of,
)


def judge_duplicate_law(session: Session, counts: list[int], degrees: list[int], call: str) -> None:
    law = redrawing_laws(degrees)[1]
    if session.budget.rejects(shape_p(np.array(counts), law)).any():
        raise Failure(
            "The number of duplicates does not follow its law: count each wasted ball once.",
            f"In {call} it averaged {np.mean(counts):.2f}, where "
            f"{law @ np.arange(len(law)):.2f} is expected.",
            picture=bars(np.minimum(counts, 30), law, "duplicates"),
        )


def judge_duplicates(session: Session) -> None:
    degrees = small_degrees(session.rng)
    call = session.written("ball_drop_chung_lu", [degrees])
    results = session.calls("ball_drop_chung_lu", [(degrees,)], repeat=RUNS)
    judge_duplicate_law(session, [split(result, call)[1] for result in results], degrees, call)


def judge_refusal(session: Session) -> None:
    weighted.samples(session)  # refusing everything earns nothing
    cause = "It must raise ValueError when there are fewer cells to hit than edges wanted."
    impossible = [([pick(session.rng, 3, 9), 3],), ([2, 0, 0],)]
    try:
        results = list(session.calls("ball_drop_chung_lu", impossible, catch=True))
    except TooCostly as failure:
        raise Failure(cause, failure.detail) from None
    for arguments, result in zip(impossible, results, strict=True):
        if not (isinstance(result, dict) and "raised" in result):
            raise Failure(cause, f"{session.written('ball_drop_chung_lu', arguments)} did not.")


def judge_plot_data(session: Session) -> None:
    degrees = small_degrees(session.rng)
    call = session.written("chung_lu_drops_per_edge", [degrees, RUNS])
    (ratios,) = session.calls("chung_lu_drops_per_edge", [(degrees, RUNS)], seconds=10)
    numbers = isinstance(ratios, list) and all(type(r) in (int, float) for r in ratios)
    if not numbers or len(ratios) != RUNS or not all(1 <= ratio < 1000 for ratio in ratios):
        cause = "It must return one ratio for each run: all the balls, divided by the edges."
        raise Failure(cause, f"{call} returned `{show(ratios)}`.")
    counts = [round((ratio - 1) * sum(degrees)) for ratio in ratios]
    judge_duplicate_law(session, counts, degrees, call)


EXERCISE = Exercise(
    "p03",
    "Ball-dropping for Chung–Lu",
    [
        "chung_lu_cell_law(degrees)",
        "ball_drop_chung_lu(degrees, rng)",
        "chung_lu_drops_per_edge(degrees, runs, rng)",
    ],
    [
        values(
            "where one ball lands",
            2,
            "chung_lu_cell_law",
            lambda d: (np.outer(d, d) / sum(d) ** 2).tolist(),
            lambda rng: [([1],), ([1, 1],), ([2, 1, 0],), (rng.integers(1, 9, 5).tolist(),)],
            {
                "That is the model's P. A ball's chances must add up to 1.": lambda d: (
                    np.outer(d, d) / sum(d)
                ).tolist()
            },
        ),
        *weighted.parts(1, 2, 1),
        Part("the count of duplicates", 1, judge_duplicates),
        Part("impossible degrees", 1, judge_refusal),
        Part("the plot's data", 2, judge_plot_data),
    ],
)
