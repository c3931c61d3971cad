"""The judge for problem 11, "Ball-dropping for dense graphs"."""

from dataclasses import replace
from math import log1p

from numpy.random import Generator

from grasshop.exercises.random_inputs import pick
from grasshop.exercises.shared_domains import ERDOS_RENYI, probabilities
from grasshop.judge.domains import Series
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.rates import judge_rates
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import LARGE_SECONDS, Exercise, Part, Session
from grasshop.judge.value_parts import Value
from grasshop.running.calls import Arguments
from grasshop.running.failures import Failure

MOST_WORDS = 8  # random 64-bit words for one ball. The most wasteful method that we know uses 4.
METER = 10**6  # the runner stops counting random words at this number


def crowded(rng: Generator) -> list[Arguments]:
    """Return inputs that need tens of thousands of balls, for the edges and for the non-edges."""
    return [(pick(rng, 257, 270), p) for p in (0.35, 0.65)]


DENSE = Sampler("ball_drop_dense", replace(ERDOS_RENYI, crowded=Series(crowded)))


def balls(n: int, p: float) -> tuple[float, float]:
    """Return two estimates of the balls needed: by plain ball-dropping, and by the dense method.

    The dense method drops balls for the non-edges when `p` is above 1/2.
    """
    return -n * n * log1p(-p), -n * n * log1p(-min(p, 1 - p))


def judge_work(session: Session) -> None:
    """Raise a Failure if the answer draws more random numbers than the dense method needs.

    Answers differ in how many random words they use for one ball. So that number is measured at p =
    0.96, where it may be up to MOST_WORDS. At p = 0.7 it may be at most twice as large.
    """
    DENSE.require_rates(session)
    n, alpha = pick(session.rng, 100, 110), session.budget.share(2)
    options = {"seconds": LARGE_SECONDS, "meter": METER}
    search = FailureSearch(
        session, DENSE.function, lambda o: judge_rates(DENSE.read(o), alpha), options=options
    )
    allowance = float(MOST_WORDS)
    for outcome in search.check([(n, 0.96), (n, 0.7)]):
        needed = balls(*outcome.arguments)[1]
        if outcome.draws > allowance * needed + 500:
            raise Failure(
                "It draws more random numbers than are needed to drop balls for the non-edges.",
                f"{outcome.call} drew {outcome.draws:,}, where {needed:,.0f} balls are enough.",
                next_step="When `p` is above 1/2, drop balls for the cells that are not edges.",
            )
        allowance = 2 * outcome.draws / needed


def work_inputs(rng: Generator) -> list[Arguments]:
    return [(n, p) for n in (1, pick(rng, 2, 99), 10**6) for p in probabilities(rng) if p > 0.001]


WORK = Value("expected_balls", balls, valid=lambda n, p: n > 0 and 0 < p < 1)

EXERCISE = Exercise(
    "p11",
    "Ball-dropping for dense graphs",
    ["ball_drop_dense(n, p, rng)", "expected_balls(n, p)"],
    [
        *DENSE.parts(1, 2, 2),
        Part("few balls when p is above 1/2", 3, judge_work, DENSE.function),
        WORK.part("the comparison of work", 2, work_inputs),
    ],
)
