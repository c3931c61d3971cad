"""The judge for warm-up 1, "Coin-flipping"."""

import numpy as np

from grasshop.exercises.random_inputs import made_of, pick, scattered
from grasshop.exercises.shared_domains import probabilities
from grasshop.judge.distributions import by_rows
from grasshop.judge.domains import Domain, Series
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise

MATRICES = Domain(
    matrix=by_rows,
    valid=lambda P: P.size > 0,
    corners=lambda rng: [
        *[
            (np.ones((1, 1)),),
            (np.zeros((1, 1)),),
            (np.zeros((0, 0)),),
            (np.array([[0, 1], [0, 1]]),),
        ],
        *[(made_of(rng, side, [0.0, 1.0]),) for side in (2, 2, 3, 4, 4, 7, 12)],
    ],
    small=Series(lambda rng: [(scattered(rng, pick(rng, 5, 6)),), (scattered(rng, 2),)], runs=2000),
    varied=Series(
        lambda rng: [
            *[(np.full((side, side), p),) for side in (1, 4) for p in probabilities(rng)],
            *[(made_of(rng, side, [0, 1, *probabilities(rng)]),) for side in (2, 3, 4, 6)],
        ],
        runs=100,
    ),
    rare=Series(lambda rng: [(made_of(rng, 6, [0.004, 0.01, 0.04]),)], runs=2000),
    middle=Series(lambda rng: [(made_of(rng, pick(rng, 40, 45), [0.004, 0.05, 0.3]),)], runs=40),
    # More than 256 rows and 65,536 cells, so that an index of 8 or 16 bits overflows.
    crowded=Series(lambda rng: [(made_of(rng, pick(rng, 257, 270), [0.0, 0.1, 0.9]),)]),
)

EXERCISE = Exercise(
    "w1", "Coin-flipping", ["coin_flip(P, rng)"], Sampler("coin_flip", MATRICES).parts(2, 3, 5)
)
