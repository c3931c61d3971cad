"""The judge for problem 7, "Grass-hopping for block models"."""

from grasshop.exercises.shared_domains import BLOCK_MODEL
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "p07",
    "Grass-hopping for block models",
    ["grass_hop_sbm(sizes, Q, rng)"],
    Sampler("grass_hop_sbm", BLOCK_MODEL).parts(1, 3, 2, 4),
    allowed=["geometric", "grass_hop_rect", "grass_hop_er"],
)
