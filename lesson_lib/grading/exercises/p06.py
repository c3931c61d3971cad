"""Ball-dropping for block models."""

from lesson_lib.grading.exercises.domains import BLOCK_MODEL
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

EXERCISE = Exercise(
    "p06",
    "Ball-dropping for block models",
    ["ball_drop_sbm(sizes, Q, rng)"],
    Sampler("ball_drop_sbm", BLOCK_MODEL).parts(1, 3, 3, 3),
)
