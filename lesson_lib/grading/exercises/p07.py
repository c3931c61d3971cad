"""Grass-hopping for block models."""

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import THIN
from lesson_lib.grading.judging.session import Exercise

sbm_hopper = cases.block_model("grass_hop_sbm")

EXERCISE = Exercise(
    "p07",
    "Grass-hopping for block models",
    ["grass_hop_sbm(sizes, Q, rng)"],
    [*sbm_hopper.parts(2, 3, 2), sbm_hopper.large(3, cases.large_sbm, THIN)],
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
