"""Grass-hopping."""

from lesson_lib.grading.exercises.domains import ERDOS_RENYI
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

EXERCISE = Exercise(
    "w3",
    "Grass-hopping",
    ["grass_hop_er(n, p, rng)"],
    Sampler("grass_hop_er", ERDOS_RENYI).parts(1, 3, 2, 4),
    allowed=["geometric"],
)
