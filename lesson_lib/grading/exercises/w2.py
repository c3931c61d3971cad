"""Ball-dropping."""

from lesson_lib.grading.exercises.domains import ERDOS_RENYI
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

EXERCISE = Exercise(
    "w2",
    "Ball-dropping",
    ["ball_drop_er(n, p, rng)"],
    Sampler("ball_drop_er", ERDOS_RENYI).parts(1, 3, 3, 3),
)
