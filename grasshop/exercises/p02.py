"""The judge for problem 2, "Grass-hopping for Chung–Lu"."""

from grasshop.exercises.shared_domains import CHUNG_LU, hopping_parts, vast_chung_lu
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "p02",
    "Grass-hopping for Chung–Lu",
    ["grass_hop_chung_lu(degrees, rng)"],
    hopping_parts("grass_hop_chung_lu", CHUNG_LU, vast_chung_lu, 1, 3, 2, 4),
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
