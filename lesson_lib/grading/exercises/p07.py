"""Grass-hopping for block models."""

from lesson_lib.grading.exercises.domains import BLOCK_MODEL
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

EXERCISE = Exercise(
    "p07",
    "Grass-hopping for block models",
    ["grass_hop_sbm(sizes, Q, rng)"],
    Sampler("grass_hop_sbm", BLOCK_MODEL).parts(1, 3, 2, 4),
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
