"""The judge for warm-up 2, "Ball-dropping"."""

from grasshop.exercises.shared_domains import ERDOS_RENYI
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "w2",
    "Ball-dropping",
    ["ball_drop_er(n, p, rng)"],
    Sampler("ball_drop_er", ERDOS_RENYI).parts(1, 3, 3, 3),
)
