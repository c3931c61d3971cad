"""The judge for problem 2, "Grass-hopping for Chung–Lu"."""

from grasshop.exercises.shared_domains import CHUNG_LU
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "p02",
    "Grass-hopping for Chung–Lu",
    ["grass_hop_chung_lu(degrees, rng)"],
    Sampler("grass_hop_chung_lu", CHUNG_LU).parts(1, 3, 2, 4),
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
