"""Grass-hopping."""

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.judging.session import Exercise

hopper = cases.erdos_renyi("grass_hop_er")

EXERCISE = Exercise(
    "w3",
    "Grass-hopping",
    ["grass_hop_er(n, p, rng)"],
    [*hopper.parts(2, 2, 2), hopper.large(4, cases.large_er)],
    allowed=["geometric"],
)
