"""The judge for problem 6, "Ball-dropping for block models"."""

from grasshop.exercises.shared_domains import BLOCK_MODEL, dropping_parts, vast_block_model
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "p06",
    "Ball-dropping for block models",
    ["ball_drop_sbm(sizes, Q, rng)"],
    dropping_parts("ball_drop_sbm", BLOCK_MODEL, vast_block_model, 1, 3, 3, 3),
)
