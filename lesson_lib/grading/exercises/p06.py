"""Ball-dropping for block models."""

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.judging.session import Exercise

sbm_dropper = cases.block_model("ball_drop_sbm")

EXERCISE = Exercise(
    "p06",
    "Ball-dropping for block models",
    ["ball_drop_sbm(sizes, Q, rng)"],
    [*sbm_dropper.parts(2, 3, 3), sbm_dropper.large(2, cases.large_sbm)],
)
