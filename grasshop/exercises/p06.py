"""The judge for problem 6, "Ball-dropping for block models"."""

from grasshop.exercises.shared_domains import BLOCK_MODEL
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "p06",
    "Ball-dropping for block models",
    ["ball_drop_sbm(sizes, Q, rng)"],
    Sampler("ball_drop_sbm", BLOCK_MODEL).parts(1, 3, 3, 3),
)
