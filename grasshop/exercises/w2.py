"""The judge for warm-up 2, "Ball-dropping"."""

from grasshop.exercises.shared_domains import ERDOS_RENYI, dropping_parts, vast_erdos_renyi
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "w2",
    "Ball-dropping",
    ["ball_drop_er(n, p, rng)"],
    dropping_parts("ball_drop_er", ERDOS_RENYI, vast_erdos_renyi, 1, 3, 3, 3),
)
