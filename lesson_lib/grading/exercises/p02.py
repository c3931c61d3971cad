"""Grass-hopping for Chung–Lu."""

from lesson_lib.grading.exercises import cases
from lesson_lib.grading.exercises.cases import THIN
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise

chung_lu = Sampler(
    "grass_hop_chung_lu", cases.chung_lu_law, cases.chung_lu_corners, cases.chung_lu_typical
)

EXERCISE = Exercise(
    "p02",
    "Grass-hopping for Chung–Lu",
    ["grass_hop_chung_lu(degrees, rng)"],
    [*chung_lu.parts(2, 3, 2), chung_lu.large(3, cases.large_chung_lu, THIN)],
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
