"""Grass-hopping for Chung–Lu."""

from lesson_lib.grading.exercises.domains import CHUNG_LU
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

EXERCISE = Exercise(
    "p02",
    "Grass-hopping for Chung–Lu",
    ["grass_hop_chung_lu(degrees, rng)"],
    Sampler("grass_hop_chung_lu", CHUNG_LU).parts(1, 3, 2, 4),
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
