"""Coin-flipping."""

import numpy as np

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import pick, scattered
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

flipper = Sampler(
    "coin_flip",
    law=cases.by_rows,
    corners=lambda rng: [
        *[(np.ones((1, 1)),), (np.zeros((1, 1)),), (np.zeros((0, 0)),)],
        *[(np.array([[0.0, 1.0], [0.0, 0.0]]),), (rng.integers(2, size=(4, 4)).astype(float),)],
    ],
    typical=lambda rng: [(scattered(rng, pick(rng, 5, 6)),), (scattered(rng, 2),)],
)

EXERCISE = Exercise("w1", "Coin-flipping", ["coin_flip(P, rng)"], flipper.parts(2, 4, 4))
