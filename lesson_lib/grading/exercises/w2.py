"""Ball-dropping."""

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.judging.session import Exercise

dropper = cases.erdos_renyi("ball_drop_er")

EXERCISE = Exercise(
    "w2",
    "Ball-dropping",
    ["ball_drop_er(n, p, rng)"],
    [*dropper.parts(2, 3, 3), dropper.large(2, cases.large_er)],
)
