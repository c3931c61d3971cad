"""Ball-dropping for dense graphs."""

from math import log1p

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import between, pick
from lesson_lib.grading.judging.samplers import as_edges
from lesson_lib.grading.judging.session import Exercise, Part, Session
from lesson_lib.grading.judging.tails import rare_events_p
from lesson_lib.grading.judging.values import values
from lesson_lib.grading.verdicts import Failure, TooCostly


def judge_dense_work(session: Session) -> None:
    dense.samples(session)
    n, p = pick(session.rng, 200, 220), 0.999
    call = session.written("ball_drop_dense", [n, p])
    try:
        (result,) = session.calls("ball_drop_dense", [(n, p)], seconds=3, most_draws=10_000)
    except TooCostly:
        cause = "It draws for the edges: above p = 1/2, drop balls only for the non-edges."
        raise Failure(cause, f"{call} has only about {n * n * (1 - p):.0f} non-edges.") from None
    holes = n * n - len(as_edges(result, (n, n), call))
    if session.budget.rejects(rare_events_p(holes, n * n * (1 - p))):
        raise Failure("It leaves the wrong number of non-edges.", f"{call} left {holes}.")


dense = cases.erdos_renyi("ball_drop_dense")

EXERCISE = Exercise(
    "p11",
    "Ball-dropping for dense graphs",
    ["ball_drop_dense(n, p, rng)", "expected_balls(n, p)"],
    [
        *dense.parts(1, 2, 2),
        Part("few balls when p is near 1", 3, judge_dense_work),
        values(
            "the comparison of work",
            2,
            "expected_balls",
            lambda n, p: (-n * n * log1p(-p), -n * n * log1p(-min(p, 1 - p))),
            lambda rng: [
                (1, 0.5),
                *[(pick(rng, 2, 99), between(rng, lo, lo + 0.2)) for lo in (0.1, 0.55, 0.75)],
            ],
        ),
    ],
)
